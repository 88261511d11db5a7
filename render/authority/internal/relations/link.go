package relations

import (
	"strings"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// Links returns the ids by which a tracing names its target, as they are recorded.
// isForeign is set if they belong to another list.
func Links(f *marc.Field, row *schema.Field) (ids []string, isForeign bool) {
	hasLink := fields.Subfield(f, row, schema.Link) != ""
	hasBareNumber := false
	for _, s := range f.Subfields {
		switch row.Meaning(s.Code) {
		case schema.Link:
			ids = appendID(ids, s.Value)
			hasBareNumber = hasBareNumber || s.Code == '3' // MARC 21's $0 names its own list
		case schema.Embedded:
			if id, isID := strings.CutPrefix(s.Value, "001"); isID {
				ids = appendID(ids, id)
			}
		case schema.Extension, schema.Language:
			isKohasID := row.Role == schema.Related && tidy.IsDigits(s.Value) && s.Value != "0"
			if isKohasID && !hasLink {
				ids = appendID(ids, s.Value)
			}
		}
	}
	return ids, hasBareNumber && fields.Subfield(f, row, schema.System) != ""
}

func appendID(ids []string, id string) []string {
	id = strings.TrimSpace(id)
	if isPlaceholder := strings.HasPrefix(id, "<"); isPlaceholder {
		return ids
	}
	return appendText(ids, id)
}

// IsHiddenMapping reports whether the $w of a 7XX says that it is not to be displayed.
func IsHiddenMapping(f *marc.Field, row *schema.Field) bool {
	control := fields.Subfield(f, row, schema.TracingControl)
	return control != "" && strings.IndexByte("abc", control[0]) >= 0
}

// Match says how the heading of a 7XX compares with the record's: "exact", "close", "broader", "narrower" or
// "related". A relationship that the schema does not know is no equivalence, since = would then be a guess.
func Match(f *marc.Field, row *schema.Field, d *schema.Dialect) string {
	match := "close"
	for _, s := range f.Subfields {
		text := fields.DesignatorText(s, row)
		code := d.Designator(text)
		switch {
		case code != nil && code.Mapping != "":
			return code.Mapping
		case code != nil && (code.Kin == "broader" || code.Kin == "narrower"):
			return code.Kin
		case text != "" && !tidy.IsDigits(text): // a relator code repeats the heading's own
			match = "related"
		}
	}
	return match
}
