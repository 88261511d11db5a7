package site

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/publish"
)

// packsFile holds the number of packs of a site that has chosen one. Addresses depend on it.
const packsFile = "packs.txt"

// mostPackBytes is what a reader should have to download, compressed, to open a record.
// Tests lower it.
var mostPackBytes = 100_000

func validatePacks(packs int) error {
	if packs < address.UsualPacks || packs > address.MostPacks || bits.OnesCount(uint(packs)) != 1 {
		return message.New("site.bad-packs", "packs", packs)
	}
	return nil
}

// choosePacks returns the number of packs for address.Edition. A packed site keeps the number that it has.
func (b *rebuilding) choosePacks(earlier, layout address.Layout) (packs int, err error) {
	if layout != address.Packed {
		if b.Packs != 0 {
			err = message.New("site.packs-without-layout")
		}
		return 0, err
	}
	if packs = b.Packs; earlier == address.Packed {
		if packs, err = b.earlierPacks(); err != nil {
			return 0, err
		}
		if b.Packs != 0 && b.Packs != packs {
			return 0, message.New("site.packs-fixed", "dir", b.dir, "packs", packs)
		}
	}
	if packs <= address.UsualPacks {
		return 0, nil
	}
	return packs, b.folder.Write(packsFile, []byte(strconv.Itoa(packs)+"\n"))
}

func (b *rebuilding) earlierPacks() (packs int, err error) {
	if !b.folder.Had(packsFile) {
		return address.UsualPacks, nil
	}
	err = b.folder.ReadEarlier(packsFile, func(text []byte) {
		if n, err := strconv.Atoi(strings.TrimSpace(string(text))); err == nil && validatePacks(n) == nil {
			packs = n
		}
	})
	if packs = cmp.Or(packs, b.Packs); err == nil && packs == 0 {
		err = message.New("site.packs-lost", "dir", b.dir, "file", packsFile)
	}
	return packs, err
}

// advisePacks tells the maker of a new site how many packs would keep them small. It returns "" if they are.
// It judges by a pack that nine in ten are no larger than, since a few hold a record with very many links.
func (b *rebuilding) advisePacks(packs int) (advice string, err error) {
	files := slices.DeleteFunc(slices.Clone(b.folder.Files()), func(f publish.File) bool { return !address.IsPack(f.Path) })
	if len(files) == 0 {
		return "", nil
	}
	slices.SortFunc(files, func(a, b publish.File) int { return cmp.Or(cmp.Compare(a.Size, b.Size), cmp.Compare(a.Path, b.Path)) })
	var compressed bytes.Buffer
	err = b.folder.ReadStaged(files[len(files)*9/10].Path, func(text []byte) {
		w := gzip.NewWriter(&compressed)
		_, _ = w.Write(text) // a Buffer takes any bytes
		_ = w.Close()
	})
	packs = max(packs, address.UsualPacks)
	enough := packs
	for size := compressed.Len(); size > mostPackBytes && enough < address.MostPacks; size /= 2 {
		enough *= 2
	}
	if enough == packs {
		return "", err
	}
	return b.Messages.Say("site.large-packs", "size", compressed.Len()/1000, "packs", enough), err
}
