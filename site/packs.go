package site

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"slices"

	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

// mostPackBytes is what a reader should have to download, compressed, to open a record.
// Tests lower it.
var mostPackBytes = 100_000

// choosePacks returns the number of packs for the manifest. Addresses depend on it, so a packed
// site keeps its number, and gets it again after a time in the pages layout.
func (b *builder) choosePacks() (int, error) {
	if b.Packs == 0 {
		return b.earlier.Packs, nil
	}
	if b.head.Layout != address.Packed {
		return 0, message.New("site.packs-without-layout")
	}
	earlier := cmp.Or(b.earlier.Packs, address.UsualPacks)
	if b.earlier.Layout == address.Packed && b.Packs != earlier {
		return 0, message.New("site.packs-fixed", "dir", b.dir, "packs", earlier)
	}
	if b.Packs == address.UsualPacks {
		return 0, nil
	}
	return b.Packs, nil
}

// advisePacks tells the maker of a new site how many packs would keep them small, if they are not.
// It judges by a pack that nine in ten are no larger than, since a few hold a record with very many links.
func (b *builder) advisePacks(files []page.File, read func(path string) ([]byte, error)) ([]string, error) {
	packs := slices.DeleteFunc(slices.Clone(files), func(f page.File) bool { return !address.IsPack(f.Path) })
	if len(packs) == 0 {
		return nil, nil
	}
	slices.SortFunc(packs, func(a, b page.File) int {
		return cmp.Or(cmp.Compare(a.Size, b.Size), cmp.Compare(a.Path, b.Path))
	})
	text, err := read(packs[len(packs)*9/10].Path)
	if err != nil {
		return nil, err
	}
	download := compressedSize(text)
	present := cmp.Or(b.head.Packs, address.UsualPacks)
	enough := present
	for size := download; size > mostPackBytes && enough < address.MostPacks; size /= 2 {
		enough *= 2
	}
	if enough == present {
		return nil, nil
	}
	return []string{b.Messages.Say("site.large-packs", "size", download/1000, "packs", enough)}, nil
}

func compressedSize(text []byte) int {
	var compressed bytes.Buffer
	w := gzip.NewWriter(&compressed)
	_, _ = w.Write(text) // a Buffer takes any bytes
	_ = w.Close()
	return compressed.Len()
}
