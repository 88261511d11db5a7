package rebuild

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/site/internal/address"
)

// Headings names the first few of the missing records. One whose heading cannot be read is named as in its address.
func (c *Comparison) Headings(r *render.Renderer, most int) (headings []string) {
	for _, p := range c.missing[:min(most, len(c.missing))] {
		var heading string
		_ = c.folder.ReadEarlier(p.file, func(text []byte) { // the name will do
			if !p.inPack() {
				heading = headingOf(r, text)
				return
			}
			section := byName(text)[p.name]
			record, _ := tagged(section)
			heading = cmp.Or(headingOf(r, []byte(record)), title(section))
		})
		headings = append(headings, cmp.Or(heading, p.name))
	}
	return headings
}

func headingOf(r *render.Renderer, text []byte) string {
	file, err := authority.Read(marc.NewReader(bytes.NewReader(text), ""), authority.Options{})
	if err != nil {
		return ""
	}
	entry, err := r.Entry(file.Record(0))
	if err != nil {
		return ""
	}
	return entry.Heading
}

// KeepPages is called when the new site is written, in the earlier one's layout and with its packs.
// It keeps each earlier page that the new site lacks, in every language: a
// missing record's page and download, or its section of a pack. They are part
// of the new site, and so the next rebuild finds them again.
func (c *Comparison) KeepPages(packs int) error {
	missing := map[string][]string{} // the names in each file
	further := address.Edition{Layout: address.Packed, Folder: "further/", Packs: packs}
	for _, p := range c.missing {
		if missing[p.file] = append(missing[p.file], p.name); p.inPack() { // a further language has other packs
			pack, _, _ := strings.Cut(further.Translate(p.file+"#id-"+p.name), "#")
			missing[further.Folder+pack] = append(missing[further.Folder+pack], p.name)
		}
	}
	written := map[string]bool{}
	for _, f := range c.folder.Files() {
		written[f.Path] = true
	}
	for path := range c.folder.Earlier() {
		atRoot := path[max(0, strings.Index(path, "records/")):]
		// A copy of the library's own file is no page, and may be one that must no longer be published.
		isPage := strings.HasSuffix(path, ".html") && !strings.Contains("/"+path, "/files/")
		names := missing[atRoot]
		if atRoot != path && address.IsPack(atRoot) {
			names = slices.Sorted(slices.Values(missing[further.Folder+atRoot]))
		}
		switch {
		case !written[path] && (isPage || names != nil):
			c.folder.Keep(path)
		case names != nil && address.IsPack(atRoot):
			if err := c.keepSections(path, names); err != nil {
				return err
			}
		}
	}
	return nil
}

// keepSections copies sections from the earlier pack into the new one, each to its place in the order of names.
func (c *Comparison) keepSections(path string, names []string) error {
	var pack []byte
	var earlier map[string][]byte
	if err := c.folder.ReadStaged(path, func(text []byte) { pack = bytes.Clone(text) }); err != nil || pack == nil {
		return err
	}
	if err := c.folder.ReadEarlier(path, func(text []byte) { earlier = byName(bytes.Clone(text)) }); err != nil {
		return err
	}
	present := sections(pack)
	var whole []byte
	copied := 0
	for _, name := range names {
		at := len(pack)
		if next := slices.IndexFunc(present, func(s section) bool { return s.name > name }); next >= 0 {
			at = present[next].start
		} else if len(present) > 0 {
			at = present[len(present)-1].end
		}
		at = max(at, copied)
		whole, copied = append(append(whole, pack[copied:at]...), earlier[name]...), at
	}
	return c.folder.Rewrite(path, append(whole, pack[copied:]...))
}
