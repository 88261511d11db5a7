package browse

import (
	"slices"
	"sort"

	"kazalka/render/authority"
)

// placeOf returns where a page of another language's index starts in this one, whose alphabet may differ.
func (x *Index) placeOf(p *indexPage, other *Index) string {
	i := slices.IndexFunc(x.sections, func(s *section) bool { return s.name == p.section.name })
	if i < 0 {
		return First(x.headings, x.renderer)
	}
	pages := x.sections[i].pages
	key := x.keyOf(p.lines[0], other)
	// A key that comes after all others belongs on the last page, so that one is not tested.
	target := pages[sort.Search(len(pages)-1, func(i int) bool { return x.lastKey(pages[i]) >= key })]
	if x.line(target.lines[0]).Key == key {
		return target.path
	}
	return target.path + "#from-" + hexKey(key)
}

// keyOf files a line of another language's index in this one's alphabet.
func (x *Index) keyOf(number int32, other *Index) string {
	line := other.line(number)
	record := x.headings.File.Record(line.Record)
	heading := &record.Heading
	for _, forms := range [][]authority.Tracing{record.Parallel, record.Variants} {
		for i := range forms {
			if string(other.renderer.Alphabet().AppendKey(nil, &forms[i].Heading)) == line.Key {
				heading = &forms[i].Heading
			}
		}
	}
	return string(x.renderer.Alphabet().AppendKey(nil, heading))
}
