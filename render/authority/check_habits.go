package authority

import (
	"unicode"

	"kazalka/render/internal/schema"
)

// habits counts the breaches of a file that may be an agency's own extension,
// or the work of an exporter. One that recurs often is reported once, so that
// it does not drown the cataloguers' slips.
type habits map[habitKey]*habit

type habitKey struct {
	dialect *schema.Dialect
	breach
}

type habit struct {
	times    int
	reported bool
}

// fewestOfAHabit is how often a breach must stand in the file.
const fewestOfAHabit = 10

// keyOfHabit is false for a breach that is a slip however often it stands. row may be nil.
func keyOfHabit(d *schema.Dialect, row *schema.Field, b breach) (habitKey, bool) {
	if b.indicator != 0 { // who leaves indicators blank does so in all fields
		return habitKey{d, breach{rule: b.rule}}, b.value == ' '
	}
	isHeadingText := row != nil && row.Role.IsAccessPoint() && row.Meaning(b.value).IsHeadingText()
	return habitKey{d, b}, !isHeadingText && b.value <= unicode.MaxASCII
}

func (h habits) count(r *Record) {
	d := r.Dialect.schema()
	if !d.Usage.Extended {
		return
	}
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		row := checkedRow(d, f)
		for b := range breaches(d, f, row) {
			key, may := keyOfHabit(d, row, b)
			if may && h[key] == nil {
				h[key] = &habit{times: 1}
			} else if may {
				h[key].times++
			}
		}
	}
}

// of returns the habit that a breach belongs to, or nil.
func (h habits) of(d *schema.Dialect, row *schema.Field, b breach) *habit {
	if key, may := keyOfHabit(d, row, b); may && h[key] != nil && h[key].times >= fewestOfAHabit {
		return h[key]
	}
	return nil
}
