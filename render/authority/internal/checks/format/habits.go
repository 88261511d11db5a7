package format

import (
	"unicode"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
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

// keyOfHabit also reports whether the breach can be a habit. Some are slips however often they stand. row may be nil.
func keyOfHabit(d *schema.Dialect, row *schema.Field, b breach) (key habitKey, canBeHabit bool) {
	if b.indicator != 0 { // an exporter that leaves indicators blank does so in all fields
		return habitKey{d, breach{rule: b.rule}}, b.value == ' '
	}
	isHeadingText := row != nil && row.Role.IsAccessPoint() && row.Meaning(b.value).IsHeadingText()
	return habitKey{d, b}, !isHeadingText && b.value <= unicode.MaxASCII
}

func (h habits) count(m *marc.Record, d *schema.Dialect) {
	if !d.Usage.Extended {
		return
	}
	var room [4]breach
	for i := range m.Fields {
		f := &m.Fields[i]
		row := checkedRow(d, f)
		for _, b := range appendBreaches(room[:0], d, f, row) {
			if key, canBeHabit := keyOfHabit(d, row, b); canBeHabit {
				h.add(key)
			}
		}
	}
}

func (h habits) add(key habitKey) {
	if h[key] == nil {
		h[key] = new(habit)
	}
	h[key].times++
}

// of returns the habit that a breach belongs to, or nil.
func (h habits) of(d *schema.Dialect, row *schema.Field, b breach) *habit {
	key, canBeHabit := keyOfHabit(d, row, b)
	if counted := h[key]; canBeHabit && counted != nil && counted.times >= fewestOfAHabit {
		return counted
	}
	return nil
}
