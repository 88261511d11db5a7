package format

import (
	"strings"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/authority/internal/checks"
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
func (c *Checker) checkGarbled() {
	for i := range c.record.MARC.Fields {
		if row := checkedRow(c.schema, c.field(i)); row != nil && holdsWords(row) {
			c.checkGarbledField(i, row)
		}
	}
}

func holdsWords(row *schema.Field) bool {
	return row.Role.IsAccessPoint() || row.Role == schema.Note || row.Role == schema.StaffNote
}

func namesPerson(row *schema.Field) bool {
	if row.Kind == nil {
		return false
	}
	_, isName := nameForms[row.Kind.Pattern]
	return isName
}

// checkGarbledField names a field's first spoiled subfield, and offers to mend them all.
func (c *Checker) checkGarbledField(field int, row *schema.Field) {
	isPerson := namesPerson(row)
	var finding *checks.Finding
	var originals map[int]string // by the index of the subfield
	isLost := false
	for i, s := range c.field(field).Subfields {
		if s.Code < 'a' { // under a digit stands a number or a code
			continue
		}
		text := norm.NFC.String(s.Value)
		context := garbled.Context{Language: c.record.Language, IsSurname: isPerson && s.Code == 'a'}
		found, isSpoiled := garbled.Find(text, context)
		if !isSpoiled {
			continue
		}
		if finding == nil {
			shown, original := differingWords(text, found)
			finding = c.report.Add("garbled-text", field, garbledFindings[found.Cause],
				"code", string(s.Code), "text", shown, "original", original)
			originals = map[int]string{}
		}
		originals[i] = found.Original
		isLost = isLost || found.Cause == garbled.Lost
	}
	if finding != nil && !isLost {
		mended := c.record.CopyOf(field)
		for i, original := range originals {
			mended.Subfields[i].Value = original
		}
		finding.Offer(mended)
	}
}

// mostQuotedWords is as many words as a finding quotes of a long text.
const mostQuotedWords = 6

// differingWords shortens a long text and its original to a few words, from the first one that is spoiled.
func differingWords(text string, found garbled.Finding) (shown, original string) {
	words := strings.Split(text, " ")
	if len(words) <= mostQuotedWords {
		return text, found.Original
	}
	originals := strings.Split(found.Original, " ")
	isSpoiled := func(i int) bool {
		if found.Cause == garbled.Lost {
			_, isLost := garbled.Find(words[i], garbled.Context{})
			return isLost || strings.Contains(words[i], "???")
		}
		return i >= len(originals) || words[i] != originals[i]
	}
	first := 0
	for first < len(words)-mostQuotedWords && !isSpoiled(first) {
		first++
	}
	return excerpt(words, first), excerpt(originals, first)
}

// excerpt joins a few words from the first one, with an ellipsis where others are left out.
func excerpt(words []string, first int) string {
	from := min(first, len(words))
	to := min(first+mostQuotedWords, len(words))
	text := strings.Join(words[from:to], " ")
	if from > 0 {
		text = "… " + text
	}
	if to < len(words) {
		text += " …"
	}
	return text
}
