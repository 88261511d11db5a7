package authority

import (
	"sync"

	"kazalka/render/authority/internal/finder"
	"kazalka/render/authority/internal/graph"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/authority/internal/privacy"
	"kazalka/render/authority/internal/store"
)

// A File is an authority file: records, numbered from 0 in input order, with
// the links between them. It is safe for concurrent use.
type File struct {
	store    store.Store
	records  []summary
	policy   *privacy.Policy // that the records were read with
	detected bool            // the reader was not told the records' dialect
	census   Census
	withheld []string
	scheme   identity.Scheme
	finder   *finder.Finder
	graph    *graph.Graph

	// These are worked out when they are first needed.
	successions     func() *graph.Successions[Tracing]
	mergedClaimants func() map[int][]int // see readMergedClaimants
	largeHeadings   sync.Map             // see linkedHeading
}

// A summary is what is known of a record without unpacking it.
type summary struct {
	slot             store.Slot
	entity           uint8 // index in entities
	inUse            bool
	hasClaims        bool // it says that it has taken over a number
	mayHaveFormerIDs bool // such a number may be of the file's own scheme
}

// Len returns the number of records.
func (f *File) Len() int { return len(f.records) }

// Census counts the file's languages and dialects. Do not change its maps.
func (f *File) Census() Census { return f.census }

// ID returns the id of record n, which no other record of the file has.
func (f *File) ID(n int) string { return f.store.ID(f.records[n].slot) }

// Entity returns what record n names.
func (f *File) Entity(n int) Entity { return entities[f.records[n].entity] }

// InUse reports whether record n is neither deleted nor split.
func (f *File) InUse(n int) bool { return f.records[n].inUse }

// Backlinks returns the numbers of the records in use that have record n as a
// related heading, in rising order. Do not change the result.
func (f *File) Backlinks(n int) []int32 { return f.graph.Backlinks(n) }

// Record unpacks record n and resolves its links. Each call returns a new Record.
func (f *File) Record(n int) *Record {
	r := new(Record)
	f.Unpack(n, r)
	return r
}

// Unpack is Record into r, whose memory it uses again. That is faster in a loop
// that keeps nothing of one record for the next.
func (f *File) Unpack(n int, r *Record) { f.UnpackFor(Whole, n, r) }

// An Extent says what a caller wants of a record, so that [File.UnpackFor] does no more work than that.
type Extent uint8

// The extents.
const (
	// Whole is what Unpack gives.
	Whole Extent = iota
	// ReadOnly is the whole record too, for a caller that does not change its MARC. Public and Facts
	// then need not judge the fields again.
	ReadOnly
	// OwnHeadings is only the heading, the parallel headings and the variants, with no links.
	OwnHeadings
	// forLinking is what [Read] needs to index a record. It has no notes, identifiers or headings of other lists.
	forLinking
)

// UnpackFor is Unpack for a caller that needs less.
func (f *File) UnpackFor(extent Extent, n int, r *Record) {
	f.unpackUnlinked(n, r, extent)
	if extent == OwnHeadings {
		return
	}
	r.file = f
	r.number = n
	f.linkTracings(n, r)
	f.linkNotes(n, r)
	if r.Status != "" {
		r.Successors = f.successors(n)
	}
}

func (f *File) linkTracings(n int, r *Record) {
	var room [8]finder.Key
	for _, tracings := range [...][]Tracing{r.Parallel, r.Variants} {
		for i := range tracings {
			f.setTarget(&tracings[i], f.resolve(f.appendLink(room[:0], &tracings[i]), n))
		}
	}
	for i, target := range f.graph.Related(n) {
		t := &r.Related[i]
		f.setTarget(t, int(target))
		if t.idOnly && target != finder.None {
			heading := f.linkedHeading(int(target))
			t.takeHeading(&heading)
		}
	}
}

// linkNotes links the headings that notes name. Nothing says what kind of entity such a heading is.
func (f *File) linkNotes(n int, r *Record) {
	for _, note := range r.Notes {
		for i := range note.Phrases {
			if p := &note.Phrases[i]; p.isHeading {
				key := f.headingKey(&Heading{Parts: []Part{{Text: p.Text}}})
				p.Target = f.idOrNone(f.finder.ByHeading(key, n))
			}
		}
	}
}

// unpackUnlinked overwrites r, and uses its memory again.
func (f *File) unpackUnlinked(n int, r *Record, extent Extent) {
	if r.buffer == nil {
		r.buffer = new(store.Buffer)
	}
	id, dialect := f.store.Get(f.records[n].slot, r.buffer)
	r.reinterpret(&r.buffer.Record, dialects[dialect], f.policy, extent)
	r.ID = id
}

func (f *File) unlinked(n int) *Record {
	r := new(Record)
	f.unpackUnlinked(n, r, Whole)
	return r
}

// idOrNone returns the id of record n, or "" for finder.None.
func (f *File) idOrNone(n int) string {
	if n == finder.None {
		return ""
	}
	return f.ID(n)
}

func (f *File) setTarget(t *Tracing, n int) {
	t.Target = f.idOrNone(n)
	t.target = n
}
