package workbench

import (
	"errors"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/message"
)

// A dropped file with more records than this is taken for an export.
const mostDroppedForEditing = 10

// An opened file goes into the editor as Text, or is kept as the Export with that id.
type opened struct {
	Text     string `json:"text"`
	Findings string `json:"findings"` // on the file itself, which Text no longer shows
	Export   string `json:"export"`
}

// open reads a file. The parameter "as" is "text", "export", "handout", or empty to decide by the file's size.
func (r *request) open() (any, error) {
	name, as := r.query.Get("name"), r.query.Get("as")
	if as == "handout" {
		text, err := render.DecodeText(name, r.body)
		return opened{Text: text}, err
	}
	if as == "export" || as == "" && len(r.body) > mostTypedBytes {
		return r.openExport(name)
	}
	dialect, err := authority.ParseDialect(r.query.Get("dialect"))
	if err != nil {
		return nil, err
	}
	file, err := r.read(r.body, name, dialect, mostTypedRecords, nil)
	tooMany := errors.Is(err, errTooMany)
	switch {
	case as == "" && (tooMany || file.len() > mostDroppedForEditing):
		return r.openExport(name)
	case tooMany:
		return nil, message.New("workbench.too-many-records", "count", mostTypedRecords)
	case err != nil:
		return nil, err
	}
	// Saved work comes back as it was typed, half-typed lines too.
	text, err := render.DecodeText(name, r.body)
	if err == nil && taggedLine.MatchString(text) && !strings.ContainsAny(text, "\x00\x1d\x1e") {
		return opened{Text: text}, nil
	}
	if file.len() == 0 {
		return nil, file.whyEmpty(name)
	}
	var findings []finding
	for _, f := range file.faults {
		onFile := r.faultFinding(f)
		onFile.Message, onFile.Line, onFile.Place = r.catalog.Text(f.Error), 0, "" // its line is none of the editor's
		findings = append(findings, onFile)
	}
	renderer, err := r.typedRenderer(file)
	if err != nil {
		return nil, err
	}
	html, err := fragment(renderer, "findings", findings)
	return opened{Text: strings.TrimSuffix(file.tagged(), "\n"), Findings: html}, err
}

func (rd *reading) whyEmpty(name string) error {
	none := message.New("workbench.no-records", "name", name)
	if len(rd.faults) == 0 {
		return none
	}
	return errors.Join(none, rd.faults[0].Error)
}
