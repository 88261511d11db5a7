package match

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

// A tally counts the results of texts whose right record is known.
type tally struct{ texts, certain, probable, ambiguous, wrongProbable, wrongCertain, otherKind, twins int }

// add matches the text of a heading among the records of its kind. right is the id of its record, which is empty
// if the file lacks it. It also counts how often, with no kind given, the text is certainly one of another kind.
func (c *tally) add(t *testing.T, m *Matcher, h *authority.Heading, right string) {
	t.Helper()
	text := m.renderer.Heading(h)
	match := m.Name(text, h.Entity)
	if ofAnyKind := m.Name(text); ofAnyKind.Result.IsCertain() && ofAnyKind.ID != match.ID && ofAnyKind.ID != right {
		c.otherKind++
	}
	c.texts++
	switch {
	case match.Result.IsCertain() && match.ID == right:
		c.certain++
	case match.Result.IsCertain():
		c.wrongCertain++
		t.Errorf("%q is %s, but its record is %q", match.Text, brief(match), right)
	case match.Result == Probable && match.ID == right:
		c.probable++
	case match.Result == Probable:
		c.wrongProbable++
	case match.Result == Ambiguous:
		c.ambiguous++
	}
}

// TestNoCertainResultIsWrongInRealFiles logs the figures of docs/matching.md.
func TestNoCertainResultIsWrongInRealFiles(t *testing.T) {
	paths, _ := filepath.Glob("../../../shared/data/*/*")
	if len(paths) == 0 || testing.Short() {
		t.Skip("it needs the libraries' files beside the checkout, and some seconds")
	}
	var linked, leaving, removed tally
	for _, path := range paths {
		src := marc.Open(path)
		file, err := authority.Read(src, authority.Options{Fail: func(*marc.Error) {}})
		if err := errors.Join(err, src.Close()); err != nil {
			t.Fatal(err)
		}
		t.Run(filepath.Base(path), func(t *testing.T) {
			matchRelated(t, file, &linked, &leaving)
			matchRemoved(t, file, &removed)
		})
	}
	t.Logf("related headings whose id is in the file: %+v", linked)
	t.Logf("related headings whose id is not:         %+v", leaving)
	t.Logf("headings of records that were taken out:  %+v", removed)
	if linked.certain < linked.texts*9/10 {
		t.Errorf("only %d of %d related headings were found for certain", linked.certain, linked.texts)
	}
}

// matchRelated matches the text alone of each 5XX that has an id. The id tells the right record.
func matchRelated(t *testing.T, file *authority.File, linked, leaving *tally) {
	m := matcherFor(t, file)
	for n := range file.Len() {
		record := file.Record(n)
		for _, related := range record.Related {
			ids := idsOfTracing(record, &related)
			if len(ids) == 0 {
				continue
			}
			if right := recordWithAny(file, ids); right != "" {
				linked.add(t, m, &related.Heading, right)
			} else {
				leaving.add(t, m, &related.Heading, "")
			}
		}
	}
}

// idsOfTracing reads the ids in the field that a related heading comes from, which it knows by its tag and first words.
func idsOfTracing(record *authority.Record, related *authority.Tracing) []string {
	code := '3'
	if record.Dialect == authority.MARC21 {
		code = '0'
	}
	var ids []string
	for _, f := range record.MARC.Fields {
		lacks := func(p authority.Part) bool {
			return !slices.ContainsFunc(f.Subfields, func(s marc.Subfield) bool {
				return s.Code == p.Code && parseName(s.Value).exact == parseName(p.Text).exact
			})
		}
		if f.Tag != related.Tag || slices.ContainsFunc(related.Parts, lacks) {
			continue
		}
		if ids != nil { // two fields read alike
			return nil
		}
		for _, s := range f.Subfields {
			if s.Code == code {
				ids = append(ids, s.Value)
			}
		}
	}
	return ids
}

func recordWithAny(file *authority.File, ids []string) string {
	for _, id := range ids {
		if n, found := file.Find(id); found {
			return file.ID(n)
		}
		if n, found := file.Survivor(id); found {
			return file.ID(n)
		}
	}
	return ""
}

var withoutBrackets = strings.NewReplacer("[", "", "]", "")

// matchRemoved matches the headings of each fifth of a file against the rest.
func matchRemoved(t *testing.T, file *authority.File, removed *tally) {
	const parts = 5
	for part := range parts {
		rest, err := authority.NewFile(func(yield func(*authority.Record, error) bool) {
			for n := range file.Len() {
				if n%parts != part && !yield(file.Record(n), nil) {
					return
				}
			}
		}, authority.Options{})
		if err != nil {
			t.Fatal(err)
		}
		m := matcherFor(t, rest)
		spelling := func(r *authority.Record) string {
			return string(r.Heading.Entity) + withoutBrackets.Replace(m.renderer.Heading(&r.Heading))
		}
		remaining := map[string]bool{}
		for n := range rest.Len() {
			remaining[spelling(rest.Record(n))] = true
		}
		for n := part; n < file.Len(); n += parts {
			switch record := file.Record(n); {
			case !isUsable(record):
			case remaining[spelling(record)]: // the file has the heading twice, and so does not lack it
				removed.twins++
			default:
				removed.add(t, m, &record.Heading, "")
			}
		}
	}
}
