package authority

import (
	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/languages"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// value returns the first text that the record has where the schema puts the meaning, public or not, or "".
func (r *Record) value(meaning schema.Meaning) string {
	return fields.Value(r.MARC, r.Dialect.schema(), meaning)
}

var (
	block          = fields.Block
	leaderAt       = fields.LeaderAt
	isFamily       = fields.IsFamily
	embeddedFields = fields.Embedded
	embeddedRow    = fields.EmbeddedRow
	embeddedTag    = fields.EmbeddedTag
	clean          = tidy.Text
	isClean        = tidy.IsClean
	isDigits       = tidy.IsDigits
)

func subfield(f *marc.Field, row *schema.Field, meaning schema.Meaning) string {
	return fields.Subfield(f, row, meaning)
}

func languageTag(code string, d Dialect) string { return languages.Tag(code, d.schema()) }

func entityOf(f *marc.Field, row *schema.Field, entity string) Entity {
	return Entity(fields.EntityOf(f, row, entity))
}
