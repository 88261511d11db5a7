package site

import (
	"regexp"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/site/internal/page"
)

// A bannerFolder puts a banner on each page that is written to it. The frame
// cannot do that, since a user's edited copy of it may have no banner.
type bannerFolder struct {
	page.Folder
	banner []byte
}

// withStaffBanner returns out itself for a public site.
func withStaffBanner(out page.Folder, r *render.Renderer) (page.Folder, error) {
	if !r.Staff() {
		return out, nil
	}
	banner, err := r.Page(nil, "site/staff.html", nil)
	return bannerFolder{out, banner}, err
}

var bodyTag = regexp.MustCompile(`(?i)<body(\s[^>]*)?>`)

func (f bannerFolder) Write(path string, data []byte) error {
	if !strings.HasSuffix(path, ".html") {
		return f.Folder.Write(path, data)
	}
	at := 0
	if tag := bodyTag.FindIndex(data); tag != nil {
		at = tag[1]
	}
	return f.Folder.Write(path, slices.Concat(data[:at], f.banner, data[at:]))
}
