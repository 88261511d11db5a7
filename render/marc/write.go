package marc

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"slices"
	"strings"
	"unicode"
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

// AppendTagged appends a record as lines such as "210 02 $aPomorski muzej$cKotor".
// With a blank line between them, such records read back unchanged.
func AppendTagged(dst []byte, r *Record) []byte {
	lines := make([]string, len(r.Fields))
	for i := range r.Fields {
		lines[i] = taggedLine(&r.Fields[i])
	}
	// A leader, even an empty one, shows where a record of unusual order starts.
	usual := slices.ContainsFunc(lines, isHeading) && slices.IsSortedFunc(lines, func(a, b string) int { return cmp.Compare(a[0], b[0]) })
	if r.Leader != "" || !usual {
		dst = append(dst, "LDR "+protectSpace(toMnemonics(r.Leader))+"\n"...)
	}
	for _, line := range lines {
		dst = append(append(dst, line...), '\n')
	}
	return dst
}

func taggedLine(f *Field) string {
	if len(f.Subfields) == 0 {
		value := protectSpace(toMnemonics(f.Value))
		if line := f.Tag + " " + value; isControl(line) && !runningHead.MatchString(line) && !strings.HasPrefix(value, "{") {
			return line
		}
		return f.Tag + " " + nothing + value
	}
	var line strings.Builder
	line.WriteString(f.Tag + " " + strings.ReplaceAll(string(f.Ind1)+string(f.Ind2), " ", "#") + " ")
	previous := ""
	for _, s := range f.Subfields {
		piece := string(s.Code)
		if !unicode.IsLetter(s.Code) && !unicode.IsDigit(s.Code) {
			piece = codeMnemonic(s.Code)
		}
		if piece += toMnemonics(s.Value); previous != "" && isAmount(f.Tag, previous, piece) {
			line.WriteString(nothing)
		}
		line.WriteString("$" + piece)
		previous = piece
	}
	return line.String()
}

// protectSpace keeps a no-break space near the tag from being read as layout.
func protectSpace(s string) string { return strings.ReplaceAll(s, "\u00a0", codeMnemonic(0xa0)) }
