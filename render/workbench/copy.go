package workbench

import (
	"archive/zip"
	"bytes"
	"encoding/json"
	"errors"
	"io/fs"
	"path"
	"regexp"
	"slices"
	"strings"

	"kazalka/render/message"
	"kazalka/render/workbench/internal/carried"
)

var settingsElement = regexp.MustCompile(`<script type="application/json" id="site-settings">([^<]*)</script>`)

// displayFiles are the files of a templates folder that entries and handouts are made with.
var displayFiles = []string{
	"*.tmpl", "*.html", "*.css", "styles/*.tmpl", "print/*.html", "print/*.css", "locales/*/*.toml", "locales/*/*/*.toml",
}

// Copy returns a copy of the file kazalka-workbench.html that displays and
// checks as a site does: with the language, style, templates, RulesOff and Privacy of o.
// It never holds o.File, and shows nothing that is meant for staff.
func Copy(file []byte, o Options) ([]byte, error) {
	at := settingsElement.FindSubmatchIndex(file)
	if at == nil {
		return nil, message.New("workbench.not-the-file")
	}
	s := carried.Settings{
		Language: o.Render.Language, Style: o.Render.Style, RulesOff: o.RulesOff, HasSite: o.HasSite,
		Private: o.Privacy.Private, Public: o.Privacy.Public, HideSuppressed: o.Privacy.HideSuppressed,
	}
	if own := o.Render.Templates; own != nil {
		var err error
		if s.Templates, err = zipDisplayFiles(own); err != nil {
			return nil, message.New("file.unreadable", "cause", err)
		}
	}
	encoded, err := json.Marshal(s) // which escapes <
	return slices.Concat(file[:at[2]], encoded, file[at[3]:]), err
}

func zipDisplayFiles(own fs.FS) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, pattern := range displayFiles {
		names, _ := fs.Glob(own, pattern) // fails only on a malformed pattern
		for _, name := range names {
			if strings.HasPrefix(path.Base(name), ".") {
				continue
			}
			data, err1 := fs.ReadFile(own, name)
			member, err2 := archive.Create(name)
			if err := errors.Join(err1, err2); err != nil {
				return nil, err
			}
			if _, err := member.Write(data); err != nil {
				return nil, err
			}
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}
