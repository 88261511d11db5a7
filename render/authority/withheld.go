package authority

import (
	"slices"

	"kazalka/render/authority/internal/privacy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// Withheld returns the ids of the records that were read and left out on purpose: their library system marks them as
// suppressed, or the Privacy hides their heading. Options.Warn is told of each, with the kind "suppressed-record"
// or "private-heading". Only [Read] fills the list in full. Do not change it.
func (f *File) Withheld() []string { return f.withheld }

// withholds reports whether a record is left out on purpose, and says so.
func (o *Options) withholds(r *Record) bool {
	if o.KeepHeadless {
		return false
	}
	if mark := privacy.SuppressionMark(r.MARC); mark >= 0 && r.policy.WithholdsSuppressed() {
		o.warn(r, r.MARC.Fields[mark].Tag, "suppressed-record", message.New("record.suppressed"))
		return true
	}
	if r.hasHiddenHeading() {
		o.warn(r, "", "private-heading", message.New("record.private-heading"))
		return true
	}
	return false
}

// hasHiddenHeading reports whether the library's choice has taken the heading, or the name that it starts with.
func (r *Record) hasHiddenHeading() bool {
	if r.policy == nil {
		return false
	}
	if h := &r.Heading; len(h.Parts) > 0 {
		return r.policy.Hides(schema.Place{Tag: h.Tag, Code: 'a'}) && r.MARC.Fields[h.field].Subfield('a') != ""
	}
	return len(interpret(r.MARC, r.Dialect, nil).Heading.Parts) > 0
}

// standIn returns all that is passed on of a withheld record: its id, as that of a deleted one.
func (r *Record) standIn() *Record {
	return &Record{
		ID: r.ID, Dialect: r.Dialect, Status: Deleted, Type: Established, Heading: noHeading(),
		MARC: &marc.Record{Place: r.MARC.Place}, madeID: r.madeID, policy: r.policy, isWithheld: true,
	}
}

// withoutWithheld links the records anew, less those whose latest version is withheld. That is rare enough
// for a second reading to be better than a File with gaps in its numbers.
func (l *loader) withoutWithheld() (*File, error) {
	remaining := func(yield func(*Record, error) bool) {
		for n := range l.Len() {
			if !l.withheldByUpdate[n] && !yield(l.unlinked(n), nil) {
				return
			}
		}
	}
	f, err := NewFile(remaining, Options{Dialect: l.options.Dialect})
	if err != nil {
		return nil, err
	}
	f.policy = l.policy
	f.withheld = l.withheld
	f.census.Replaced = l.census.Replaced
	return f, nil
}

// withhold notes a withheld record. As an update, it takes the earlier version with it.
func (l *loader) withhold(id string) {
	l.withheld = append(l.withheld, id)
	l.deletions.NoteWithheld(id)
	if n, found := l.findExactly(id); found && l.options.Replace {
		l.withheldByUpdate[n] = true
	}
}

// finishWithheld takes from the list each record that a later update has made public again.
func (l *loader) finishWithheld() {
	l.withheld = slices.DeleteFunc(l.withheld, func(id string) bool {
		n, found := l.findExactly(id)
		return found && !l.withheldByUpdate[n]
	})
}
