package authority

import (
	"errors"
	"iter"

	"kazalka/render/authority/internal/checks/format"
	"kazalka/render/authority/internal/detect"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// ErrNoRecords is the error for input that holds no authority record.
var ErrNoRecords = error(message.New("record.none"))

// What is said of records that are no authority records, by their kind.
var (
	skipped = map[string]error{
		detect.Bibliographic: message.New("record.bibliographic"),
		detect.Holdings:      message.New("record.holdings"),
	}
	onlyOthers = map[string]string{
		detect.Bibliographic: "record.only-bibliographic",
		detect.Holdings:      "record.only-holdings",
	}
)

// Options steer reading. The zero Options detect everything and stop at the
// first record that cannot be read.
type Options struct {
	Dialect Dialect
	// Replace lets a record take the place of an earlier one with its id, as
	// the records of an update file do. Otherwise a File keeps both.
	// Census.Replaced counts them, and Warn is told of an update that is older than its record.
	// Set marc.Reader.Updates too, and a deletion that OAI-PMH reports withdraws its record.
	Replace bool
	// KeepHeadless admits records that have no heading, and those that would be withheld, for checking and conversion.
	KeepHeadless bool
	// Privacy changes what is public. What it makes private is in no heading,
	// tracing or note of a Record, and so in no display and no link.
	Privacy Privacy
	// Fail, if set, is told of each record that cannot be read, and reading goes on.
	Fail func(*marc.Error)
	// Warn, if set, is told of what was skipped or assumed.
	Warn func(*marc.Error)
}

func (o *Options) warn(r *Record, tag, kind string, cause error) {
	if o.Warn != nil {
		o.Warn(r.Fault(tag, kind, cause))
	}
}

// Fault describes something wrong with the record, or with its field tag.
//
// Deprecated: It is how Kazalka's own packages place their errors. To learn whether a record has an id, use HasID.
func (r *Record) Fault(tag, kind string, cause error) *marc.Error {
	e := &marc.Error{Place: r.MARC.Place, Tag: tag, Kind: kind, Err: cause}
	if r.HasID() {
		e.ID = r.ID
	}
	return e
}

// Records streams the authority records of src, with their links unresolved.
// An error ends the sequence. src is read ahead on another goroutine, which
// also calls src.Warn, and has stopped by the time the sequence ends.
//
// A withheld record is left out; see [File.Withheld]. With Options.Replace, a deleted record
// with nothing but its id stands in for it, so that [NewFile] drops the earlier version.
func Records(src *marc.Reader, o Options) iter.Seq2[*Record, error] {
	return func(yield func(*Record, error) bool) {
		for r, err := range records(src, o, Whole) {
			isLeftOut := err == nil && r.isWithheld && !o.Replace
			if !isLeftOut && !yield(r, err) {
				return
			}
		}
	}
}

// records is Records with a stand-in for every withheld record. For the extent, see readAhead.
func records(src *marc.Reader, o Options, extent Extent) iter.Seq2[*Record, error] {
	return func(yield func(*Record, error) bool) {
		policy, err := o.Privacy.compile()
		if err != nil {
			yield(nil, err)
			return
		}
		s := sieve{Options: o}
		for r, err := range readAhead(src, o.Dialect, policy, extent) {
			if err == nil {
				r, err = s.sift(r)
			}
			if err != nil && !o.goesOnAfter(err) {
				yield(nil, err)
				return
			}
			if err == nil && r != nil && !yield(r, nil) {
				return
			}
		}
		if !s.anyAdmitted {
			yield(nil, s.whyNone())
		}
	}
}

// goesOnAfter reports whether an error is one that Fail takes, and hands it over if so.
func (o *Options) goesOnAfter(err error) bool {
	var fault *marc.Error
	if o.Fail == nil || !errors.As(err, &fault) {
		return false
	}
	o.Fail(fault)
	return true
}

// A sieve decides which records are passed on, and remembers what it met, to say why none was.
type sieve struct {
	Options
	anyAdmitted, anyWithheld bool
	otherKind                string // of the last record that was no authority record
}

// sift returns what is passed on of a record, which is nil if it is skipped.
func (s *sieve) sift(r *Record) (*Record, error) {
	if identity.IsDeletion(r.MARC) {
		r.Status = Deleted
		return r, nil
	}
	if kind := detect.OtherKind(r.MARC); kind != "" {
		s.otherKind = kind
		s.warn(interpret(r.MARC, MARC21, nil), "", kind, skipped[kind])
		return nil, nil
	}
	if s.withholds(r) {
		s.anyWithheld = true
		return r.standIn(), nil
	}
	if err := s.admit(r); err != nil {
		return nil, err
	}
	s.anyAdmitted = true
	return r, nil
}

func (s *sieve) whyNone() error {
	switch {
	case s.anyWithheld:
		return message.New("record.only-withheld", "none", ErrNoRecords)
	case s.otherKind != "":
		return message.New(onlyOthers[s.otherKind], "none", ErrNoRecords)
	}
	return ErrNoRecords
}

// admit refuses a record that cannot be displayed, and warns of text that its
// display leaves out.
func (o *Options) admit(r *Record) error {
	if o.KeepHeadless {
		return nil
	}
	if len(r.Heading.Parts) == 0 && r.Status == "" {
		if o.Dialect != "" {
			return r.Fault("", "no-heading", message.New("record.no-heading-in-dialect", "dialect", o.Dialect))
		}
		return r.Fault("", "no-heading", message.New("record.no-heading"))
	}
	for _, s := range r.omitted.Mistyped {
		o.warn(r, s.Tag, "mistyped-code", message.New("record.mistyped-code", "code", format.WordCode(s.Code)))
	}
	for _, tag := range r.emptyTracings {
		o.warn(r, tag, "empty-tracing", message.New("record.empty-tracing"))
	}
	return nil
}
