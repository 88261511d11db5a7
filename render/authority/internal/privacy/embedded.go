package privacy

import (
	"regexp"
	"slices"
	"strings"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// embeddingCode opens an embedded field in UNIMARC and COMARC. Its value is a tag, and indicators or a control field.
const embeddingCode = '1'

var webAddress = regexp.MustCompile(`^\s*https?://`)

// opensField takes any $1 for the start of a field, even one with no readable tag, unless it is a web address.
func opensField(s marc.Subfield) bool {
	return s.Code == embeddingCode && !webAddress.MatchString(s.Value)
}

// firstEmbedded returns the index of the subfield that opens the first embedded field, or the number of subfields.
func (s Source) firstEmbedded(f *marc.Field, row *schema.Field) int {
	if !s.Dialect.Embeds() || row.Meaning(embeddingCode) == schema.NumberURI {
		return len(f.Subfields)
	}
	return nextEmbedded(f.Subfields)
}

func nextEmbedded(subfields []marc.Subfield) int {
	if i := slices.IndexFunc(subfields, opensField); i >= 0 {
		return i
	}
	return len(subfields)
}

// appendEmbedded appends what is public of the fields that outer embeds. subfields start with a $1.
// An embedded subfield must be public in its own field, and in each field around it.
func (x *filter) appendEmbedded(kept []marc.Subfield, outer *Field, a access, subfields []marc.Subfield) []marc.Subfield {
	around := []string{outer.Tag}
	isAllowedAround := func(s marc.Subfield) bool {
		isHidden := func(tag string) bool { return x.Policy.subfield(tag, s.Code) == madePrivate }
		if slices.ContainsFunc(around, isHidden) {
			return false
		}
		listed := outer.Row.Subfield(s.Code)
		byDefault := a == open && (listed == nil || !listed.Private)
		return byDefault || x.Policy.subfield(outer.Tag, s.Code) == madePublic
	}
	for len(subfields) > 0 {
		opener := subfields[0]
		end := 1 + nextEmbedded(subfields[1:])
		inner := x.embeddedField(opener.Value, subfields[1:end], outer.Index)
		subfields = subfields[end:]

		// Nothing marks the end of an embedded field, so all that follows one which embeds may be inside it.
		embedsOthers := inner.Row != nil && inner.Row.Subfield(embeddingCode) != nil
		isPublic := x.admitEmbedded(&inner, embedsOthers)
		if embedsOthers && !isPublic {
			break
		}
		if isPublic {
			if isAllowedAround(opener) {
				kept = append(kept, marc.Subfield{Code: opener.Code, Value: publicOpener(opener.Value, inner.Row)})
			}
			kept = append(kept, keep(inner.Subfields, isAllowedAround)...)
		}
		if embedsOthers && !slices.Contains(around, inner.Tag) {
			around = append(around, inner.Tag)
		}
	}
	return kept
}

// embeddedField makes a field of a $1 and the subfields after it. Its tag is "$1" if it has no numeric one.
func (s Source) embeddedField(opener string, subfields []marc.Subfield, index int) Field {
	f := Field{Field: marc.Field{Tag: "$1", Ind1: ' ', Subfields: subfields}, Index: index}
	tag := fields.EmbeddedTag(opener)
	if tag == "" {
		return f
	}
	f.Tag = tag
	if len(opener) > len(tag) {
		f.Ind1 = rune(opener[len(tag)])
	}
	f.Row = s.Dialect.Field(tag)
	if f.Row == nil && fields.Block(tag) == s.Dialect.HeadingBlock {
		f.Row = fields.EmbeddedRow(s.Dialect, tag) // a kind of heading that the dialect's table lacks
	}
	return f
}

// admitEmbedded is admit for an embedded field. That may tell of anyone, so no death in the record frees its birthday.
func (x *filter) admitEmbedded(f *Field, embedsOthers bool) bool {
	a := x.accessTo(f)
	if a == closed {
		return false
	}
	hasOwnText := x.keepPublicSubfields(f, a) && x.cutBirth(f, anyone)
	return hasOwnText || embedsOthers
}

// publicOpener leaves of a data field's $1 the tag and the indicators. A control field has its value there.
func publicOpener(opener string, row *schema.Field) string {
	const tagAndIndicators = 5
	if characters := []rune(opener); !strings.HasPrefix(row.Tag, "00") && len(characters) > tagAndIndicators {
		return string(characters[:tagAndIndicators])
	}
	return opener
}
