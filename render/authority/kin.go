package authority

// A Kin says where a related heading stands in a history or a hierarchy. Its
// negative is its converse, and the zero Kin is any other relation.
type Kin int8

// The kinds of kin.
const (
	Earlier     Kin = 1
	Later       Kin = -Earlier
	Broader     Kin = 2
	Narrower    Kin = -Broader
	Parent      Kin = 3 // body
	Subordinate Kin = -Parent
)

// kins goes by relation, by the RDA terms of MARC 21's $i, and by the GND's codes in $4.
var kins = map[string]Kin{
	"earlier-name": Earlier, "earlier-heading": Earlier, "predecessor": Earlier, "predecessor of split": Earlier,
	"component of merger": Earlier, "vorg": Earlier,
	"later-name": Later, "later-heading": Later, "successor": Later, "product of split": Later,
	"product of merger": Later, "nach": Later,
	"broader-term": Broader, "obal": Broader, "obge": Broader, "obin": Broader, "obpa": Broader,
	"narrower-term": Narrower,
	"larger-body":   Parent, "parent-body": Parent, "hierarchical superior": Parent, "adue": Parent,
	"subordinate-body": Subordinate, "hierarchical subordinate": Subordinate,
}

// Kin returns the numbers of the records that are that kin of record n, in
// rising order. It is enough that one of the two records names the other. Do
// not change the result.
func (f *File) Kin(n int, kin Kin) []int32 { return f.graph.kin[kin-Subordinate].of(n) }
