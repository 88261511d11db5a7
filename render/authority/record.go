package authority

import (
	"kazalka/render/authority/internal/privacy"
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
	Mappings   []Mapping // 7XX, whether equivalent or not

	Identifiers []Identifier
	MARC        *marc.Record // as read, private fields included

	madeID        bool            // the record has no id, and ID is a hash of its heading
	policy        *privacy.Policy // nil where the library changes nothing of what is public
	localTag      string          // the unknown or local tag that serves as its heading, if it has no other
	omitted       privacy.Omissions
	emptyTracings []string  // the tags of tracings that have no heading
	isWithheld    bool      // it only stands in for a record that is left out on purpose
	factTracings  []Tracing // related headings that are facts about the entity
	file          *File     // in which its facts are looked up; may be nil
	number        int       // in that file

	// A record that is ReadOnly keeps its public fields, and the MARC record that they are of.
	public   []privacy.Field
	publicOf *marc.Record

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

// A Heading is the data subfields of an access point, not yet punctuated.
type Heading struct {
	Tag      string // of an 880, the tag that its $6 names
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
	Unlisted    bool     // this kind of heading has no such subfield, so no template has a mark for it

	filing string // Text less its non-sort words
}

// A Tracing is a heading that a record names beside its own.
type Tracing struct {
	Heading
	Relation   Relation // what this heading is to the record's heading
	Label      string   // the cataloguer's own words for that, which win over Relation
	Phrase     string   // the cataloguer's own instruction phrase
	LeadIn     string   // words that stand before the heading, with their colon, as in a French record
	Dates      string   // when the relationship held
	Suppressed bool     // it gives no reference
	NoPhrase   bool     // the phrase of its Relation would be false, so its reference is bare
	Kin        Kin
	// Target is the id of the record that it leads to. It is empty where the
	// link is unresolved, as all are outside a File.
	Target string

	code    string   // of the relationship, as the dialect's list spells it
	target  int      // its number, if there is a Target
	links   []string // the target's id, as recorded
	byIDs   bool     // a heading that merely reads the same is no link
	foreign bool     // it belongs to another list and is never a local link
	fact    string   // what it tells about the entity, where it is no cross-reference
	endFact string   // where that is a span of dates, the fact of its end
	// idOnly is set where the field has an id and no heading. The id stands for
	// the heading, and gives no reference, until its record is found.
	idOnly, suppressedByCode bool
}

// A Mapping is the heading of another language or list that a 7XX names.
type Mapping struct {
	Heading
	Match Match
	URL   string // of that heading's own record; may be empty
}

// A Match says how a mapped heading compares with the record's.
type Match string

// The matches. Only an exact or close one gives a parallel heading.
const (
	ExactMatch    Match = "exact"
	CloseMatch    Match = "close" // also where the record does not say
	BroaderMatch  Match = "broader"
	NarrowerMatch Match = "narrower"
	RelatedMatch  Match = "related"
)

// A Note is a note field, as phrases to be printed one after another.
type Note struct {
	Tag     string
	Phrases []Phrase
	// Opens is "see" or "see_also" where the format leaves those words to the display.
	Opens    string
	Refers   bool // it is a textual reference, and stands among the references too
	Citation bool // it names a source that the cataloguer used
	Facts    bool // all that it says is among the record's facts too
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
	// URI names the entity itself, for linked data. A plain link (856) has none, and no Scheme.
	URI  string
	Text string // the cataloguer's words for a plain link
}
