// Package checktest lets the tests of the checks write their records as tagged text.
package checktest

import (
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

// Read reads records that are typed as text. An empty dialect is detected.
func Read(t *testing.T, d authority.Dialect, records string) *authority.File {
	t.Helper()
	src := marc.NewReader(strings.NewReader(records), "test")
	file, err := authority.Read(src, authority.Options{Dialect: d, KeepHeadless: true})
	if err != nil {
		t.Fatalf("%q: %v", records, err)
	}
	return file
}

// A Case is a dialect, which may be empty, some records, and what is said of their findings, joined by commas.
type Case = [3]string

// Expect checks the records of each case, and compares what describe says of each finding.
func Expect(t *testing.T, describe func(authority.Finding) string, cases []Case) {
	t.Helper()
	for _, c := range cases {
		dialect, records, want := authority.Dialect(c[0]), c[1], c[2]
		var all []string
		for _, f := range Read(t, dialect, records).Check(authority.CheckOptions{}) {
			all = append(all, describe(f))
		}
		if got := strings.Join(all, ", "); got != want {
			t.Errorf("%s %q:\ngot  %s\nwant %s", dialect, records, got, want)
		}
	}
}

// Rule describes a finding as in "warning stale-heading".
func Rule(f authority.Finding) string { return f.Severity + " " + f.Rule }

// Message describes a finding by what it says.
func Message(f authority.Finding) string { return f.Message }

// Remedy describes a finding by its advice.
func Remedy(f authority.Finding) string { return f.Remedy }

// Mend describes a finding by the field that it offers, as tagged text, or by "remove" or "none".
func Mend(f authority.Finding) string {
	switch {
	case f.Mend == nil:
		return "none"
	case f.Mend.Field == nil:
		return "remove"
	}
	text := marc.AppendTagged(nil, &marc.Record{Fields: []marc.Field{*f.Mend.Field}})
	lines := strings.Split(strings.TrimSpace(string(text)), "\n")
	return lines[len(lines)-1]
}
