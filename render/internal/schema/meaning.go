package schema

// A Meaning says what the program does with a subfield, or with the value of a control field.
type Meaning uint8

// The meanings. meaningNames has their names in the data files.
const (
	Unknown Meaning = iota // a digit, capital or sign that the schema gives no meaning
	Text                   // a small letter, unless the schema says otherwise
	Omitted                // known, and never printed

	// In access points.
	SubdivisionText
	Link           // the id of the heading's own record
	System         // the list that a heading or number belongs to
	RelationCode   // COMARC's $5: one code
	RelationCodes  // UNIMARC's $5: a code at each position
	TracingControl // MARC 21's $w
	Instruction    // a phrase for the reference
	Wording        // the relationship in words
	Designator     // the relationship as a code or URI
	RelatorTerm    // the relationship in words, where there is no Wording
	Embedded       // it opens an embedded field
	Script         // of the heading, from the dialect's list
	Scripts        // of the catalogue, then of the heading
	Language       // of the heading's words
	SourceLanguage // of the catalogue that the heading comes from
	Languages      // of the catalogue, then of the heading
	Extension      // MARC 21's $9: Koha's link, or a value that the GND marks with a letter and a colon
	Linkage        // the tag and number of the same field in another script

	// In notes.
	NamedHeading // a heading that the note refers to
	NamedTitle   // it continues that heading
	SuccessorID
	SuccessorIDs // several in one subfield

	// About the record.
	ID
	SystemID // the id, where there is no ID
	IDAgency // whose id it is, or the record's own address
	Status   // or, if it is longer than a code, the id
	RecordType
	Changed
	Agency
	AgencyCountry
	Rules
	GeneralData // UNIMARC's 100 $a
	CataloguingLanguage
	CataloguingScript
	EntityLanguage
	Coded // a few small letters or digits, under a tag that is a heading in another dialect

	// Numbers and addresses.
	ISNI
	LCCN
	Number          // a standard number, whose scheme the System names
	NumberURI       // the same as an address
	SystemNumber    // the record's id in another system
	CancelledLCCN   // that of a record which was merged into this one
	CancelledNumber // likewise, a SystemNumber
	MergeMark       // it cancels the SystemNumber of its field, if it is one of the dialect's MergeMarks
	WebAddress
	LinkText

	meaningCount
)

var meaningNames = [meaningCount]string{
	Unknown: "unknown", Text: "text", Omitted: "omitted",

	SubdivisionText: "subdivision", Link: "link", System: "system", RelationCode: "relation-code",
	RelationCodes: "relation-codes", TracingControl: "tracing-control",
	Instruction: "instruction", Wording: "wording",
	Designator: "designator", RelatorTerm: "relator-term", Embedded: "embedded", Script: "script", Scripts: "scripts",
	Language: "language", SourceLanguage: "source-language", Languages: "languages",
	Extension: "extension", Linkage: "linkage",

	NamedHeading: "heading", NamedTitle: "title", SuccessorID: "successor", SuccessorIDs: "successors",

	ID: "id", SystemID: "system-id", IDAgency: "id-agency", Status: "status", RecordType: "type", Changed: "changed",
	Agency: "agency", AgencyCountry: "agency-country", Rules: "rules", GeneralData: "general-data",
	CataloguingLanguage: "cataloguing-language", CataloguingScript: "cataloguing-script",
	EntityLanguage: "entity-language", Coded: "coded",

	ISNI: "isni", LCCN: "lccn", Number: "number", NumberURI: "number-uri", SystemNumber: "system-number",
	CancelledLCCN: "cancelled-lccn", CancelledNumber: "cancelled-number", MergeMark: "merge-mark",
	WebAddress: "web-address", LinkText: "link-text",
}

func (m Meaning) String() string { return meaningNames[m] }

// IsRelation reports whether a subfield with this meaning holds a relationship code.
func (m Meaning) IsRelation() bool {
	return m == RelationCode || m == RelationCodes || m == TracingControl
}

// IsHeadingText reports whether a subfield of an access point with this meaning is printed in the heading.
func (m Meaning) IsHeadingText() bool { return m == Text || m == SubdivisionText }
