package typed

import (
	"regexp"
	"strings"
)

// connexion is a record of OCLC Connexion. Its fixed field may stand above it, under labels:
//
//	ARN 2051
//	Rec stat c   Entered 19800702   Replaced 20110305071520.0
//	Type z   Upd status a   Enc lvl n   Source c
//	1001 Smith, Ann, ǂd 1900-1980
type connexion struct{ *impliedCode }

const connexionLabel = `(?:ARN|Rec stat|Entered|Replaced|Type|Upd status|Enc lvl|Source|Roman|Ref status|` +
	`Mod rec|Name use|Govt agn|Auth status|Subj use|Subj|Series|Auth/Ref|Geo subd|Ser use|Ser num|Name|Subdiv tp|Rules)`

var (
	// The value of a label is one code or a number.
	connexionFixed = regexp.MustCompile(`^(?:\s*` + connexionLabel + `:?(?:\s+(?:[\d.]+|\S))?(?:\s|$))+\s*$`)

	connexionNumber = regexp.MustCompile(`^\s*ARN:?\s+(\d+)\s*$`)
	connexionStatus = regexp.MustCompile(`Rec stat:?\s+([a-z])\b`)
)

func recogniseConnexion(s *sample) layout {
	var lines []string
	for _, line := range s.lines {
		if !connexionFixed.MatchString(line) {
			lines = append(lines, line)
		}
	}
	l := recogniseImpliedCode(lines, s.tables)
	if l == nil || l.delimiter == "|" {
		return nil
	}
	l.doubtful = l.doubtful && len(lines) == len(s.lines)
	return connexion{l}
}

// classify keeps the record's number and status. The other labels are of the 008, which is not rebuilt.
func (l connexion) classify(line string) (string, lineRole) {
	if !connexionFixed.MatchString(line) {
		return l.impliedCode.classify(line)
	}
	if m := connexionNumber.FindStringSubmatch(line); m != nil {
		return "000 " + m[1], controlField
	}
	if m := connexionStatus.FindStringSubmatch(line); m != nil {
		return "LDR " + newLeader(m[1][0], 'z', ' '), controlField
	}
	if len(strings.Fields(line)) == 1 { // it may as well be the last word of a note
		return line, unclaimed
	}
	return line, decoration
}
