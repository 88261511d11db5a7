package authority

import (
	"slices"

	"kazalka/render/authority/internal/finder"
	"kazalka/render/authority/internal/identity"
)

// Find returns the number of the record with the id, in any of its usual spellings.
// A number that a record has taken over is not its id: see [File.Survivor].
func (f *File) Find(id string) (n int, found bool) {
	if n, found := f.findExactly(id); found {
		return n, true
	}
	n, byFormerNumber := f.finder.Resolve(f.finder.AppendLink(nil, []string{id}, 0), finder.None)
	if byFormerNumber {
		return finder.None, false
	}
	return n, n != finder.None
}

func (f *File) findExactly(id string) (n int, found bool) {
	n = f.finder.ByID(id)
	return n, n != finder.None && f.ID(n) == id
}

func entityNumber(e Entity) uint8 {
	if n := slices.Index(entities, e); n >= 0 {
		return uint8(n)
	}
	return finder.AnyEntity
}

func (f *File) headingKey(h *Heading) finder.Key {
	var room [128]byte
	return f.finder.HeadingKey(h.appendWords(room[:0]), entityNumber(h.Entity))
}

// appendWords appends the heading without case and punctuation.
func (h *Heading) appendWords(words []byte) []byte {
	for _, p := range h.Parts {
		if p.Embedded != nil {
			words = p.Embedded.appendWords(words)
		}
		words = identity.AppendWords(words, p.Text)
	}
	return words
}

// appendLink appends the keys by which a tracing is resolved, or nothing if it is no link.
func (f *File) appendLink(keys []finder.Key, t *Tracing) []finder.Key {
	switch {
	case t.foreign, t.byIDs && len(t.links) == 0:
		return keys
	case t.byIDs:
		return f.finder.AppendLink(keys, t.links, 0)
	}
	return f.finder.AppendLink(keys, t.links, f.headingKey(&t.Heading))
}

// resolve returns the record other than self that a link leads to, or -1. A link to a merged record leads to the survivor.
func (f *File) resolve(link []finder.Key, self int) int {
	n, byFormerNumber := f.finder.Resolve(link, self)
	if n == finder.None || f.InUse(n) {
		return n
	}
	isMerged := byFormerNumber || len(f.finder.TakenBy(n)) > 0
	if survivor := f.survivorOf(n); isMerged && survivor != self {
		return survivor
	}
	return n
}
