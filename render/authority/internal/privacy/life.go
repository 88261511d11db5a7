package privacy

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"kazalka/render/authority/internal/dates"
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/filing"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// life gathers what a record says of a person's birth and death.
type life struct {
	deaths          []death
	hasPlaceOfDeath bool

	bornLongAgo  bool
	bornRecently bool
	// These are the years of the earliest and the latest recent birth that names its very year, or 0.
	firstBirth, lastBirth int
}

// A death is a year that a record gives as the end of a life.
type death struct {
	year int
	born int // the year from which that life is said to run, or 0
}

// hasEnded needs a death, or births that are all too long ago.
func (l *life) hasEnded() bool {
	hasDied := l.hasPlaceOfDeath || slices.ContainsFunc(l.deaths, l.fitsBirths)
	return hasDied || l.bornLongAgo && !l.bornRecently
}

// fitsBirths reports whether a death can be that of someone who was born when the record says.
// A year before the birth only fills a form, or is of another calendar. Years that start long after it are of an office.
func (l *life) fitsBirths(d death) bool {
	const mostDisagreement = 10 // years, between two sources for one birth
	if l.firstBirth == 0 {
		return true
	}
	return d.year >= l.lastBirth && d.born <= l.firstBirth+mostDisagreement
}

func (l *life) read(f *marc.Field, row *schema.Field, d *schema.Dialect) {
	switch {
	case row.Role == schema.Heading:
		if row.Kind.Entity == "person" && row.Kind.Dates != "" {
			l.readSpan(f.Subfield(rune(row.Kind.Dates[0])))
		}
	case row.Role == schema.Related:
		l.readTracing(f, fields.Designator(f, row, d))
	case row.HasFacts:
		for _, s := range f.Subfields {
			if listed := row.Subfield(s.Code); listed != nil {
				l.readFact(d.FactOf(listed, f.Ind1), listed, s.Value)
			}
		}
	}
}

// readTracing reads the GND's dates of a life, and its place of death.
func (l *life) readTracing(f *marc.Field, designator *schema.Code) {
	switch {
	case designator == nil:
	case designator.Fact == "birth-date":
		l.readSpan(f.Subfield('a'))
	case designator.Fact == "death-place":
		l.readPlaceOfDeath(f.Subfield('a'))
	}
}

func (l *life) readSpan(text string) {
	if text == "" {
		return
	}
	span := dates.Read(tidy.Text(text))
	if span.EndsInDeath() {
		l.deaths = append(l.deaths, death{year: span.End().Signed(), born: span.Birth().Single().Signed()})
	}
	l.readBirth(span.Birth())
}

func (l *life) readFact(name string, listed *schema.Subfield, text string) {
	switch name {
	case "birth-date":
		if listed.IsCodedDate() {
			var death string
			text, death = dates.CutCoded(text)
			l.readDeath(dates.ParseCoded(death))
		}
		l.readBirth(fields.Date(listed, text, false))
	case "death-date":
		l.readDeath(fields.Date(listed, text, false))
	case "death-place":
		l.readPlaceOfDeath(text)
	}
}

func (l *life) readBirth(v dates.Value) {
	if v.IsLongAgo() {
		l.bornLongAgo = true
		return
	}
	l.bornRecently = l.bornRecently || v.IsRead()
	if date := v.Single(); date.IsPast() {
		l.firstBirth = min(cmp.Or(l.firstBirth, date.Year), date.Year)
		l.lastBirth = max(l.lastBirth, date.Year)
	}
}

func (l *life) readDeath(v dates.Value) {
	if year, isPast := v.PastYear(); isPast {
		l.deaths = append(l.deaths, death{year: year})
	}
}

func (l *life) readPlaceOfDeath(text string) {
	l.hasPlaceOfDeath = l.hasPlaceOfDeath || namesPlace(text)
}

// These are what cataloguers and forms put where there is no place to name, as filing.Fold spells them:
// signs that stand alone, and the starts of words that may stand anywhere.
var (
	noPlaceSigns = strings.Fields("na nn none sl sn x xx xxx xxxx uuuu zz")
	noPlaceWords = strings.Fields(`unknown unidentified identified applicable living alive inconnu vivant unbekannt
		neznan nepoznat neizvest panjohur`)
)

func namesPlace(text string) bool {
	words := strings.FieldsFunc(filing.Fold(text), func(r rune) bool { return !unicode.IsLetter(r) })
	if len(words) == 0 || slices.Contains(noPlaceSigns, strings.Join(words, "")) {
		return false
	}
	return !slices.ContainsFunc(words, saysNoPlace)
}

func saysNoPlace(word string) bool {
	const longestEnding = 2 // "neznano" and "inconnue" have one, and Livingston is a town
	return slices.ContainsFunc(noPlaceWords, func(start string) bool {
		ending, found := strings.CutPrefix(word, start)
		return found && len(ending) <= longestEnding
	})
}
