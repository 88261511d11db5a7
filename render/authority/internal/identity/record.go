package identity

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Record is a MARC record, with what is needed to read its numbers.
type Record struct {
	MARC   *marc.Record
	Schema *schema.Dialect
	// Hides reports whether the library has made a subfield private. Ids and
	// former ids become addresses, so none comes from such a subfield.
	Hides func(schema.Place) bool
}

func (r Record) value(meaning schema.Meaning) string {
	return tidy.Text(fields.Value(r.MARC, r.Schema, meaning))
}

// ID returns the record's id, or the first number that can stand for one. It is empty if there is none.
func (r Record) ID() string {
	for _, meaning := range [...]schema.Meaning{schema.ID, schema.SystemID} {
		if id := r.value(meaning); id != "" {
			return id
		}
	}
	// Some of the COMARC manual's examples have the id where the status belongs.
	if id := r.value(schema.Status); len(id) > 1 {
		return id
	}
	for _, meaning := range [...]schema.Meaning{schema.SystemNumber, schema.Number, schema.ISNI, schema.LCCN} {
		for _, place := range r.Schema.Places(meaning) {
			mayGiveID := !slices.Contains(r.Schema.Usage.GiveNoID, place.Tag) && !r.Hides(place)
			if id := tidy.Text(r.MARC.Field(place.Tag).Subfield(place.Code)); id != "" && mayGiveID {
				return id
			}
		}
	}
	return ""
}

// Numbers are all that a link may name a record by.
type Numbers struct {
	Spellings []string // of its id, and of its valid numbers in other systems
	Claims    []Claim  // the numbers that it says it has taken over
}

// Numbers reads the numbers in the record's public subfields. It takes what [Record.ID] returns.
func (r Record) Numbers(id string) Numbers {
	var numbers Numbers
	c := claimant{id: r.withAgency(id)}
	if c.id.value != "" {
		numbers.Spellings = c.id.appendSpellings(make([]string, 0, 6))
	}
	var cancelledNumbers []cancelled
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		row := r.Schema.Field(f.Tag)
		if row == nil || row.Role != schema.Data || !row.Public {
			continue
		}
		if !slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool { return isNumber(row.Meaning(s.Code)) }) {
			continue
		}
		beside := r.readNumberField(f, row)
		for _, s := range f.Subfields {
			meaning := row.Meaning(s.Code)
			if !isNumber(meaning) || r.Hides(schema.Place{Tag: f.Tag, Code: s.Code}) {
				continue
			}
			if number, isCancelled := beside.readCancelled(meaning, s.Value); isCancelled {
				number.field = i
				cancelledNumbers = append(cancelledNumbers, number)
			} else {
				numbers.addValid(meaning, s.Value)
			}
		}
	}
	c.spellings = numbers.Spellings
	for _, number := range cancelledNumbers {
		if claim := c.claim(number); len(claim.Spellings) > 0 {
			numbers.Claims = append(numbers.Claims, claim)
		}
	}
	return numbers
}

func (r Record) withAgency(value string) id {
	return id{value: value, agency: r.value(schema.IDAgency), agencyInLinks: r.Schema.Usage.AgencyInLinks}
}

func isNumber(meaning schema.Meaning) bool {
	switch meaning {
	case schema.LCCN, schema.Number, schema.NumberURI, schema.SystemNumber, schema.CancelledLCCN, schema.CancelledNumber:
		return true
	}
	return false
}

func (n *Numbers) addValid(meaning schema.Meaning, number string) {
	switch {
	case meaning == schema.LCCN:
		number, _ = normalLCCN(number)
		n.addSpelling(lcPrefix + number)
		n.addSpelling(Spelling(number))
	case !tidy.IsDigits(number): // a bare number from another system could be any record's
		n.addSpelling(Spelling(number))
	}
}

func (n *Numbers) addSpelling(spelling string) {
	const compared = 50 // so that thousands of numbers do not take a time that is their square
	if !slices.Contains(n.Spellings[:min(len(n.Spellings), compared)], spelling) {
		n.Spellings = append(n.Spellings, spelling)
	}
}

// A numberField is what a field says of all its cancelled numbers. It may have thousands, so this is read once.
type numberField struct {
	lccn, systemNumber, system string
	isMarkedAsMerged           bool
}

func (r Record) readNumberField(f *marc.Field, row *schema.Field) numberField {
	first := func(meaning schema.Meaning) string { return tidy.Text(fields.Subfield(f, row, meaning)) }
	return numberField{
		lccn: first(schema.LCCN), systemNumber: first(schema.SystemNumber), system: first(schema.System),
		isMarkedAsMerged: r.isMarkedAsMerged(f, row),
	}
}

// readCancelled reads one of the field's subfields as a cancelled number, if the schema says that it is one.
func (f numberField) readCancelled(meaning schema.Meaning, number string) (c cancelled, isCancelled bool) {
	switch {
	case meaning == schema.CancelledLCCN:
		c = cancelled{kind: cancelledLCCN, valid: f.lccn}
	case meaning == schema.CancelledNumber:
		c = cancelled{kind: cancelledSystemNumber, valid: f.systemNumber, system: f.system}
	case meaning == schema.SystemNumber && f.isMarkedAsMerged:
		c = cancelled{kind: cancelledBySudoc}
	default:
		return c, false
	}
	c.number = tidy.Text(number)
	return c, true
}

func (r Record) isMarkedAsMerged(f *marc.Field, row *schema.Field) bool {
	return slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
		if row.Meaning(s.Code) != schema.MergeMark || r.Hides(schema.Place{Tag: f.Tag, Code: s.Code}) {
			return false
		}
		return slices.Contains(r.Schema.Usage.MergeMarks, strings.ToLower(tidy.Text(s.Value)))
	})
}
