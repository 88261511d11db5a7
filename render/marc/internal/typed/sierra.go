package typed

import "regexp"

// sierra is the MARC display of Sierra and Millennium. A long field goes on in
// an indented line, and the staff's view has a letter for its group before each tag:
//
//	LEADER 00000nz   2200000n  4500
//	100 1  Smith, Ann,|d1900-1980
//	670    Her Poems, 1950:|btitle page (Ann
//	       Smith)
type sierra struct {
	*impliedCode                // nil if even the first $a of a field has its code
	group        *regexp.Regexp // gives a line without the letter of its group
}

var (
	groupApart  = regexp.MustCompile(`^[a-z_][ \t]{1,2}(\d{3}[ \t].*)$`)
	groupJoined = regexp.MustCompile(`^[a-z_][ \t]{0,2}(\d{3}(?:[ \t]|\d[\d ]).*)$`)
)

func recogniseSierra(s *sample) layout {
	// A wrapped line may start with "f1900 " too, so a letter against a tag counts only if the first field has one.
	l := sierra{group: groupApart}
	if groupJoined.MatchString(s.firstMatch(startingTag)) {
		l.group = groupJoined
	}
	lines := make([]string, len(s.lines))
	groupedWithCodes := 0
	for i, line := range s.lines {
		lines[i] = l.lessGroup(line)
		if lines[i] != line && explicitFirstA.MatchString(lines[i]) {
			groupedWithCodes++
		}
	}
	l.impliedCode = recogniseImpliedCode(lines, s.tables)
	if l.impliedCode != nil || l.group == groupJoined && groupedWithCodes > s.tagged {
		return l
	}
	return nil
}

func (l sierra) lessGroup(line string) string {
	if m := l.group.FindStringSubmatch(line); m != nil {
		return m[1]
	}
	return line
}

func (l sierra) classify(line string) (string, lineRole) {
	line = l.lessGroup(line)
	if l.impliedCode == nil { // the rest is tagged text
		return line, unclaimed
	}
	return l.impliedCode.classify(line)
}
