package authority

import (
	"kazalka/render/authority/internal/store"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// A Record is an authority record in terms that all dialects share. Its text
// is NFC, trimmed, and free of non-sort marks.
type Record struct {
	ID       string // in a File, a repeated id ends in ~2, ~3, …
	Dialect  Dialect
	Status   Status
	Type     Type
	Language string // of cataloguing, as a BCP 47 tag; empty if not recorded
	Changed  string // YYYY-MM-DD; empty if not recorded

	Heading    Heading
	Parallel   []Tracing // further 2XX, then 7XX
	Notes      []Note
	Variants   []Tracing // 4XX
	Related    []Tracing // 5XX
	Successors []Tracing // of a deleted or split record

	Identifiers []Identifier
	MARC        *marc.Record // as read, private fields included

	madeID bool // the record has no id, and ID is a hash of its heading

	// The headings and the fields share these, to spare allocations.
	parts  []Part
	buffer *store.Buffer
}

// A Status says whether a record is still in use.
type Status string

// A record in use has the empty status.
const (
	Deleted Status = "deleted"
	Split   Status = "split"
)

// A Type says whether a record establishes its heading or only leads elsewhere.
type Type string

// The types of record.
const (
	Established Type = "established"
	Reference   Type = "reference"
	Explanatory Type = "explanatory"
)

// An Entity is the kind of thing that a heading names.
type Entity string

// The entities.
const (
	Person Entity = "person"
	Family Entity = "family"
	Body   Entity = "body"
	Place  Entity = "place"
	Work   Entity = "work"
	Topic  Entity = "topic"
	Genre  Entity = "genre"
	Other  Entity = "other"
)

var entities = []Entity{Person, Family, Body, Place, Work, Topic, Genre, Other}

// Entities lists the entities in the order in which they are offered to readers.
func Entities() []Entity { return append([]Entity(nil), entities...) }

func (e Entity) isAgent() bool { return e == Person || e == Family || e == Body }

// A Heading is the data subfields of an access point, not yet punctuated.
type Heading struct {
	Tag      string
	Pattern  string // how it is built, such as "person" or "name-title"; names its template
	Entity   Entity
	Parts    []Part
	Language string // BCP 47; empty if not recorded

	field int           // index in the MARC record
	row   *schema.Field // nil for the heading of a successor, and for none
}

// A Part is one data subfield of a heading, or one field embedded in it.
type Part struct {
	Code        rune
	Text        string
	Subdivision bool
	Embedded    *Heading // set in place of Text

	filing string // Text less its non-sort words
}

// A Tracing is a heading that a record names beside its own.
type Tracing struct {
	Heading
	Relation   Relation // what this heading is to the record's heading
	Label      string   // the cataloguer's own words for that, which win over Relation
	Phrase     string   // the cataloguer's own instruction phrase
	Suppressed bool     // it gives no reference
	Kin        Kin
	// Target is the id of the record that it leads to. It is empty where the
	// link is unresolved, as all are outside a File.
	Target string

	code    string   // of the relationship, as the dialect's list spells it
	target  int      // its number, if there is a Target
	links   []string // the target's id, as recorded
	byIDs   bool     // a heading that merely reads the same is no link
	foreign bool     // it belongs to another list and is never a local link
}

// A Note is a note field, as phrases to be printed one after another.
type Note struct {
	Tag     string
	Phrases []Phrase
}

// A Phrase is a run of a note's text, or a heading that the note names.
type Phrase struct {
	Before string // what parts it from the phrase before
	Text   string
	Target string // as in Tracing

	isHeading bool
}

// An Identifier is a number or address for the entity in another system.
type Identifier struct {
	Scheme string // such as ISNI or VIAF; may be empty
	Value  string
	URL    string // http or https; empty where none is known
}
