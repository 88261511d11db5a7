package marc

import (
	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// MarcXchange 2 nests the fields of a name and title inside an embeddeddata
// element. They are read as UNIMARC writes them: a $1 with the tag and
// indicators, and then that field's subfields.
type embedding struct {
	inEmbeddedData bool
	embeddedField  string // the open element inside it
	embeddedTag    string
}

// startEmbedded reports whether it has dealt with the start tag.
func (x *xmlReader) startEmbedded(t *xmlToken) bool {
	switch {
	case x.field != "datafield" || x.inSubfield:
		return false
	case !x.inEmbeddedData:
		x.inEmbeddedData = t.is("embeddeddata")
		return x.inEmbeddedData
	case x.embeddedField != "" || !t.is("datafield") && !t.is("controlfield"):
		return false
	}
	x.embeddedField, x.embeddedTag = string(t.name), x.decode(t.attribute("tag"), true)
	if !scan.IsTag(x.embeddedTag) {
		x.fail(message.New("xml.bad-tag", "tag", scan.Quote(x.embeddedTag)))
	}
	if t.is("datafield") {
		first, second := scan.Indicator(x.decode(t.attribute("ind1"), true)), scan.Indicator(x.decode(t.attribute("ind2"), true))
		x.draft.addSubfield(Subfield{'1', x.embeddedTag + string(first) + string(second)})
	}
	return true
}

// endEmbedded reports whether it has dealt with the end tag.
func (x *xmlReader) endEmbedded(t *xmlToken) bool {
	switch {
	case x.embeddedField == "controlfield" && t.is("controlfield"):
		x.draft.addSubfield(Subfield{'1', x.embeddedTag + string(x.text)})
		x.embeddedField = ""
	case x.embeddedField == "datafield" && t.is("datafield"):
		x.checkStrayText()
		x.embeddedField = ""
	case x.embeddedField == "" && x.inEmbeddedData && t.is("embeddeddata"):
		x.checkStrayText()
		x.inEmbeddedData = false
	default:
		return false
	}
	return true
}
