package match

import "kazalka/render/authority"

// years are the first dates of a name. A year that is not known is 0.
type years struct {
	start, end int16
	isSpan     bool // otherwise start stands alone, and may be a birth, a death or an event
}

func (y years) isZero() bool { return y.start == 0 && y.end == 0 }

// add takes the years of a text one after another.
func (y *years) add(year int16, followsDash bool) {
	switch {
	case followsDash && y.end == 0:
		y.end = year
		y.isSpan = true
	case y.isZero():
		y.start = year
	}
}

// noteDash says that a dash follows the last year.
func (y *years) noteDash() { y.isSpan = true }

// compare reports whether any year is the same in both, and whether any differs. Both may be true, or neither.
func (y years) compare(other years) (same, differs bool) {
	switch {
	case y.isZero() || other.isZero():
		return false, false
	case !y.isSpan:
		same = y.start == other.start || y.start == other.end
		return same, !same
	case !other.isSpan:
		return other.compare(y)
	}
	bothStart := y.start != 0 && other.start != 0
	bothEnd := y.end != 0 && other.end != 0
	if !bothStart && !bothEnd {
		return false, !isLife(max(y.start, other.start), max(y.end, other.end))
	}
	same = bothStart && y.start == other.start || bothEnd && y.end == other.end
	differs = bothStart && y.start != other.start || bothEnd && y.end != other.end
	return same, differs
}

func isLife(birth, death int16) bool {
	const longestLife = 120
	return birth <= death && death-birth <= longestLife
}

// lifeOf returns the years of birth and death that a record gives outside its heading, where they are sure.
func lifeOf(record *authority.Record) years {
	life := years{isSpan: true}
	for _, fact := range record.Facts() {
		year := int16(max(fact.Date.Year, -fact.Date.Year)) // the years of a text have no era either
		switch {
		case fact.Date.Uncertain:
		case fact.Name == "birth-date":
			life.start = year
		case fact.Name == "death-date":
			life.end = year
		}
	}
	return life
}
