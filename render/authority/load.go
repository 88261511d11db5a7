package authority

import (
	"errors"
	"iter"
	"slices"
	"strconv"
	"sync"

	"kazalka/render/authority/internal/finder"
	"kazalka/render/authority/internal/graph"
	"kazalka/render/authority/internal/identity"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// Load reads files, folders and wildcards as one authority file. It stops at
// the first record that cannot be read; [Read] can go on.
func Load(paths ...string) (*File, error) {
	src := marc.Open(paths...)
	f, err := Read(src, Options{})
	return f, errors.Join(err, src.Close())
}

// Read reads all of src and links its records.
func Read(src *marc.Reader, o Options) (*File, error) { return NewFile(records(src, o, forLinking), o) }

// NewFile links records, such as some of those that [Records] yields. Of the Options, it heeds Replace and Warn.
func NewFile(records iter.Seq2[*Record, error], o Options) (*File, error) {
	f := &File{finder: finder.New(), detected: o.Dialect == ""}
	l := loader{File: f, options: o, copies: map[int]int{}, deletions: finder.NewDeletions(f.ID)}
	l.withheldByUpdate = map[int]bool{}
	l.deletedAt = map[int]identity.Version{}
	for r, err := range records {
		if err != nil {
			return nil, err
		}
		l.take(r)
	}
	l.finishWithheld()
	if len(l.withheldByUpdate) > 0 {
		return l.withoutWithheld()
	}
	f.finder.Finish(f.InUse)
	f.successions = sync.OnceValue(f.readSuccessions)
	f.mergedClaimants = sync.OnceValue(f.readMergedClaimants)
	f.graph = l.links.Build(f.Len(), f.InUse, f.resolve)
	return f, nil
}

// A loader fills a File, and holds what is needed only until all records are read.
type loader struct {
	*File
	options   Options
	links     graph.Builder
	deletions *finder.Deletions
	copies    map[int]int // how many later records came with the id of a record

	withheldByUpdate map[int]bool             // the records whose latest version is withheld
	deletedAt        map[int]identity.Version // the datestamp of the deletion that withdrew a record
}

// take adds a record, or applies it as an update.
func (l *loader) take(r *Record) {
	if r.policy != nil {
		l.policy = r.policy
	}
	if r.isWithheld {
		l.withhold(r.ID)
		return
	}
	if identity.IsDeletion(r.MARC) {
		l.withdraw(r.MARC)
		return
	}
	n, idIsTaken := l.findExactly(r.ID)
	switch {
	case !idIsTaken:
		n = l.add(r.ID, r)
	case l.options.Replace && !r.madeID:
		l.update(n, r)
	default:
		n = l.addCopy(n, r)
	}
	if r.MARC.Harvested != "" {
		l.deletions.NoteHarvested(r.MARC.Harvested, n)
	}
}

func (l *loader) add(id string, r *Record) (n int) {
	n = l.Len()
	l.records = append(l.records, summary{})
	l.finder.AddID(id, n)
	l.scheme.Note(id)
	l.put(n, id, r)
	return n
}

// addCopy keeps a record that has the id of the record first, under that id with ~2, ~3 and so on.
func (l *loader) addCopy(first int, r *Record) (n int) {
	l.finder.AddClash(first)
	id := r.ID
	for isTaken := true; isTaken; _, isTaken = l.findExactly(id) {
		l.copies[first]++
		id = r.ID + "~" + strconv.Itoa(l.copies[first]+1)
	}
	if !r.madeID {
		l.options.warn(r, "", "repeated-id", message.New("record.repeated-id", "id", id))
	}
	return l.add(id, r)
}

// put stores record n, and notes all that it can be found by, and its links.
func (l *loader) put(n int, id string, r *Record) {
	ownID := ""
	if r.HasID() {
		ownID = r.ID
	}
	numbers := r.identity().Numbers(ownID)
	l.records[n] = summary{
		slot:             l.store.Put(id, slices.Index(dialects, r.Dialect), r.MARC),
		entity:           entityNumber(r.Heading.Entity),
		inUse:            r.Status == "",
		hasClaims:        len(numbers.Claims) > 0,
		mayHaveFormerIDs: slices.ContainsFunc(numbers.Claims, identity.Claim.MayBeID),
	}
	l.census.Count(r)
	l.finder.AddNumbers(numbers, id, n)
	if r.Status == "" && r.Type == Established {
		l.addHeadings(n, r)
	}
	var room [8]finder.Key
	for i := range r.Related {
		l.links.Add(n, l.appendLink(room[:0], &r.Related[i]), graph.Kin(r.Related[i].Kin))
	}
}

// addHeadings lets links find record n by its heading in any script, though not by that of another list.
func (l *loader) addHeadings(n int, r *Record) {
	l.finder.AddHeading(l.headingKey(&r.Heading), n)
	for i := range r.Parallel {
		if h := &r.Parallel[i].Heading; h.row.Role == schema.Heading {
			l.finder.AddHeading(l.headingKey(h), n)
		}
	}
}
