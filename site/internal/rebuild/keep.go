package rebuild

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
	"kazalka/site/internal/pack"
	"kazalka/site/internal/page"
)

// chooseKept sets Kept and Exposed.
func (p *Plan) chooseKept() error {
	candidates := p.mayBeDamaged()
	earlier := p.in.Earlier.Head
	switch {
	case len(candidates) == 0:
		return nil
	case earlier.Unfinished || earlier.Protection.MayShowMoreThan(p.in.Head.Protection):
		p.Exposed = len(candidates)
		return nil
	case earlier.Layout != p.in.Head.Layout:
		return ErrOtherLayout
	}

	ids := slices.Collect(maps.Keys(p.awaiting))
	for _, record := range candidates {
		ids = append(ids, record.ID)
	}
	p.keptFiles = p.ownFiles(ids)
	present, exposed, err := p.inspect(ids)

	kept := map[string]bool{}
	for _, record := range candidates {
		if exposed[record.ID] {
			p.Exposed++
		} else if present[record.ID] {
			p.Kept = append(p.Kept, record)
			kept[record.ID] = true
		}
	}
	for id, survivor := range p.awaiting {
		_, inFile := p.find(id)
		if kept[survivor] && !inFile && !exposed[id] {
			kept[id] = true
		}
	}
	p.keptIDs = slices.Sorted(maps.Keys(kept))
	return err
}

// KeptIDs returns the ids at whose addresses the new site has what the earlier one had:
// those of Kept, and those that were merged into one of them.
func (p *Plan) KeptIDs() []string { return p.keptIDs }

// CopyKept writes the earlier files of the kept records to the new site, as they are.
// Their parts of packs are not files: whoever writes a pack gets them from KeptParts.
func (p *Plan) CopyKept(out page.Folder) error {
	for _, id := range p.keptIDs {
		for _, path := range p.keptFiles[id] {
			text, err := p.in.Earlier.Read(path)
			if err == nil && text != nil {
				err = out.Write(path, text)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

// KeptParts returns the parts of the earlier pack at a path from the site's root, by name.
func (p *Plan) KeptParts(path string) (map[string][]byte, error) {
	text, err := p.in.Earlier.Read(path)
	return pack.Parts(text), err
}

// ownFiles finds the earlier files that hold nothing but one of the records: its page, its download
// and its further pages of links. It passes over the languages that the new site lacks.
func (p *Plan) ownFiles(ids []string) map[string][]string {
	idAt := map[string]string{} // by a page's path less its ending
	for _, edition := range p.in.Head.Editions() {
		for _, id := range ids {
			file, _ := placeOf(address.Edition{Layout: address.Pages, Folder: edition.Folder}, id)
			idAt[strings.TrimSuffix(file, ".html")] = id
		}
	}
	files := map[string][]string{}
	for _, path := range p.in.Earlier.Files {
		stem, ending, _ := strings.Cut(path, ".")
		// The first pack of a folder has the path that the page of a record with the id 0 would have.
		isPack := p.in.Head.Layout == address.Packed && ending == "html"
		if id, found := idAt[stem]; found && !isPack {
			files[id] = append(files[id], path)
		}
	}
	return files
}

// inspect reads all that would be kept of some records. It tells which of them still have
// something in the folder, and which link to a withheld record, and so show its heading.
func (p *Plan) inspect(ids []string) (present, exposed map[string]bool, err error) {
	present = map[string]bool{}
	exposed = map[string]bool{}
	withheld := p.withheldAddresses()
	note := func(id string, text []byte) {
		if text != nil {
			present[id] = true
		}
		if linksToAny(text, withheld) {
			exposed[id] = true
		}
	}
	for id, paths := range p.keptFiles {
		for _, path := range paths {
			text, err := p.in.Earlier.Read(path)
			if err != nil {
				return nil, nil, err
			}
			note(id, text)
		}
	}
	for path, idByName := range packsOf(p.in.Head, ids) {
		parts, err := p.KeptParts(path)
		if err != nil {
			return nil, nil, err
		}
		for name, id := range idByName {
			note(id, parts[name])
		}
	}
	return present, exposed, nil
}

// packsOf sorts ids into the packs of all languages. In each pack, it gives them by their names.
func packsOf(site manifest.Head, ids []string) map[string]map[string]string {
	if site.Layout != address.Packed {
		return nil
	}
	packs := map[string]map[string]string{}
	for _, edition := range site.Editions() {
		for _, id := range ids {
			path, name := placeOf(edition, id)
			if packs[path] == nil {
				packs[path] = map[string]string{}
			}
			packs[path][name] = id
		}
	}
	return packs
}

// withheldAddresses returns those that the withheld records would have, from the root of any language.
func (p *Plan) withheldAddresses() map[string]bool {
	addresses := map[string]bool{}
	for _, edition := range p.in.Head.Editions() {
		for id := range p.withheld {
			addresses[edition.Of(id)] = true
		}
	}
	return addresses
}

var recordAddress = regexp.MustCompile(`records/[a-z2-7]{2}/[\w-]+\.html(#id-[\w-]+)?`)

func linksToAny(text []byte, addresses map[string]bool) bool {
	if len(addresses) == 0 {
		return false
	}
	for _, link := range recordAddress.FindAll(text, -1) {
		if addresses[string(link)] {
			return true
		}
	}
	return false
}
