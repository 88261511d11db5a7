package typed

import (
	"regexp"
	"slices"
)

// A layout is the way in which one system writes records as lines. A line that
// the text's layout does not claim is read as tagged text, "210 02 $aName", so
// that a person may add a field to what she has pasted.
type layout interface {
	// classify says what a line is, and returns the part of it that counts.
	classify(line string) (text string, role lineRole)
	// parse reads a line that starts a field, joined with those that continue it.
	parse(t *Reader, f *textField) (Field, error)
}

// selfEvident is embedded in the layouts that need no sample, since each of their lines shows what it is.
type selfEvident struct{}

func (selfEvident) classify(line string) (string, lineRole) { return line, unclaimed }

// A grouper is a layout that shows for itself where records end.
type grouper interface {
	sameRecord(previous, f *textField) bool
}

// A finisher is a layout that completes a record once all its fields are read.
type finisher interface {
	finish(r *Record, first *textField)
}

// A lineRole says what a line is.
type lineRole int

const (
	unclaimed      lineRole = iota // the layout does not know it, so it is read as tagged text
	startsField                    // the layout's parse reads it
	controlField                   // the text is a tag or LDR, a space, and the value as it is
	continuesField                 // it is joined to the line above with a space
	addsSubfield                   // it is joined with nothing between
	betweenRecords
	decoration // it holds nothing of a record
	notAField  // it is skipped with a warning
)

// recognisers each return their layout if the sample is written in it, and
// otherwise nil. The most distinctive come first.
var recognisers = []func(*sample) layout{
	recogniseSymphony,
	recogniseIRBIS,
	recogniseKoha,
	recogniseConnexion,
	recogniseSierra,
	recogniseSpreadsheet,
	recogniseAlephView,
	recogniseStaffView,
}

// recognise returns nil for tagged text.
func recognise(s *sample) layout {
	for _, recogniser := range recognisers {
		if l := recogniser(s); l != nil {
			return l
		}
	}
	return nil
}

// A sample is the start of a text, by which its layout is recognised.
type sample struct {
	lines  []string // not blank, and with U+FFFD for the letters of a code page
	tagged int      // how many are tagged text, such as "210 02 $aName"
	tables tables
}

// sampleLines is enough to get past a title page, and keeps small files quick.
const sampleLines = 200

// startingTag finds the tag near the start of a line, in any layout.
var startingTag = regexp.MustCompile(`^[\s"'.#=]*(?:[a-z_]\s{0,2})?(\d{3})(?:[^\d]|\d\d?\D)`)

func newSample(head string) *sample {
	s := new(sample)
	var tags []string
	for line := range headLines(head) {
		if len(s.lines) == sampleLines {
			break
		}
		if isBlank(line) {
			continue
		}
		s.lines = append(s.lines, line)
		if isPlainField(line) {
			s.tagged++
		}
		field, _ := cutExampleNumber(tidy(line))
		if m := startingTag.FindStringSubmatch(field); m != nil {
			tags = append(tags, m[1])
		}
	}
	s.tables = tablesOfTags(tags)
	return s
}

// count returns how many of the sample's lines match.
func (s *sample) count(pattern *regexp.Regexp) (n int) {
	for _, line := range s.lines {
		if pattern.MatchString(line) {
			n++
		}
	}
	return n
}

func (s *sample) has(pattern *regexp.Regexp) bool {
	return slices.ContainsFunc(s.lines, pattern.MatchString)
}

// firstMatch returns the first line that matches, or "".
func (s *sample) firstMatch(pattern *regexp.Regexp) string {
	if i := slices.IndexFunc(s.lines, pattern.MatchString); i >= 0 {
		return s.lines[i]
	}
	return ""
}
