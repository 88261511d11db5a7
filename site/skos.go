package site

import (
	"errors"
	"fmt"

	"kazalka/site/internal/publish"
)

const (
	skosPath     = "skos.ttl"
	skosPagePath = "skos.html"
	skosBytes    = 20 << 20 // well within cloudflareFileBytes
)

type skosData struct {
	Frame frame
	Files []skosFile
}

type skosFile struct{ URL, Size string }

func (b *builder) newSKOS() *series {
	s := &series{out: b.out, name: "skos-%d.ttl", limit: skosBytes}
	for _, p := range prefixes {
		s.header += fmt.Sprintf("@prefix %s: <%s> .\n", p[0], p[1])
	}
	s.header += "\n"
	return s
}

// finishSKOS writes the concept scheme: with the concepts if one file holds them, and otherwise with the list of their files.
func (b *builder) finishSKOS(s *series) (err error) {
	o := &b.options
	text := fmt.Appendf(nil, "%s<%s> a skos:ConceptScheme ;\n  dct:title %s", s.header, o.BaseURL+homePath, appendQuoted(nil, o.Title))
	if o.Institution != "" {
		text = appendQuoted(append(text, " ;\n  dct:publisher "...), o.Institution)
	}
	if o.LicenceURL != "" {
		text = appendIRI(append(text, " ;\n  dct:license "...), "", escapeIRI(o.LicenceURL))
	}
	if len(s.files) > 0 {
		err = s.flush()
	}
	for _, f := range s.files {
		text = appendIRI(append(text, " ;\n  dct:hasPart "...), o.BaseURL, f.Path)
	}
	text = append(append(text, " .\n\n"...), s.text[min(len(s.header), len(s.text)):]...)

	page := &skosData{Frame: b.frame(b.renderer.Word("site.skos"), skosPagePath)}
	for _, f := range append([]publish.File{{Path: skosPath, Size: int64(len(text))}}, s.files...) {
		size := fmt.Sprintf("%d kB", (f.Size+999)/1000)
		if f.Size > 2e6 {
			size = fmt.Sprintf("%.0f MB", float64(f.Size)/1e6)
		}
		page.Files = append(page.Files, skosFile{f.Path, size})
	}
	return errors.Join(err, b.out.Write(skosPath, text), b.writePage(skosPagePath, "site/skos.html", page))
}
