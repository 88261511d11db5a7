package authority

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/internal/garbled"
	"kazalka/render/internal/schema"
)

var garbledFindings = map[garbled.Cause]string{
	garbled.WrongSet:    "garbled.wrong-set",
	garbled.Escaped:     "garbled.escaped",
	garbled.LooseAccent: "garbled.loose-accent",
	garbled.Lost:        "garbled.lost",
}

// checkGarbled finds text of headings, tracings and notes that was spoiled before it came here.
func (c *checker) checkGarbled() {
	for i := range c.record.MARC.Fields {
		row := checkedRow(c.schema, &c.record.MARC.Fields[i])
		if row != nil && (row.Role.IsAccessPoint() || row.Role == schema.Note || row.Role == schema.StaffNote) {
			c.checkGarbledField(i, row)
		}
	}
}

// checkGarbledField names a field's first spoiled subfield, and offers to mend them all.
func (c *checker) checkGarbledField(field int, row *schema.Field) {
	f := &c.record.MARC.Fields[field]
	var isPerson bool
	if row.Kind != nil {
		_, isPerson = nameForms[row.Kind.Pattern]
	}
	var d draft
	var originals map[int]string
	isLost := false
	for i, s := range f.Subfields {
		if s.Code < 'a' { // a digit is the code of a number or a code
			continue
		}
		text := norm.NFC.String(s.Value)
		found, isSpoiled := garbled.Find(text, garbled.Context{
			Language: c.record.Language, IsSurname: isPerson && s.Code == 'a',
		})
		if !isSpoiled {
			continue
		}
		if originals == nil {
			originals = map[int]string{}
			shown, original := differingWords(text, found)
			d = c.report("garbled-text", field, garbledFindings[found.Cause],
				"code", string(s.Code), "text", shown, "original", original)
		}
		originals[i], isLost = found.Original, isLost || found.Cause == garbled.Lost
	}
	if originals != nil && !isLost {
		mended := c.copyOf(field)
		for i, original := range originals {
			mended.Subfields[i].Value = original
		}
		d.offer(mended)
	}
}

// differingWords shortens a long text and its original to a few words, from the first one that is spoiled.
func differingWords(text string, found garbled.Finding) (shown, original string) {
	const mostWords = 6
	words, originals := strings.Split(text, " "), strings.Split(found.Original, " ")
	if len(words) <= mostWords {
		return text, found.Original
	}
	isSpoiled := func(i int) bool {
		if found.Cause == garbled.Lost {
			_, isLost := garbled.Find(words[i], garbled.Context{})
			return isLost || strings.Contains(words[i], "???")
		}
		return i >= len(originals) || words[i] != originals[i]
	}
	first := 0
	for first < len(words)-mostWords && !isSpoiled(first) {
		first++
	}
	excerpt := func(words []string) string {
		from, to := min(first, len(words)), min(first+mostWords, len(words))
		text := strings.Join(words[from:to], " ")
		if from > 0 {
			text = "… " + text
		}
		if to < len(words) {
			text += " …"
		}
		return text
	}
	return excerpt(words), excerpt(originals)
}
