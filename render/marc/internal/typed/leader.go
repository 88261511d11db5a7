package typed

import (
	"fmt"
	"regexp"
	"strings"
)

const leaderLength = 24

var (
	leaderLine = regexp.MustCompile(`^(?:LDR|LEADER)(?:[ \t](.*))?$`)
	// labelledLeader is a leader as catalogues show it: under the tag 000, or after a word in small letters.
	labelledLeader = regexp.MustCompile(`^(?:000|[Ll]eader|LDR|LEADER)\s+(\S.*)$`)
	// leaderParts gives what wholeLeader names. It allows for a web page that shows each run of blanks as one space.
	leaderParts = regexp.MustCompile(`^(?:([\d ]{5})| ?)([a-z]{2})([a-z ]{0,3}?)22([\d ]{5}| )(.{0,3}?)(45..|45.?)$`)
	shownBlanks = strings.NewReplacer("^", " ", "#", " ", "\\", " ", "-", " ", "_", " ", "*", " ")
)

// wholeLeader returns a leader that was copied from a screen with all its 24
// positions. ok is false if the text does not have the shape of a leader.
func wholeLeader(shown string) (leader string, ok bool) {
	leader = strings.TrimRight(shownBlanks.Replace(strings.TrimSpace(shown)), " ")
	m := leaderParts.FindStringSubmatch(leader)
	if m == nil {
		return shown, false
	}
	length, statusAndType, codes, address, levels, entryMap := m[1], m[2], m[3], m[4], m[5], m[6]
	// Of the positions 7 to 9, a bibliographic record has codes in the first, and an authority record in the last.
	if isBibliographic := statusAndType[1] < 'x'; isBibliographic {
		codes = fmt.Sprintf("%-3s", codes)
	}
	return fmt.Sprintf("%5s%s%3s22%5s%-3s%-4s", length, statusAndType, codes, address, levels, entryMap), true
}

// cutShownLeader finds a leader in a line that a catalogue shows, with a label or alone.
func cutShownLeader(line string) (leader string, ok bool) {
	const longestLine = 2 * leaderLength
	if len(line) > longestLine || !strings.Contains(line, "22") || !strings.Contains(line, "45") {
		return "", false
	}
	if m := labelledLeader.FindStringSubmatch(line); m != nil {
		line = m[1]
	}
	return wholeLeader(line)
}

// newLeader is for a layout that shows only some positions of MARC 21's leader.
func newLeader(status, kind, level byte) string {
	return fmt.Sprintf("00000%c%c%c a2200000n  4500", status, kind, level)
}

// isLeaderAs000 tells the leader that Koha and others show under the tag 000 from an id.
func isLeaderAs000(line string) bool {
	if !strings.HasPrefix(line, "000") {
		return false
	}
	_, ok := cutShownLeader(plainSpaces(line))
	return ok
}

// RestoreLeader puts back the blanks of a leader in which a web page has left one of each run.
func RestoreLeader(leader string) string {
	if leader == "" || len(leader) >= leaderLength {
		return leader
	}
	if restored, ok := wholeLeader(leader); ok && !strings.HasPrefix(restored, leader) {
		return restored
	}
	return leader
}
