// Package rebuild decides what a build does to the site that it replaces. The earlier site's
// manifest and the new records go in. Out comes a Plan: which records leave the site, which old
// addresses lead to a survivor, and whose pages stay because the input is damaged. The package needs no disk.
package rebuild

import (
	"errors"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
)

// A Site is the one that a build replaces. For an empty folder it has the zero Manifest.
type Site struct {
	*manifest.Manifest
	// Read returns one of its Files, or nil if there is no such file. It is safe for concurrent use.
	Read func(path string) ([]byte, error)
}

// Input is what a Plan is made from.
type Input struct {
	Earlier Site
	Head    manifest.Head // of the new site
	File    *authority.File
	// Damaged counts the records that could not be read.
	Damaged int
}

// A Plan says what becomes of the earlier site's records.
type Plan struct {
	// Forwards gives the number of the survivor for each id that was merged, and that the file lacks.
	Forwards map[string]int
	// Heirs gives the number of the survivor for each merged record of the file that links to no successor.
	Heirs map[int]int
	// Missing are the other earlier records that the file lacks, sorted by id. Some may be the damaged ones.
	Missing []manifest.Record
	// Kept are those of them whose pages stay until the input is mended.
	Kept []manifest.Record
	// Exposed counts those whose pages would have stayed, but may show something that is private now.
	Exposed int

	in        Input
	withheld  map[string]bool     // by id
	merges    []manifest.Merge    // for the new manifest
	awaiting  map[string]string   // for a merged id, the id of its survivor if that may be damaged
	keptIDs   []string            // of Kept, and of the ids that were merged into those
	keptFiles map[string][]string // by id: the files that hold nothing but that record
}

// ErrOtherLayout is the error of a build that would cost damaged records their pages.
var ErrOtherLayout = errors.New("pages cannot be kept in another layout")

// NewPlan fails with ErrOtherLayout, or if a file of the earlier site cannot be read.
func NewPlan(in Input) (*Plan, error) {
	p := &Plan{in: in, withheld: map[string]bool{}}
	for _, id := range in.File.Withheld() {
		if _, published := p.find(id); !published { // an update may have made it public again
			p.withheld[id] = true
		}
	}
	p.planMerges()
	for _, record := range in.Earlier.Records {
		_, found := p.find(record.ID)
		_, forwarded := p.Forwards[record.ID]
		if !found && !forwarded {
			p.Missing = append(p.Missing, record)
		}
	}
	return p, p.chooseKept()
}

// find returns the number of the record with exactly that id. Another spelling has another address.
func (p *Plan) find(id string) (n int, found bool) {
	n, found = p.in.File.Find(id)
	return n, found && p.in.File.ID(n) == id
}

// mayBeDamaged returns the missing records that are not known to be withheld, if the input is damaged.
// Any of them may be among the damaged ones, since damage can cost a record its id.
func (p *Plan) mayBeDamaged() []manifest.Record {
	if p.in.Damaged == 0 {
		return nil
	}
	return slices.DeleteFunc(slices.Clone(p.Missing), func(r manifest.Record) bool { return p.withheld[r.ID] })
}

// Lost returns how many earlier records have left the file for another reason than damage.
func (p *Plan) Lost() int { return len(p.Missing) - min(p.in.Damaged, len(p.mayBeDamaged())) }

// Changes counts the records that a build adds to a site, changes, merges into others, and removes.
type Changes struct{ Added, Changed, Merged, Removed int }

// Finish returns the new site's manifest less its Files, and how its records differ from the earlier ones.
// It takes the digest of each record of the file, by the record's number.
func (p *Plan) Finish(digests []manifest.Digest) (*manifest.Manifest, Changes) {
	records := make([]manifest.Record, 0, len(digests)+len(p.Kept))
	records = append(records, p.Kept...)
	for n, digest := range digests {
		records = append(records, manifest.Record{ID: p.in.File.ID(n), Digest: digest})
	}
	slices.SortFunc(records, func(a, b manifest.Record) int { return strings.Compare(a.ID, b.ID) })

	m := &manifest.Manifest{Head: p.in.Head, Records: records, Merges: p.merges}
	return m, p.count(m, digests)
}

func (p *Plan) count(m *manifest.Manifest, digests []manifest.Digest) Changes {
	changes := Changes{Added: len(digests), Removed: len(p.Missing) - len(p.Kept)}
	for _, earlier := range p.in.Earlier.Records {
		if _, forwarded := p.Forwards[earlier.ID]; forwarded {
			changes.Merged++
		}
		n, found := p.find(earlier.ID)
		if !found {
			continue
		}
		changes.Added--
		if digests[n] == earlier.Digest {
			continue
		}
		// A merged record may stay in the file as a deleted one.
		_, isMerged := m.Merge(earlier.ID)
		_, wasMerged := p.in.Earlier.Merge(earlier.ID)
		if isMerged && !wasMerged {
			changes.Merged++
		} else {
			changes.Changed++
		}
	}
	return changes
}

// placeOf returns the file that holds a record, from the site's root, and the record's name in its address.
func placeOf(e address.Edition, id string) (file, name string) {
	whole := e.Of(id)
	file, _, _ = strings.Cut(whole, "#")
	_, name = address.Split(whole)
	return e.Folder + file, name
}
