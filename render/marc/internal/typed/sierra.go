package typed

import "regexp"

// sierra is the MARC display of Sierra and Millennium. A long field goes on in
// an indented line, and the staff's view has a letter for its group before each tag:
//
//	LEADER 00000nz   2200000n  4500
//	100 1  Smith, Ann,|d1900-1980
//	670    Her Poems, 1950:|btitle page (Ann
//	       Smith)
type sierra struct{ *impliedCode }

var fieldGroup = regexp.MustCompile(`^[a-z_][ \t]{1,2}(\d{3}[ \t].*)$`)

func lessFieldGroup(line string) string {
	if m := fieldGroup.FindStringSubmatch(line); m != nil {
		return m[1]
	}
	return line
}

func recogniseSierra(s *sample) layout {
	lines := make([]string, len(s.lines))
	for i, line := range s.lines {
		lines[i] = lessFieldGroup(line)
	}
	if l := recogniseImpliedCode(lines, s.tables); l != nil {
		return sierra{l}
	}
	return nil
}

func (l sierra) classify(line string) (string, lineRole) {
	if text, role := l.impliedCode.classify(lessFieldGroup(line)); role != unclaimed {
		return text, role
	}
	return lessFieldGroup(line), unclaimed
}
