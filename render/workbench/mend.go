package workbench

import (
	"iter"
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
	at := slices.IndexFunc(findings, func(f finding) bool { return strconv.Itoa(f.Number) == r.query.Get("finding") })
	if at < 0 || findings[at].Mend == nil {
		return nil, message.New("workbench.nothing-to-mend")
	}
	f, wanted := findings[at], typed.fields()
	fields := wanted[f.record]
	old := fields[f.Field]
	if f.Mend.Field == nil {
		wanted[f.record] = slices.Delete(fields, f.Field, f.Field+1)
	} else {
		fields[f.Field] = *f.Mend.Field
	}
	if before, own, after := cutField(string(r.body), old.Line, typed.nextFieldLine(old.Line)); own != "" {
		for edited := range edits(own, markup.Match(r.body), old, f.Mend.Field) {
			if edited == own {
				continue
			}
			text := before + edited + after
			again, err := r.readTyped([]byte(text))
			if err == nil && len(again.faults) <= len(typed.faults) && slices.EqualFunc(again.fields(), wanted, sameFields) {
				return map[string]string{"text": text}, nil
			}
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

func sameFields(a, b []marc.Field) bool {
	return slices.EqualFunc(a, b, func(a, b marc.Field) bool {
		return a.Tag == b.Tag && a.Ind1 == b.Ind1 && a.Ind2 == b.Ind2 && a.Value == b.Value &&
			slices.Equal(a.Subfields, b.Subfields)
	})
}

// cutField cuts out the lines from first to the one before next, or to a blank one. Lines count from 1.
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

// edits yields ways to turn the text of one field into that of another, the smallest first.
// If mended is nil, the field is to go.
func edits(text string, isMarkup bool, old marc.Field, mended *marc.Field) iter.Seq[string] {
	return func(yield func(string) bool) {
		if mended == nil {
			if !isMarkup { // in which a field's lines may hold more than the field
				yield("")
			}
			return
		}
		const mostPlaces = 24
		for _, change := range changes(text, isMarkup, old, *mended) {
			for at, tried := 0, 0; tried < mostPlaces; at, tried = at+1, tried+1 {
				found := strings.Index(text[at:], change.from)
				if found < 0 {
					break
				}
				if at += found; !yield(text[:at] + change.to + text[at+len(change.from):]) {
					return
				}
			}
		}
		if taggedLine.MatchString(text) {
			yield(taggedField(*mended) + text[len(strings.TrimRight(text, "\n")):])
		}
	}
}

type change struct{ from, to string }

// changes lists replacements in a field's text, of which one may make the mend. None has an empty from.
func changes(text string, isMarkup bool, old, mended marc.Field) (all []change) {
	if len(old.Subfields) == len(mended.Subfields) {
		for i, s := range old.Subfields {
			if value := mended.Subfields[i].Value; s.Value != value && s.Value != "" {
				all = append(all, change{s.Value, value})
			}
		}
	}
	from, to := []rune(taggedField(old)), []rune(taggedField(mended))
	for len(from) > 1 && len(to) > 1 && from[0] == to[0] {
		from, to = from[1:], to[1:]
	}
	for len(from) > 1 && len(to) > 0 && from[len(from)-1] == to[len(to)-1] {
		from, to = from[:len(from)-1], to[:len(to)-1]
	}
	// The reader forgives broken markup, so there only a whole quoted value may change.
	if isMarkup {
		quoted := func(value []rune) string { return `"` + strings.ReplaceAll(string(value), "#", " ") + `"` }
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
			if each := (change{signs.Replace(string(from)), signs.Replace(string(to))}); !slices.Contains(all, each) {
				all = append(all, each)
			}
		}
	}
	return all
}

func taggedField(f marc.Field) string {
	lines := strings.Split(string(marc.AppendTagged(nil, &marc.Record{Fields: []marc.Field{f}})), "\n")
	return lines[len(lines)-2] // after any line for a leader
}
