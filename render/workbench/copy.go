package workbench

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/overlay"
	"kazalka/render/message"
)

// carried are the settings of the site that a copy is published with. The copy holds them as JSON in its page.
// A copy may be older than the program that writes them, so members are only ever added.
type carried struct {
	Language  string   `json:"language"`
	Style     string   `json:"style"`
	RulesOff  []string `json:"rulesOff"`
	HasSite   bool     `json:"hasSite"`
	Templates []byte   `json:"templates"` // a zip archive, or nil

	Private        []string `json:"private"`
	Public         []string `json:"public"`
	HideSuppressed bool     `json:"hideSuppressed"`
}

// settingsElement matches the place in the page where a copy carries its settings.
var settingsElement = regexp.MustCompile(`<script type="application/json" id="site-settings">([^<]*)</script>`)

// displayFiles are the files of a templates folder that entries and handouts are made with.
var displayFiles = []string{
	"*.tmpl", "*.html", "*.css", "styles/*.tmpl", "print/*.html", "print/*.css",
	"locales/*/*.toml", "locales/*/*/*.toml",
}

// Copy returns a copy of the file kazalka-workbench.html that displays and
// checks as a site does: with the language, style, templates, RulesOff and Privacy of o.
// It never holds o.File, and shows nothing that is meant for staff.
func Copy(file []byte, o Options) ([]byte, error) {
	at := settingsElement.FindSubmatchIndex(file)
	if at == nil {
		return nil, message.New("workbench.not-the-file")
	}
	s := carried{
		Language: o.Render.Language, Style: o.Render.Style, RulesOff: o.RulesOff, HasSite: o.HasSite,
		Private: o.Privacy.Private, Public: o.Privacy.Public, HideSuppressed: o.Privacy.HideSuppressed,
	}
	if own := o.Render.Templates; own != nil {
		archive, err := zipDisplayFiles(own)
		if err != nil {
			return nil, message.New("file.unreadable", "cause", err)
		}
		s.Templates = archive
	}
	encoded, err := json.Marshal(s) // it escapes <, so no setting can end the element
	before, after := file[:at[2]], file[at[3]:]
	return slices.Concat(before, encoded, after), err
}

// OptionsOfCopy returns the Options that [Copy] has written into a page. settings is the text of the page's
// element "site-settings". The program inside the page starts with them.
func OptionsOfCopy(settings []byte) (Options, error) {
	var s carried
	if err := json.Unmarshal(settings, &s); err != nil {
		return Options{}, err
	}
	o := Options{
		Render:   render.Options{Language: s.Language, Style: s.Style},
		RulesOff: s.RulesOff,
		Privacy:  authority.Privacy{Private: s.Private, Public: s.Public, HideSuppressed: s.HideSuppressed},
		HasSite:  s.HasSite,
	}
	if s.Templates == nil {
		return o, nil
	}
	archive, err := zip.NewReader(bytes.NewReader(s.Templates), int64(len(s.Templates)))
	if err != nil {
		return Options{}, err
	}
	o.Render.Templates = archive
	return o, nil
}

// zipDisplayFiles packs the user's templates. The templates of the releases go with them, since
// the page needs those to tell the user's edits from what an upgrade has changed.
func zipDisplayFiles(own fs.FS) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	if err := addFiles(archive, own, displayFiles...); err != nil {
		return nil, err
	}
	if err := addFiles(archive, overlay.Archives, "releases/*"); err != nil {
		return nil, err
	}
	err := archive.Close()
	return out.Bytes(), err
}

// addFiles adds the files of a folder that match a pattern and are not hidden.
func addFiles(archive *zip.Writer, folder fs.FS, patterns ...string) error {
	for _, pattern := range patterns {
		names, _ := fs.Glob(folder, pattern) // fails only on a malformed pattern
		for _, name := range names {
			if strings.HasPrefix(path.Base(name), ".") {
				continue
			}
			data, err := fs.ReadFile(folder, name)
			if err != nil {
				return err
			}
			member, err := archive.Create(name)
			if err != nil {
				return err
			}
			if _, err := member.Write(data); err != nil {
				return err
			}
		}
	}
	return nil
}
