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

// kinNamed reads the schema's word.
func kinNamed(name string) Kin {
	switch name {
	case "earlier":
		return Earlier
	case "later":
		return Later
	case "broader":
		return Broader
	case "narrower":
		return Narrower
	case "parent":
		return Parent
	case "subordinate":
		return Subordinate
	}
	return 0
}

// Kin returns the numbers of the records that are that kin of record n, in
// rising order. It is enough that one of the two records names the other. Do
// not change the result.
func (f *File) Kin(n int, kin Kin) []int32 { return f.graph.Kin(n, int8(kin)) }
