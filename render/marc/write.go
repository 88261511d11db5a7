package marc

import (
	"bytes"
	"encoding/xml"
	"strings"
	"unicode/utf8"
)

// XMLHeader and XMLFooter enclose the records of [AppendXML].
const (
	XMLHeader = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n"
	XMLFooter = "</collection>\n"
)

// AppendXML appends a record as a MARCXML element.
func AppendXML(dst []byte, r *Record) []byte {
	b := bytes.NewBuffer(dst)
	// Markup and text alternate.
	write := func(pieces ...string) {
		for i, piece := range pieces {
			if i%2 == 0 {
				b.WriteString(piece)
			} else {
				_ = xml.EscapeText(b, []byte(piece)) // a Buffer does not fail
			}
		}
	}
	write("<record>\n")
	if r.Leader != "" {
		write("<leader>", r.Leader, "</leader>\n")
	}
	for _, f := range r.Fields {
		if len(f.Subfields) == 0 {
			write(`<controlfield tag="`, f.Tag, `">`, f.Value, "</controlfield>\n")
			continue
		}
		write(`<datafield tag="`, f.Tag, `" ind1="`, string(f.Ind1), `" ind2="`, string(f.Ind2), `">`)
		for _, s := range f.Subfields {
			write(`<subfield code="`, string(s.Code), `">`, s.Value, "</subfield>")
		}
		write("</datafield>\n")
	}
	write("</record>\n")
	return b.Bytes()
}

var (
	toMnemonics   = strings.NewReplacer("$", "{dollar}", "{", "{lcub}", "\n", "{lf}", "\r", "{cr}")
	fromMnemonics = strings.NewReplacer("{dollar}", "$", "{lcub}", "{", "{lf}", "\n", "{cr}", "\r")
)

// AppendTagged appends a record as lines such as "210 02 $aPomorski muzej$cKotor".
func AppendTagged(dst []byte, r *Record) []byte {
	if r.Leader != "" {
		dst = append(dst, "LDR "+r.Leader+"\n"...)
	}
	for _, f := range r.Fields {
		dst = append(dst, f.Tag+" "...)
		if len(f.Subfields) == 0 {
			dst = append(dst, toMnemonics.Replace(f.Value)...)
		} else {
			dst = append(dst, strings.ReplaceAll(string(f.Ind1)+string(f.Ind2), " ", "#")+" "...)
		}
		for _, s := range f.Subfields {
			dst = append(utf8.AppendRune(append(dst, '$'), s.Code), toMnemonics.Replace(s.Value)...)
		}
		dst = append(dst, '\n')
	}
	return dst
}
