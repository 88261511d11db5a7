// Package manifest is what a site's folder remembers, in its file .kazalka: the site's files, the
// records that they hold, the merges that it has seen, and the settings that protect it. A Manifest
// goes in and the text of that file comes out, or the other way round.
//
// The file is published with the site. So it holds only what is public, and no path of the
// computer that built the site.
package manifest

import (
	"cmp"
	"hash/crc32"
	"slices"
	"sync"

	"kazalka/render/marc"
	"kazalka/site/internal/address"
)

// Name is the manifest's path in the site.
const Name = ".kazalka"

// A Manifest describes one site. The zero Manifest is that of an empty folder.
//
// It need not say which files are a record's: those are the ones at the record's address, which
// follows from its id and from the Editions.
type Manifest struct {
	Head
	Files   []string // their paths with slashes, sorted; the manifest is not among them
	Records []Record // sorted by id
	Merges  []Merge  // sorted by id

	// Format1 marks the manifest of a folder in format 1, which has only Files.
	// Package migrate finds out the rest.
	Format1 bool
}

// A Head says how a site was built.
type Head struct {
	Layout address.Layout `json:"layout"`
	// Packs is 0 unless the site has chosen more than the usual number.
	// It stays while the layout is pages, for a change back.
	Packs      int        `json:"packs,omitempty"`
	Languages  []string   `json:"languages"` // their tags; the first lies at the site's root
	Protection Protection `json:"protection"`
	MaxRemoved string     `json:"max_removed,omitempty"`
	// Settings names the other settings that were in use. Their values may be paths, and are left out.
	Settings []string `json:"settings,omitempty"`
	// Unfinished says that files of an earlier site may still be among the Files.
	Unfinished bool `json:"unfinished,omitempty"`
}

// A Record is one that has its page, or its part of a pack, in the site.
type Record struct {
	ID     string
	Digest Digest
}

// A Merge says that the address of one id leads to the record with another, which may have been merged in turn.
// The folder remembers it, since a survivor need not keep the old number for ever.
type Merge struct {
	ID, Into string
	// HadPage says that the merged record was on the public site. If it was not, its id
	// is known only from a field of the survivor, and is as private as that field.
	HadPage bool
}

// FirstEdition returns where the pages of the first language lie.
func (h Head) FirstEdition() address.Edition {
	if h.Layout != address.Packed {
		return address.Edition{Layout: h.Layout}
	}
	return address.Edition{Layout: h.Layout, Packs: h.Packs}
}

// Editions returns where the pages of each language lie.
func (h Head) Editions() (editions []address.Edition) {
	for i, tag := range h.Languages {
		edition := h.FirstEdition()
		if i > 0 {
			edition.Folder = tag + "/"
		}
		editions = append(editions, edition)
	}
	return editions
}

// Has reports whether the site has a file.
func (m *Manifest) Has(path string) bool {
	_, found := slices.BinarySearch(m.Files, path)
	return found
}

// HasRecord reports whether the site has the record with an id.
func (m *Manifest) HasRecord(id string) bool {
	_, found := slices.BinarySearchFunc(m.Records, id, func(r Record, id string) int { return cmp.Compare(r.ID, id) })
	return found
}

// Merge returns what the record with an id was merged into.
func (m *Manifest) Merge(id string) (merge Merge, found bool) {
	i, found := slices.BinarySearchFunc(m.Merges, id, func(m Merge, id string) int { return cmp.Compare(m.ID, id) })
	if !found {
		return Merge{}, false
	}
	return m.Merges[i], true
}

// A Digest tells whether the published fields of a record have changed.
// It is short, since it only serves to count such records.
type Digest uint32

// DigestOf takes a record as it is published. The lengths in its leader are left out,
// since they count the private fields too.
func DigestOf(published *marc.Record) Digest {
	const recordLengthEnd, baseAddressStart, baseAddressEnd = 5, 12, 17
	record := *published
	if leader := record.Leader; len(leader) >= baseAddressEnd {
		record.Leader = "00000" + leader[recordLengthEnd:baseAddressStart] + "00000" + leader[baseAddressEnd:]
	}
	text := buffers.Get().(*[]byte)
	defer buffers.Put(text)
	*text = marc.AppendXML((*text)[:0], &record)
	return Digest(crc32.ChecksumIEEE(*text))
}

var buffers = sync.Pool{New: func() any { return new([]byte) }}
