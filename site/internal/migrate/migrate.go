// Package migrate reads a site's folder in format 1, whose manifest lists only files. That folder
// goes in, and out comes the site as a manifest of format 2 would describe it. This is the only
// package that learns about a site from its pages and downloads.
package migrate

import (
	"bytes"
	"cmp"
	"context"
	"path"
	"slices"
	"strconv"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
	"kazalka/site/internal/rebuild"
)

// packsFile held the number of packs of a site that had chosen one.
const packsFile = "packs.txt"

// Input is a folder in format 1, and the build that is to replace it.
type Input struct {
	Dir   string       // for errors
	Site  rebuild.Site // its Manifest has only Files
	File  *authority.File
	Packs int  // that the build asks for, or 0
	Staff bool // the build shows every field
	// Damaged says that the build would keep pages, so that it matters what they show.
	Damaged bool
}

// Folder describes the site. Format 1 does not say which settings protected it, so that is judged
// by what it shows. If the build would publish all of that, the site gets the build's own
// Protection. If not, or if that cannot be told, it gets the loosest, and no page of it is kept.
//
// revealed names the fields and subfields that stand nowhere on the site, and that the build
// would add to one of its records. The site's settings may have hidden them.
func Folder(ctx context.Context, in Input) (site rebuild.Site, revealed []string, err error) {
	m := &manifest.Manifest{Files: in.Site.Files, Format1: true}
	site = rebuild.Site{Manifest: m, Read: in.Site.Read}
	m.Layout = layoutOf(m.Files)
	if m.Layout == "" {
		return site, nil, nil
	}
	m.Languages = languagesOf(m.Files)
	if len(m.Languages) > 1 {
		m.Settings = []string{"languages"}
	}
	if m.Layout == address.Packed {
		site.Read = readingMarkedPacks(in.Site.Read)
		m.Packs, err = packsOf(in)
		if err != nil {
			return site, nil, err
		}
	}
	staff, err := isForStaff(in.Site)
	if err != nil {
		return site, nil, err
	}
	found, err := surveyRecords(ctx, in, m.Layout)
	if err != nil {
		return site, nil, err
	}
	m.Records = found.records
	if in.Damaged && !found.showsPrivate {
		m.Protection = manifest.NewProtection(in.File.Privacy(), false)
	}
	m.Protection.Staff = staff
	return site, found.revealedBy(in.File), nil
}

// layoutOf returns "" for a folder that has no records.
func layoutOf(files []string) address.Layout {
	if slices.ContainsFunc(files, isDownload) {
		return address.Pages
	}
	if slices.ContainsFunc(files, address.IsPack) {
		return address.Packed
	}
	return ""
}

func isDownload(file string) bool {
	matches, _ := path.Match("records/??/*.xml", file) // the pattern is well formed
	return matches
}

// languagesOf knows the further languages by their folders. The tag of the first is not known, and is "".
func languagesOf(files []string) []string {
	languages := []string{""}
	for _, file := range files {
		if folder, rest, _ := strings.Cut(file, "/"); rest == address.Home {
			languages = append(languages, folder)
		}
	}
	return languages
}

// packsOf returns the number for manifest.Head. If the folder has lost it, the build must name it.
func packsOf(in Input) (int, error) {
	if !in.Site.Has(packsFile) {
		return 0, nil
	}
	text, err := in.Site.Read(packsFile)
	if err != nil {
		return 0, err
	}
	packs, err := strconv.Atoi(string(bytes.TrimSpace(text)))
	if err != nil || !address.IsNumberOfPacks(packs) {
		packs = 0
	}
	if packs == 0 && in.Packs == 0 {
		return 0, message.New("site.packs-lost", "dir", in.Dir, "file", packsFile)
	}
	return cmp.Or(packs, in.Packs), nil
}

// isForStaff knows a site for staff by its home page, which no other site hides from search engines.
// Without a home page it cannot tell, and says yes.
func isForStaff(site rebuild.Site) (bool, error) {
	home, err := site.Read(address.Home)
	hasBanner := bytes.Contains(home, []byte(`class="staff-banner"`))
	isUnlisted := bytes.Contains(home, []byte(`<meta name="robots" content="noindex">`))
	return home == nil || hasBanner || isUnlisted, err
}

// readingMarkedPacks returns a function that reads as read does, but gives packs the marks of format 2.
func readingMarkedPacks(read func(string) ([]byte, error)) func(string) ([]byte, error) {
	return func(file string) ([]byte, error) {
		text, err := read(file)
		_, belowLanguage, _ := strings.Cut(file, "/")
		if address.IsPack(file) || address.IsPack(belowLanguage) {
			text = withMarkedParts(text)
		}
		return text, err
	}
}
