package marc

// MarcXchange 2 nests the fields of a name and title inside an embeddeddata
// element. They are read as UNIMARC writes them: a $1 with the tag and
// indicators, and then that field's subfields.
type embedding struct {
	inEmbeddedData bool
	embeddedField  string // the open element inside it
	embeddedTag    string
}

// startEmbedded reads the start tag of embeddeddata or of a field in it. It reports false for any other.
func (x *xmlReader) startEmbedded(t *xmlToken) bool {
	if x.field != "datafield" || x.inSubfield {
		return false
	}
	if !x.inEmbeddedData {
		x.inEmbeddedData = t.is("embeddeddata")
		return x.inEmbeddedData
	}
	isField := t.is("datafield") || t.is("controlfield")
	if !isField || x.embeddedField != "" {
		return false
	}
	x.embeddedField = string(t.name)
	x.embeddedTag = x.attribute(t, "tag")
	x.checkTag(x.embeddedTag)
	if t.is("datafield") {
		first, second := x.indicators(t)
		x.draft.addSubfield(Subfield{'1', x.embeddedTag + string(first) + string(second)})
	}
	return true
}

// endEmbedded reads the end tag of embeddeddata or of a field in it. It reports false for any other.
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
