package diff

import (
	"cmp"
	"html/template"
	"io/fs"

	"kazalka/render"
	"kazalka/render/internal/paper"
)

// A Bulletin is the head of a printed list of changes.
type Bulletin struct {
	Title       string // the locale's words for "Changes to the authority file" if empty
	Institution string
	Old, New    string // what the two exports are called
	Letter      bool   // for Letter paper, and not A4

	OldChanged, NewChanged string // the [Snapshot.LastChange] of each export; may be empty
	Logo                   string // the name of a picture in Pictures; may be empty
	Pictures               fs.FS
}

// bulletinData is the data of print/bulletin.html.
type bulletinData struct {
	Title, Institution     string
	Old, New               string
	OldChanged, NewChanged string
	Logo                   template.URL
	Paper                  template.CSS
	Sections               []section
}

// CheckLogo reports a logo that cannot be read. [Bulletin.Page] leaves such a logo out.
func (b Bulletin) CheckLogo() error {
	_, err := paper.Logo(b.Pictures, b.Logo)
	return err
}

// Page returns the bulletin as one self-contained HTML page, which package handout can print.
func (b Bulletin) Page(changes []Change, r *render.Renderer) ([]byte, error) {
	logo, _ := paper.Logo(b.Pictures, b.Logo) // a bulletin is of use without its logo
	data := &bulletinData{
		Title:       cmp.Or(b.Title, r.Word("diff.title")),
		Institution: b.Institution,
		Old:         b.Old,
		New:         b.New,
		OldChanged:  b.OldChanged,
		NewChanged:  b.NewChanged,
		Logo:        logo,
		Paper:       "a4",
		Sections:    sections(changes, r),
	}
	if b.Letter {
		data.Paper = "letter"
	}
	page, err := r.Page(nil, "print/bulletin.html", data)
	return paper.KeepDatesWhole(page), err
}
