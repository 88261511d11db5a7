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
	id := slices.IndexFunc(r.Fields, func(f Field) bool { return f.Tag == "000" && len(f.Subfields) == 0 && f.Value != "" })
	has001 := id >= 0 && slices.ContainsFunc(r.Fields, func(f Field) bool { return f.Tag == "001" && len(f.Subfields) == 0 })
	if dst = append(dst, "<record"...); has001 {
		dst = append(appendEscaped(append(dst, ` id="`...), r.Fields[id].Value), '"')
	}
	if dst = append(dst, ">\n"...); r.Leader == "" {
		dst = append(dst, suppliedMark...)
	}
	var leader [leaderLength]byte
	dst = append(appendEscaped(append(dst, "<leader>"...), string(appendWholeLeader(leader[:0], r))), "</leader>\n"...)
	if id >= 0 && !has001 {
		dst = append(dst, suppliedMark+`<controlfield tag="001">`...)
		dst = append(appendEscaped(dst, r.Fields[id].Value), "</controlfield>\n"...)
	}
	for i := range r.Fields {
		f := &r.Fields[i]
		if i == id {
			continue
		}
		if len(f.Subfields) == 0 {
			dst = append(appendEscaped(append(dst, `<controlfield tag="`...), f.Tag), `">`...)
			dst = append(appendEscaped(dst, f.Value), "</controlfield>\n"...)
			continue
		}
		dst = appendEscaped(append(dst, `<datafield tag="`...), f.Tag)
		dst = appendCharacter(append(dst, `" ind1="`...), max(f.Ind1, ' '))
		dst = append(appendCharacter(append(dst, `" ind2="`...), max(f.Ind2, ' ')), `">`...)
		for _, s := range f.Subfields {
			dst = append(appendCharacter(append(dst, `<subfield code="`...), s.Code), `">`...)
			dst = append(appendEscaped(dst, s.Value), "</subfield>"...)
		}
		dst = append(dst, "</datafield>\n"...)
	}
	return append(dst, "</record>\n"...)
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
		dst = append(typed.AppendLeader(dst, r.Leader), '\n')
	}
	markSpace := mostStartWithSpace(r.Fields)
	for i := range r.Fields {
		dst = append(appendField(dst, &r.Fields[i], markSpace), '\n')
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

func mostStartWithSpace(fields []Field) bool {
	var data, spaced int
	for i := range fields {
		if subfields := fields[i].Subfields; len(subfields) > 0 {
			if data++; strings.HasPrefix(subfields[0].Value, " ") {
				spaced++
			}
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
