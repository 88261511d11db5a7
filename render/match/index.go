package match

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"kazalka/render/authority"
	"kazalka/render/parallel"
)

// A role says how a form leads to its record.
type role uint8

const (
	heading role = iota // its heading, or a parallel heading
	variant
	former  // the heading of a deleted record, which this one alone replaces
	pointer // the heading of a split record or a reference record, which names this one
)

// A form is one way of writing a name, and the record that it leads to. That record is always established and in use.
type form struct {
	key        uint64 // name.whole or name.bare
	exact      uint64
	diacritics uint32
	record     int32
	years      years
	role       role
	entryWords uint8
	qualified  bool // the key covers qualifiers
}

// An index finds the forms of all records by their keys.
type index struct {
	shards  [shardCount][]form // each sorted by key
	records []profile
}

// shardCount lets the forms be sorted on all cores, and spares copying them all as they grow.
const shardCount = 1024

// A profile is what tells a record from its namesakes.
type profile struct {
	years     years  // of its heading
	isUsable  bool   // it is established and in use
	thesaurus string // empty if it names none
}

func newIndex(ctx context.Context, file *authority.File, progress func(float64)) (*index, error) {
	const batch = 1000 // records
	x := &index{records: make([]profile, file.Len())}
	var mutex sync.Mutex
	err := parallel.Each(ctx, (file.Len()+batch-1)/batch, progress, func(i int) error {
		forms := x.readRecords(file, i*batch, min(file.Len(), (i+1)*batch))
		mutex.Lock()
		defer mutex.Unlock()
		for _, f := range forms {
			x.shards[f.key%shardCount] = append(x.shards[f.key%shardCount], f)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return x, parallel.Each(ctx, shardCount, nil, func(i int) error {
		slices.SortFunc(x.shards[i], func(a, b form) int { return cmp.Compare(a.key, b.key) })
		return nil
	})
}

// readRecords fills in the profiles of a run of records, and returns their forms.
func (x *index) readRecords(file *authority.File, from, to int) []form {
	var forms []form
	var r authority.Record
	for n := from; n < to; n++ {
		file.UnpackFor(authority.OwnHeadings, n, &r)
		if needsLinks := !isUsable(&r) || len(r.Parallel) > 0; needsLinks {
			file.Unpack(n, &r)
		}
		if !isUsable(&r) {
			records, role := destinations(file, &r)
			for _, destination := range records {
				forms = appendForms(forms, &r.Heading, form{record: destination, role: role})
			}
			continue
		}
		own := form{record: int32(n), role: heading}
		first := len(forms)
		forms = appendForms(forms, &r.Heading, own)
		own.years = forms[first].years
		x.records[n] = profile{years: own.years, isUsable: true, thesaurus: thesaurusOfRecord(&r)}
		for i := range r.Parallel {
			if hasOwnRecord := r.Parallel[i].Target != ""; !hasOwnRecord {
				forms = appendForms(forms, &r.Parallel[i].Heading, own)
			}
		}
		own.role = variant
		for i := range r.Variants {
			forms = appendForms(forms, &r.Variants[i].Heading, own)
		}
	}
	return forms
}

func isUsable(r *authority.Record) bool { return r.Status == "" && r.Type == authority.Established }

// destinations returns the usable records to which a withdrawn record or a reference record sends the reader.
func destinations(file *authority.File, r *authority.Record) ([]int32, role) {
	var ids []string
	for _, successor := range r.Successors {
		ids = append(ids, successor.Target)
	}
	if r.Status == "" {
		for _, note := range r.Notes {
			for _, phrase := range note.Phrases {
				ids = append(ids, phrase.Target)
			}
		}
	}
	var records []int32
	for _, id := range ids {
		if n, found := file.Find(id); id != "" && found && isUsable(file.Record(n)) {
			records = append(records, int32(n))
		}
	}
	if r.Status == authority.Deleted && len(r.Successors) == 1 {
		return records, former
	}
	return records, pointer
}

// appendForms adds a heading under each of its keys. like gives the record, the role, and the years for a
// heading that has none of its own.
func appendForms(forms []form, h *authority.Heading, like form) []form {
	forms = appendName(forms, parseHeading(h), like)
	for _, other := range otherOrders(h) {
		forms = appendName(forms, parseHeading(&other), like)
	}
	return forms
}

func appendName(forms []form, n name, f form) []form {
	f.exact = n.exact
	f.diacritics = n.diacritics
	f.entryWords = n.entryWords
	if !n.years.isZero() {
		f.years = n.years
	}
	f.key = n.bare
	forms = append(forms, f)
	if n.whole != n.bare {
		f.key = n.whole
		f.qualified = true
		forms = append(forms, f)
	}
	return forms
}

// withKey returns the forms that have a key. Do not change them.
func (x *index) withKey(key uint64) []form {
	shard := x.shards[key%shardCount]
	start, _ := slices.BinarySearchFunc(shard, key, func(f form, key uint64) int { return cmp.Compare(f.key, key) })
	end := start
	for end < len(shard) && shard[end].key == key {
		end++
	}
	return shard[start:end:end]
}
