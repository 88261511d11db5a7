package marc

import (
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/typed"
)

// XMLHeader and XMLFooter enclose the records of [AppendXML].
const (
	XMLHeader = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<collection xmlns=\"http://www.loc.gov/MARC21/slim\">\n"
	XMLFooter = "</collection>\n"
)

// suppliedMark stands before an element that the record itself lacks. Other
// programs ignore it, and a [Reader] restores the record as it was.
const suppliedMark = "<?kazalka supplied?>"

// AppendXML appends a record as a MARCXML element, a field a line. A character
// that XML forbids becomes U+FFFD.
//
// MARCXML needs a leader and has no field 000. So a record without a leader is
// given one, and an id in a control field 000 is written as the control field
// 001. Where the record has that too, the id is an attribute of the record.
func AppendXML(dst []byte, r *Record) []byte {
	isID := func(f Field) bool { return f.Tag == "000" && len(f.Subfields) == 0 && f.Value != "" }
	isControl001 := func(f Field) bool { return f.Tag == "001" && len(f.Subfields) == 0 }
	id := slices.IndexFunc(r.Fields, isID)
	idIsAttribute := id >= 0 && slices.ContainsFunc(r.Fields, isControl001)
	if idIsAttribute {
		dst = appendBetween(dst, `<record id="`, r.Fields[id].Value, "\">\n")
	} else {
		dst = append(dst, "<record>\n"...)
	}
	if r.Leader == "" {
		dst = append(dst, suppliedMark...)
	}
	var memory [leaderLength]byte
	leader := appendWholeLeader(memory[:0], r)
	dst = appendBetween(dst, "<leader>", string(leader), "</leader>\n")
	if id >= 0 && !idIsAttribute {
		dst = append(dst, suppliedMark...)
		dst = appendXMLField(dst, &Field{Tag: "001", Value: r.Fields[id].Value})
	}
	for i := range r.Fields {
		if i != id {
			dst = appendXMLField(dst, &r.Fields[i])
		}
	}
	return append(dst, "</record>\n"...)
}

func appendXMLField(dst []byte, f *Field) []byte {
	if len(f.Subfields) == 0 {
		dst = appendBetween(dst, `<controlfield tag="`, f.Tag, `">`)
		return appendBetween(dst, "", f.Value, "</controlfield>\n")
	}
	dst = appendBetween(dst, `<datafield tag="`, f.Tag, `" ind1="`)
	dst = appendCharacter(dst, max(f.Ind1, ' '))
	dst = append(dst, `" ind2="`...)
	dst = appendCharacter(dst, max(f.Ind2, ' '))
	dst = append(dst, `">`...)
	for _, s := range f.Subfields {
		dst = append(dst, `<subfield code="`...)
		dst = appendCharacter(dst, s.Code)
		dst = appendBetween(dst, `">`, s.Value, "</subfield>")
	}
	return append(dst, "</datafield>\n"...)
}

// appendBetween appends a text, escaped, between two pieces of markup.
func appendBetween(dst []byte, before, text, after string) []byte {
	dst = append(dst, before...)
	dst = appendEscaped(dst, text)
	return append(dst, after...)
}

var xmlEscapes = ['>' + 1]string{
	'\t': "&#x9;", '\n': "&#xA;", '\r': "&#xD;", '"': "&#34;", '&': "&amp;", '\'': "&#39;", '<': "&lt;", '>': "&gt;",
}

// mayNeedEscape holds the bytes of xmlEscapes, the controls, and the first byte of U+FFFE and U+FFFF.
var mayNeedEscape = func() (set [256]bool) {
	for c := range set {
		set[c] = c < ' ' || c == 0xef || c <= '>' && xmlEscapes[c] != ""
	}
	return set
}()

func appendEscaped(dst []byte, text string) []byte {
	plain := 0
	for plain < len(text) && !mayNeedEscape[text[plain]] {
		plain++
	}
	dst = append(dst, text[:plain]...)
	for _, r := range text[plain:] {
		switch {
		case r <= '>' && xmlEscapes[r] != "":
			dst = append(dst, xmlEscapes[r]...)
		case r < ' ' || r == 0xfffe || r == 0xffff:
			dst = append(dst, "\ufffd"...)
		default:
			dst = utf8.AppendRune(dst, r)
		}
	}
	return dst
}

func appendCharacter(dst []byte, r rune) []byte {
	if r < utf8.RuneSelf && !mayNeedEscape[byte(r)] {
		return append(dst, byte(r))
	}
	return appendEscaped(dst, string(r))
}

// AppendTagged appends a record as lines such as "210 02 $aPomorski muzej$cKotor".
// With a blank line between them, such records read back unchanged. To that end,
// a record whose fields would not show where it starts and ends, as one with no
// heading, gets an LDR line even if it has no leader.
func AppendTagged(dst []byte, r *Record) []byte {
	if r.Leader != "" || !standsAlone(r.Fields) {
		dst = typed.AppendLeader(dst, r.Leader)
		dst = append(dst, '\n')
	}
	markSpace := mostStartWithSpace(r.Fields)
	for i := range r.Fields {
		dst = appendField(dst, &r.Fields[i], markSpace)
		dst = append(dst, '\n')
	}
	return dst
}

// usualSubfields is as many as can be converted without allocation.
const usualSubfields = 16

func appendField(dst []byte, f *Field, markSpace bool) []byte {
	var subfields [usualSubfields]typed.Subfield
	field := toTyped(f, subfields[:0])
	return typed.AppendField(dst, &field, markSpace)
}

// mostStartWithSpace reports whether most data fields have a space after their first code, as a staff view has.
func mostStartWithSpace(fields []Field) bool {
	var data, spaced int
	for i := range fields {
		subfields := fields[i].Subfields
		if len(subfields) == 0 {
			continue
		}
		data++
		if strings.HasPrefix(subfields[0].Value, " ") {
			spaced++
		}
	}
	return 2*spaced > data
}

// standsAlone reports whether the fields, between blank lines, are read as one record.
func standsAlone(fields []Field) bool {
	var outline typed.Outline
	var subfields [usualSubfields]typed.Subfield
	for i := range fields {
		field := toTyped(&fields[i], subfields[:0])
		if !outline.Continue(&field) {
			return false
		}
	}
	return outline.HasHeading()
}
