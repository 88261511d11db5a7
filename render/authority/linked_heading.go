package authority

import (
	"slices"
	"unicode/utf8"

	"kazalka/render/marc"
)

// linkedHeading returns the heading of record n, for a link to it. A large
// record is unpacked only once, since thousands of others may link to it.
func (f *File) linkedHeading(n int) Heading {
	if known, found := f.largeHeadings.Load(n); found {
		return withOwnParts(known.(Heading))
	}
	r := f.unlinked(n)
	heading := r.Heading
	heading.Parts = shortenParts(heading.Parts)
	if isLarge(r.MARC) {
		f.largeHeadings.Store(n, withOwnParts(heading))
	}
	return heading
}

// withOwnParts copies a heading, so that a caller's change does not reach the one that is kept.
func withOwnParts(h Heading) Heading {
	h.Parts = slices.Clone(h.Parts)
	return h
}

func isLarge(m *marc.Record) bool {
	const large, costOfAPart = 8 << 10, 32
	size := 0
	for i := range m.Fields {
		size += costOfAPart + len(m.Fields[i].Value)
		for _, s := range m.Fields[i].Subfields {
			size += costOfAPart + len(s.Value)
		}
	}
	return size > large
}

// shortenParts ends a heading with an ellipsis after 1,000 characters, since each link repeats it.
func shortenParts(parts []Part) []Part {
	left := 1000
	for i := range parts {
		length := utf8.RuneCountInString(parts[i].Text)
		if length > left {
			parts[i].Text = string([]rune(parts[i].Text)[:left]) + "…"
			parts[i].filing = parts[i].Text
			return parts[:i+1]
		}
		left -= length
	}
	return parts
}
