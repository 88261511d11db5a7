package match

import (
	"slices"
	"strconv"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/message"
)

// The titles, folded, by which the column of names is known. A user's table may be in any language.
var (
	nameTitles = strings.Split("name,names,full name,author,authors,creator,person,heading,headings,subject,term,"+
		"author name,personal name,preferred name,"+
		"ime,imena,ime in priimek,priimek in ime,ime i prezime,prezime i ime,naziv,avtor,avtorji,autor,autori,"+
		"oseba,osoba,znacnica,odrednica,pristupnica,geslo,nom,noms,auteur,auteurs,vedette,emri,emer", ",")
	surnameTitles  = strings.Split("surname,last name,family name,priimek,prezime,familija,nom,mbiemri", ",")
	forenameTitles = strings.Split("forename,first name,given name,name,ime,prenom,emri", ",")
)

// noTitles is the row of titles of a list that has none.
const noTitles = -1

// A header says where the names stand.
type header struct {
	row     int   // of the titles; all rows up to it are no names
	columns []int // whose cells, joined by commas, make a name
}

// firstRows are those in which titles are sought, since a caption or blank rows may stand above them.
func firstRows(rows []row) []row { return rows[:min(len(rows), 10)] }

// columnsTitled returns the columns whose cell in a row is one of the folded titles.
func columnsTitled(r row, titles ...string) []int {
	var columns []int
	for column := range r.cells {
		if title := authority.Fold(r.cell(column)); title != "" && slices.Contains(titles, title) {
			columns = append(columns, column)
		}
	}
	return columns
}

// namedHeader finds the columns that the user has named, by their titles or by their numbers from 1.
// isGuess is set if a row with no known title is taken for the titles.
func (l *List) namedHeader(names []string) (h header, isGuess bool, err error) {
	h.row = noTitles
	for _, name := range names {
		titles, column := l.findTitle(name)
		number, err := strconv.Atoi(name)
		switch {
		case titles != noTitles:
			h.row = max(h.row, titles)
		case err == nil && number >= 1 && number <= l.width:
			column = number - 1
		default:
			first := strings.Join(l.rows[l.firstFullRow()].cells, ", ")
			return h, false, message.New("match.no-column", "column", name, "titles", first)
		}
		h.columns = append(h.columns, column)
	}
	if h.row != noTitles {
		return h, false, nil
	}
	h.row = l.likelyTitles(h.columns)
	isGuess = h.row != noTitles && len(l.columnsOfNames(l.rows[h.row])) == 0
	return h, isGuess, nil
}

func (l *List) findTitle(title string) (titles, column int) {
	_, err := strconv.Atoi(title)
	isNumber := err == nil // it would be found among the data
	for i, r := range firstRows(l.rows) {
		if columns := columnsTitled(r, authority.Fold(title)); len(columns) > 0 && !isNumber {
			return i, columns[0]
		}
	}
	return noTitles, 0
}

// detectHeader finds the names by their title. Failing that, it takes the column in which most are found,
// and isGuess is set.
func (l *List) detectHeader() (h header, isGuess bool) {
	if l.width == 1 {
		return header{row: l.likelyTitles([]int{0}), columns: []int{0}}, false
	}
	for i, r := range firstRows(l.rows) {
		if columns := surnameAndForename(r); columns != nil {
			return header{row: i, columns: columns}, false
		}
		if columns := l.columnsOfNames(r); len(columns) > 0 {
			return header{row: i, columns: []int{l.bestColumn(columns)}}, len(columns) > 1
		}
	}
	all := make([]int, l.width)
	for column := range all {
		all[column] = column
	}
	columns := []int{l.bestColumn(all)}
	return header{row: l.likelyTitles(columns), columns: columns}, true
}

// columnsOfNames returns the columns to which a row gives a known title of names. A word such as "author" may also
// be a person's role. So it is no title beside a person's name, or where other rows have it in that column too.
func (l *List) columnsOfNames(r row) []int {
	if slices.ContainsFunc(r.cells, l.isFullNameInFile) {
		return nil
	}
	return slices.DeleteFunc(columnsTitled(r, nameTitles...), func(column int) bool {
		return slices.ContainsFunc(l.sample(), func(other row) bool {
			isRepeatedRow := slices.Equal(other.cells, r.cells) // as on each page of a report
			return other.cell(column) == r.cell(column) && !isRepeatedRow
		})
	})
}

// isFullNameInFile asks for two words, since any one word of a title may be somebody's pen name.
func (l *List) isFullNameInFile(text string) bool {
	persons := []authority.Entity{authority.Person}
	return len(strings.Fields(text)) > 1 && l.matcher.byName(text, persons).result != Missing
}

// sampledRows is how many rows tell what a column holds.
const sampledRows = 200

func (l *List) sample() []row { return l.rows[:min(len(l.rows), sampledRows)] }

// surnameAndForename returns those two columns, or nil unless the row has the titles of both.
func surnameAndForename(r row) []int {
	surname := columnsTitled(r, surnameTitles...)
	forename := columnsTitled(r, forenameTitles...)
	if len(surname) != 1 || len(forename) != 1 {
		return nil
	}
	return []int{surname[0], forename[0]}
}

// bestColumn returns the column in whose first rows most names are found, or else that in which most cells
// start with a word.
func (l *List) bestColumn(columns []int) int {
	best, bestScore := columns[0], 0
	for _, column := range columns {
		score := 0
		for _, r := range l.sample() {
			if l.isInFile(r.cell(column)) {
				score += sampledRows
			} else if parseName(r.cell(column)).entryWords > 0 {
				score++
			}
		}
		if score > bestScore {
			best, bestScore = column, score
		}
	}
	return best
}

func (l *List) isInFile(text string) bool { return l.matcher.byName(text, l.kinds).result != Missing }

// likelyTitles returns the first full row if it looks like titles, and otherwise noTitles.
// In a list of one column only a known title does, lest the first name be lost.
func (l *List) likelyTitles(columns []int) int {
	first := l.firstFullRow()
	r := l.rows[first]
	text := r.cell(columns[0])
	isKnown := len(l.columnsOfNames(r)) > 0
	looksLikeData := strings.ContainsAny(text, " ,") || strings.ContainsAny(strings.Join(r.cells, ""), "0123456789")
	if l.isInFile(text) || !isKnown && (l.width == 1 || looksLikeData) {
		return noTitles
	}
	return first
}

// firstFullRow passes over blank rows, and the caption of a table.
func (l *List) firstFullRow() int {
	return max(0, slices.IndexFunc(l.rows, func(r row) bool { return r.width() >= min(2, l.width) }))
}
