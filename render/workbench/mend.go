package workbench

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"kazalka/render/marc"
	"kazalka/render/message"
)

// taggedLine matches a data field as the program writes it.
var taggedLine = regexp.MustCompile(`(?m)^\d{3} .. +\$[^$]`)

// markup matches XML and JSON.
var markup = regexp.MustCompile(`^\s*[<{[]`)

// mend returns the typed text with one finding mended.
//
// The text may be in any layout that the reader knows. So small edits of the
// field's own lines are tried, and one is taken only if the whole text then
// reads as it did, but for the mend.
func (r *request) mend() (any, error) {
	typed, err := r.readTyped(r.body)
	if err != nil {
		return nil, err
	}
	renderer, err := r.typedRenderer(typed)
	if err != nil {
		return nil, err
	}
	findings := r.checkTyped(typed, renderer)
	number := r.query.Get("finding")
	at := slices.IndexFunc(findings, func(f finding) bool { return strconv.Itoa(f.Number) == number })
	if at < 0 || findings[at].Mend == nil {
		return nil, message.New("workbench.nothing-to-mend")
	}
	f := findings[at]
	wanted := typed.fields()
	old := wanted[f.record][f.Field]
	if f.Mend.Field == nil {
		wanted[f.record] = slices.Delete(wanted[f.record], f.Field, f.Field+1)
	} else {
		wanted[f.record][f.Field] = *f.Mend.Field
	}
	readsAsWanted := func(text string) bool {
		again, err := r.readTyped([]byte(text))
		if err != nil || len(again.faults) > len(typed.faults) {
			return false
		}
		return slices.EqualFunc(again.fields(), wanted, sameFields)
	}
	before, own, after := cutField(string(r.body), old.Line, typed.nextFieldLine(old.Line))
	for _, edited := range edits(own, markup.Match(r.body), old, f.Mend.Field) {
		if text := before + edited + after; edited != own && readsAsWanted(text) {
			return map[string]string{"text": text}, nil
		}
	}
	return nil, message.New("workbench.cannot-mend")
}

// fields returns the fields of each record.
func (rd *reading) fields() (all [][]marc.Field) {
	for n := range rd.len() {
		all = append(all, rd.file.Record(n).MARC.Fields)
	}
	return all
}

// nextFieldLine returns the first line after the given one in which a field or a fault starts, or 0.
func (rd *reading) nextFieldLine(line int) (next int) {
	consider := func(other int) {
		if other > line && (next == 0 || other < next) {
			next = other
		}
	}
	for _, f := range slices.Concat(rd.fields()...) {
		consider(f.Line)
	}
	for _, f := range rd.faults {
		consider(f.Place.Line)
	}
	return next
}

// sameFields compares the content of fields, and not the lines that they stand in.
func sameFields(a, b []marc.Field) bool {
	return slices.EqualFunc(a, b, func(a, b marc.Field) bool {
		sameHead := a.Tag == b.Tag && a.Ind1 == b.Ind1 && a.Ind2 == b.Ind2
		return sameHead && a.Value == b.Value && slices.Equal(a.Subfields, b.Subfields)
	})
}

// cutField cuts text around the field that starts in the line first. The field ends before the
// line next, or before a blank line. Lines count from 1.
func cutField(text string, first, next int) (before, own, after string) {
	lines := strings.SplitAfter(text, "\n")
	if first < 1 || first > len(lines) {
		return text, "", ""
	}
	end := first
	for end < len(lines) && end+1 != next && strings.TrimSpace(lines[end]) != "" {
		end++
	}
	return strings.Join(lines[:first-1], ""), strings.Join(lines[first-1:end], ""), strings.Join(lines[end:], "")
}

// edits returns ways to turn the text of one field into that of another, the smallest first.
// If mended is nil, the field is to go.
func edits(text string, isMarkup bool, old marc.Field, mended *marc.Field) (all []string) {
	switch {
	case mended == nil && isMarkup: // there the lines of a field may hold more than the field
		return nil
	case mended == nil:
		return []string{""}
	}
	for _, c := range changes(text, isMarkup, old, *mended) {
		all = append(all, c.atEachPlace(text)...)
	}
	if taggedLine.MatchString(text) {
		lineEnd := text[len(strings.TrimRight(text, "\n")):]
		all = append(all, taggedField(*mended)+lineEnd)
	}
	return all
}

// A change replaces one piece of text by another.
type change struct{ from, to string }

// atEachPlace returns a version of text for each place at which the change can be made.
func (c change) atEachPlace(text string) (versions []string) {
	const most = 24 // each is read again with the whole editor
	for at := 0; len(versions) < most; at++ {
		found := strings.Index(text[at:], c.from)
		if found < 0 {
			break
		}
		at += found
		versions = append(versions, text[:at]+c.to+text[at+len(c.from):])
	}
	return versions
}

// changes lists replacements in a field's text, of which one may make the mend. None has an empty from.
func changes(text string, isMarkup bool, old, mended marc.Field) (all []change) {
	if len(old.Subfields) == len(mended.Subfields) {
		for i, s := range old.Subfields {
			if value := mended.Subfields[i].Value; s.Value != value && s.Value != "" {
				all = append(all, change{s.Value, value})
			}
		}
	}
	from, to := difference(taggedField(old), taggedField(mended))
	// The reader forgives broken markup, so there only a whole quoted value may change.
	if isMarkup {
		quoted := func(value string) string { return `"` + strings.ReplaceAll(value, "#", " ") + `"` }
		return append(all, change{quoted(from), quoted(to)})
	}
	// Each layout has its own sign for a blank indicator, and for the start of a subfield.
	blanks := []string{"#", "_", " ", "□", `\`}
	if strings.HasPrefix(text, "=") { // MarcEdit's
		blanks = []string{`\`}
	}
	for _, blank := range blanks {
		for _, delimiter := range []string{"$", "$$", "‡", "ǂ", "|"} {
			signs := strings.NewReplacer("#", blank, "$", delimiter)
			each := change{signs.Replace(from), signs.Replace(to)}
			if !slices.Contains(all, each) {
				all = append(all, each)
			}
		}
	}
	return all
}

// difference returns two texts without the start and the end that they share. It leaves a character of the first.
func difference(first, second string) (string, string) {
	a, b := []rune(first), []rune(second)
	for len(a) > 1 && len(b) > 1 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 1 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return string(a), string(b)
}

// taggedField returns a field as one tagged line.
func taggedField(f marc.Field) string {
	lines := strings.Split(string(marc.AppendTagged(nil, &marc.Record{Fields: []marc.Field{f}})), "\n")
	return lines[len(lines)-2] // after any line for a leader
}
