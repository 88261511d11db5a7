package skos

import (
	"errors"
	"fmt"

	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
	"kazalka/site/internal/quote"
	"kazalka/site/internal/series"
)

const (
	xsdDate    = "http://www.w3.org/2001/XMLSchema#date"
	schemePath = "skos.ttl"
	fileBytes  = 20 << 20 // well within what Cloudflare Pages takes
)

// A Scheme describes the authority file as a whole.
type Scheme struct{ BaseURL, Title, Publisher, LicenceURL string }

// Files are the Turtle files of a site.
type Files struct {
	scheme Scheme
	parts  series.Series
}

// NewFiles starts the files of a scheme.
func NewFiles(out page.Folder, scheme Scheme) *Files {
	f := &Files{scheme: scheme, parts: series.Series{Out: out, Name: "skos-%d.ttl", Limit: fileBytes}}
	for _, p := range append([]prefix{{"rdfs", rdfs}}, prefixes...) {
		f.parts.Header += fmt.Sprintf("@prefix %s: <%s> .\n", p.name, p.iri)
	}
	f.parts.Header += "\n"
	return f
}

// Add takes the concepts in Turtle with the number turn, as [series.Series.Add] does.
func (f *Files) Add(turn int, turtle []byte) error { return f.parts.Add(turn, turtle) }

// Finish writes the concept scheme: with the concepts if one file holds them, and otherwise with the list
// of their files. It returns all the files. modified is the latest date of change as YYYY-MM-DD, or "".
func (f *Files) Finish(modified string) (written []page.File, err error) {
	s := &f.scheme
	text := fmt.Appendf(nil, "%s<%s> a skos:ConceptScheme ;\n  dct:title ", f.parts.Header, s.BaseURL+address.Home)
	text = quote.Append(text, s.Title)
	if s.Publisher != "" {
		text = quote.Append(append(text, " ;\n  dct:publisher "...), s.Publisher)
	}
	if s.LicenceURL != "" {
		text = appendIRI(append(text, " ;\n  dct:license "...), "", address.EscapeIRI(s.LicenceURL))
	}
	if modified != "" {
		text = fmt.Appendf(text, " ;\n  dct:modified %q^^<%s>", modified, xsdDate)
	}
	if len(f.parts.Files()) > 0 {
		err = f.parts.Flush()
	}
	for _, part := range f.parts.Files() {
		text = appendIRI(append(text, " ;\n  dct:hasPart "...), s.BaseURL, part.Path)
	}
	text = append(text, " .\n\n"...)
	text = append(text, f.parts.Unwritten()...)
	written = append([]page.File{{Path: schemePath, Size: int64(len(text))}}, f.parts.Files()...)
	return written, errors.Join(err, f.parts.Out.Write(schemePath, text))
}
