package workbench

import (
	"errors"
	"strings"

	"kazalka/render"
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

// open reads a file. The parameter "as" is "text", "export", "older", "handout",
// or empty to decide by the file's size.
func (r *request) open() (any, error) {
	name := r.query.Get("name")
	as := r.query.Get("as")
	if as == "handout" {
		text, err := render.DecodeText(name, r.body)
		return opened{Text: text}, err
	}
	if as == "older" {
		return r.openOlder(name)
	}
	decidesBySize := as == ""
	if as == "export" || decidesBySize && len(r.body) > mostTypedBytes {
		return r.openExport(name)
	}
	src, err := r.bodyAs(name)
	if err != nil {
		return nil, err
	}
	file, err := r.read(src, mostTypedRecords, nil)
	tooMany := errors.Is(err, errTooMany)
	switch {
	case decidesBySize && (tooMany || file.len() > mostDroppedForEditing):
		return r.openExport(name)
	case tooMany:
		return nil, message.New("workbench.too-many-records", "count", mostTypedRecords)
	case err != nil:
		return nil, err
	}
	return r.openForEditing(name, file)
}

// openForEditing gives the editor a file of tagged lines as it is, half-typed lines too.
// A file in any other layout or character set is rewritten as tagged lines.
func (r *request) openForEditing(name string, file *reading) (any, error) {
	const binarySigns = "\x00\x1d\x1e" // of ISO 2709
	text, err := render.DecodeText(name, r.body)
	if err == nil && taggedLine.MatchString(text) && !strings.ContainsAny(text, binarySigns) {
		return opened{Text: text}, nil
	}
	if file.len() == 0 {
		return nil, file.whyEmpty(name)
	}
	var findings []finding
	for _, f := range file.faults {
		onFile := r.faultFinding(f)
		// The lines of the file are not those of the editor, so the message names the place, and no link leads there.
		onFile.Message = r.catalog.Text(f.Error)
		onFile.Line = 0
		onFile.Place = ""
		findings = append(findings, onFile)
	}
	renderer, err := r.typedRenderer(file)
	if err != nil {
		return nil, err
	}
	html, err := fragment(renderer, "findings", findings)
	return opened{Text: strings.TrimSuffix(file.tagged(), "\n"), Findings: html}, err
}

// whyEmpty is the error for a file without records. It adds the first fault, which may be the cause.
func (rd *reading) whyEmpty(name string) error {
	none := message.New("workbench.no-records", "name", name)
	if len(rd.faults) == 0 {
		return none
	}
	return errors.Join(none, rd.faults[0].Error)
}
