package workbench

import (
	"net/url"
	"sort"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
)

const linesAtOnce = 50

// An indexPage is a stretch of an export's alphabetical index.
type indexPage struct {
	Lines   []indexLine `json:"lines"`
	Letters []letter    `json:"letters"` // of the whole index
	// Previous and Next are the values of "from" for the pages beside this one, or -1.
	Previous int `json:"previous"`
	Next     int `json:"next"`
}

// An indexLine is a heading, or a form that leads to one.
type indexLine struct {
	Text string `json:"text"`
	See  string `json:"see"` // the heading, where Text is another form
	ID   string `json:"id"`
}

type letter struct {
	Name string `json:"name"`
	From int    `json:"from"`
}

// browse gives a page of the index. It starts where the parameter "text" would file, or else
// at the line "from". The parameter "kind" keeps one kind of heading.
func (r *request) browse() (any, error) {
	e, renderer, err := r.displayedExport()
	if err != nil {
		return nil, err
	}
	list, err := e.list(r.ctx, renderer, r.progress(0, 1))
	if err != nil {
		return nil, err
	}
	from, _ := strconv.Atoi(r.query.Get("from"))
	from = min(max(from, 0), list.Len())
	if text := r.query.Get("text"); text != "" {
		firstElement, _, _ := strings.Cut(text, ",")
		from = placeOf(list, renderer.Alphabet().LetterKey(firstElement))
	}
	kind := authority.Entity(r.query.Get("kind"))
	isListed := func(line render.Line) bool {
		return line.Role != render.Suppressed && (kind == "" || e.file.Entity(line.Record) == kind)
	}

	page := indexPage{Lines: []indexLine{}, Previous: -1, Next: -1}
	page.Letters = lettersOf(list, renderer.Alphabet(), isListed)
	if before := linesFrom(list, from-1, -1, linesAtOnce, isListed); len(before) > 0 {
		page.Previous = before[len(before)-1]
	}
	numbers := linesFrom(list, from, 1, linesAtOnce+1, isListed)
	if len(numbers) > linesAtOnce {
		page.Next = numbers[linesAtOnce]
		numbers = numbers[:linesAtOnce]
	}
	for _, i := range numbers {
		line := list.Line(i)
		shown := indexLine{Text: line.Heading, ID: e.file.ID(line.Record)}
		if !isOwnHeading(line) {
			shown.See = list.Target(line.Record).Heading
		}
		page.Lines = append(page.Lines, shown)
	}
	return page, nil
}

// lettersOf returns the letters under which lines are listed, each with the first of those.
func lettersOf(list *render.List, alphabet *authority.Alphabet, isListed func(render.Line) bool) []letter {
	letters := []letter{}
	for from := 0; ; {
		next := linesFrom(list, from, 1, 1, isListed)
		if next == nil {
			return letters
		}
		first := next[0]
		name := alphabet.Letter(list.Line(first).Key)
		letters = append(letters, letter{name, first})
		isPast := func(i int) bool { return alphabet.Letter(list.Line(first+i).Key) != name }
		from = first + sort.Search(list.Len()-first, isPast)
	}
}

// A kindCount is a kind of heading that an export has.
type kindCount struct {
	Kind  authority.Entity `json:"kind"`
	Name  string           `json:"name"`
	Count int              `json:"count"`
}

// kindsOf counts the records in use by their kind.
func (r *request) kindsOf(file *authority.File) []kindCount {
	counts := map[authority.Entity]int{}
	for n := range file.Len() {
		if file.InUse(n) {
			counts[file.Entity(n)]++
		}
	}
	kinds := []kindCount{}
	for _, kind := range authority.Entities() {
		if counts[kind] > 0 {
			kinds = append(kinds, kindCount{kind, r.labels["entities."+string(kind)], counts[kind]})
		}
	}
	return kinds
}

// A lookedUp record is the data of preview/lookup.html.
type lookedUp struct {
	Titles     titles
	FactsTitle string
	ID         string // in words; empty for a record that has none
	Entry      *render.Entry
	References []*render.Reference
}

// lookUp gives the entry and the references of the record with the parameter "id", and its text for the editor.
// A heading that leads to another record is a link to "#id=" and that record's id.
func (r *request) lookUp() (any, error) {
	e, renderer, err := r.displayedExport()
	if err != nil {
		return nil, err
	}
	n, found := e.file.Find(r.query.Get("id"))
	if !found {
		return nil, r.unknownRequest()
	}
	record := e.file.Record(n)
	linking := renderer.WithLinks(func(id string) string { return "#id=" + url.QueryEscape(id) })
	entry, err := r.entry(linking, record)
	if err != nil {
		return nil, err
	}
	data := lookedUp{Titles: r.titles(), FactsTitle: r.labels["record.facts"], Entry: entry}
	data.References = renderer.References(entry)
	if record.HasID() {
		data.ID = r.catalog.Say("workbench.id", "id", record.ID)
	}
	html, err := fragment(renderer, "preview/lookup.html", data)
	return map[string]string{"html": html, "text": tagged(record)}, err
}
