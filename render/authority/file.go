package authority

import (
	"errors"
	"iter"
	"slices"
	"strconv"
	"sync"

	"kazalka/render/authority/internal/finder"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/authority/internal/store"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// A File is an authority file: records, numbered from 0 in input order, with
// the links between them. It is safe for concurrent use.
type File struct {
	store   store.Store
	records []summary
	policy  *policy // that the records were read with
	// detected is set unless the reader was told the records' dialect.
	detected bool
	census   Census
	finder   *finder.Finder
	scheme   identity.Scheme
	graph    graph

	successions     func() map[int]*succession // by the withdrawn record; read when first needed
	mergedClaimants func() map[int][]int       // by their survivor; likewise
	largeHeadings   sync.Map                   // see linkedHeading
}

// A summary is what is known of a record without unpacking it.
type summary struct {
	slot   store.Slot
	entity uint8 // index in entities
	inUse  bool

	hasClaims        bool // it says that it has taken over a number
	mayHaveFormerIDs bool // such a number may be of the file's own scheme
}

// Load reads files, folders and wildcards as one authority file. It stops at
// the first record that cannot be read; [Read] can go on.
func Load(paths ...string) (*File, error) {
	src := marc.Open(paths...)
	f, err := Read(src, Options{})
	return f, errors.Join(err, src.Close())
}

// Read reads all of src and links its records.
func Read(src *marc.Reader, o Options) (*File, error) { return NewFile(records(src, o, true), o) }

// NewFile links records, such as some of those that [Records] yields. Of the Options, it heeds Replace and Warn.
func NewFile(records iter.Seq2[*Record, error], o Options) (*File, error) {
	f := &File{finder: finder.New(), detected: o.Dialect == ""}
	copies := map[int]int{}
	harvested := finder.New() // records by their OAI identifier
	for r, err := range records {
		if err != nil {
			return nil, err
		}
		if r.policy != nil {
			f.policy = r.policy
		}
		if isDeletion(r.MARC) {
			f.withdraw(r.MARC, harvested, &o)
			continue
		}
		n := len(f.records)
		first, taken := f.findExactly(r.ID)
		switch {
		case taken && o.Replace && !r.madeID:
			o.warn(r, "", "replaced", message.New("record.replaced"))
			n = first
		case taken:
			f.finder.AddClash(first)
			id := r.ID
			for ; taken; _, taken = f.findExactly(id) {
				copies[first]++
				id = r.ID + "~" + strconv.Itoa(copies[first]+1)
			}
			if !r.madeID {
				o.warn(r, "", "repeated-id", message.New("record.repeated-id", "id", id))
			}
			f.finder.AddID(id, n)
			f.put(n, id, r)
			continue
		}
		if r.MARC.Harvested != "" {
			harvested.AddID(r.MARC.Harvested, n)
		}
		f.finder.AddID(r.ID, n)
		f.put(n, r.ID, r)
	}
	f.finder.Finish(f.InUse)
	f.successions = sync.OnceValue(f.readSuccessions)
	f.mergedClaimants = sync.OnceValue(f.readMergedClaimants)
	f.link()
	return f, nil
}

// put adds record n, or puts it in the place of an earlier one.
func (f *File) put(n int, id string, r *Record) {
	s := summary{slot: f.store.Put(id, slices.Index(dialects, r.Dialect), r.MARC), entity: entityNumber(r.Heading.Entity), inUse: r.Status == ""}
	if n < len(f.records) {
		f.forget(n)
		f.records[n] = s
	} else {
		f.records = append(f.records, s)
	}
	f.census.Count(r)
	f.scheme.Note(id)
	f.index(n, r)
	f.graph.addLinks(n, r, f)
}

// forget takes back what put has noted of record n.
func (f *File) forget(n int) {
	old := f.unlinked(n)
	f.census.add(old, -1)
	f.finder.Forget(n)
	f.graph.removeLinks(n)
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

// Record unpacks record n and resolves its links. Each call returns a new Record.
func (f *File) Record(n int) *Record {
	r := new(Record)
	f.Unpack(n, r)
	return r
}

// Unpack is Record into r, whose memory it uses again. That is faster in a loop
// that keeps nothing of one record for the next.
func (f *File) Unpack(n int, r *Record) {
	f.unpackUnlinked(n, r)
	r.file, r.number = f, n
	keys := make([]finder.Key, 0, 8)
	for _, tracings := range [...][]Tracing{r.Parallel, r.Variants} {
		for i := range tracings {
			f.setTarget(&tracings[i], f.resolve(f.appendLink(keys, &tracings[i]), n))
		}
	}
	for i, target := range f.graph.related.of(n) {
		t := &r.Related[i]
		if f.setTarget(t, int(target)); t.idOnly && target >= 0 {
			heading := f.linkedHeading(int(target))
			t.takeHeading(&heading)
		}
	}
	for _, note := range r.Notes {
		for i := range note.Phrases {
			if p := &note.Phrases[i]; p.isHeading {
				p.Target = f.idOrNone(f.finder.ByHeading(f.headingKey(&Heading{Parts: []Part{{Text: p.Text}}}), n))
			}
		}
	}
	if r.Status != "" {
		r.Successors = f.successors(n)
	}
}

// unpackUnlinked overwrites r, and uses its memory again.
func (f *File) unpackUnlinked(n int, r *Record) {
	if r.buffer == nil {
		r.buffer = new(store.Buffer)
	}
	id, dialect := f.store.Get(f.records[n].slot, r.buffer)
	r.reinterpret(&r.buffer.Record, dialects[dialect], f.policy)
	r.ID = id
}

func (f *File) unlinked(n int) *Record {
	r := new(Record)
	f.unpackUnlinked(n, r)
	return r
}

// idOrNone returns the id of record n, or "" for -1.
func (f *File) idOrNone(n int) string {
	if n < 0 {
		return ""
	}
	return f.ID(n)
}

func (f *File) setTarget(t *Tracing, n int) { t.Target, t.target = f.idOrNone(n), n }
