package schema

import "strings"

// A Code is a relationship code, or a designator: a term, code or URI that names a relationship.
type Code struct {
	Value    string
	Relation string // what the traced heading is to the record's; locales give its words under this name
	Converse string // the Value of the link back; empty where the format pairs none
	Kin      string // "earlier", "later", "broader", "narrower", "parent", "subordinate" or empty
	Between  string // "persons" or "agent", if the code is true only of two persons, or of a traced agent
	Mapping  string // in a 7XX: "exact", "close", "broader", "narrower" or "related"
	Fact     string // set where the traced heading is a fact about the entity, and no cross-reference
	EndFact  string // where that heading is a span of dates, the fact of its end
}

// Code returns the relationship code with that value, or nil.
func (d *Dialect) Code(value string) *Code { return d.codes[value] }

// Designator returns the row for a term, code or URI, or nil. Letter case does not count,
// and of a URI only the last part does.
func (d *Dialect) Designator(value string) *Code {
	if value == "" {
		return nil
	}
	if strings.Contains(value, "://") {
		value = strings.TrimRight(value, "/ ")
		value = value[strings.LastIndexAny(value, "/#")+1:]
	}
	return d.designators[strings.ToLower(value)]
}

// LeadIns returns the French words that say the same as a relation, in small letters without accents.
func (d *Dialect) LeadIns(relation string) []string { return d.leadIns[relation] }
