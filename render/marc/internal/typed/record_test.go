package typed

import (
	"bufio"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/unicode/norm"

	"kazalka/render/marc/internal/charset"
)

// A result is all that a text is read as.
type result struct {
	fields   string // as tagged text, with a blank line between records
	leader   string // of the first record
	warnings string // their kinds, in order
	faults   []Note
}

func read(input string) (got result) {
	var records, warnings []string
	warn := func(n Note) { warnings = append(warnings, n.Kind) }
	decoder := &charset.Decoder{Forced: charset.UTF8, Ahead: func() string { return input }}
	reader := NewReader(bufio.NewReader(strings.NewReader(input)), decoder, warn)
	for {
		record, err := reader.Read()
		if err != nil {
			break
		}
		if len(records) == 0 {
			got.leader = record.Leader
		}
		var lines []string
		for _, f := range record.Fields {
			lines = append(lines, string(AppendField(nil, &f, false)))
		}
		records = append(records, strings.Join(lines, "\n"))
		for _, n := range record.Notes {
			warn(n)
		}
		got.faults = append(got.faults, record.Faults...)
	}
	got.fields = norm.NFC.String(strings.Join(records, "\n\n"))
	got.warnings = strings.Join(warnings, " ")
	return got
}

// A textCase gives what is read, if that differs from the input, and
// the kinds of the warnings other than that of inferred subfields.
type textCase struct{ input, want, warnings string }

func checkTexts(t *testing.T, cases []textCase) {
	t.Helper()
	for _, c := range cases {
		if c.want == "" {
			c.want = c.input
		}
		got := read(c.input)
		warnings := slices.DeleteFunc(strings.Fields(got.warnings), func(kind string) bool { return kind == "inferred-subfields" })
		if got.fields != c.want || len(got.faults) > 0 || strings.Join(warnings, " ") != c.warnings {
			t.Errorf("%q: %q, faults %v, warnings %v", c.input, got.fields, got.faults, warnings)
		}
		if !HoldsFields(c.input) {
			t.Errorf("%q is not recognised", c.input)
		}
	}
}
