package typed

import (
	"regexp"
	"strings"
)

// A line that is no field is joined to the field above. That must never happen
// to a mistyped field, least of all to a private one under a public one.

const (
	delimiterSign = `[$‡ǂ|]`
	nearlyTag     = `(?:\w?\d\w?\d\w{0,2}|\d[OoIl]{2})`                  // a tag with a sign too many, too few or wrong
	bareStart     = `(?:<b>|\*\*|<strong>|(?:\d.*\s)?a ?[\p{Lu}\p{Lo}])` // the first code in the manual's notation
	blankSign     = `[#_\\□⊔]`
	codeLetter    = `[\w\p{Cyrillic}]`
)

var (
	// fieldLike is wide on purpose: what it matches is a field or an error.
	fieldLike = regexp.MustCompile(`^(?:` + strings.Join([]string{
		// A tag, with anything after it.
		`=?\d{3}(?:\s|$)`, `FMT\s`, `\w{3} \{\}`,
		// A tag with no space before its subfields.
		`\d{3}(?:(?:` + indicatorSign + `|\|){2})?\s*(?:` + delimiterSign + codeLetter + `|` + bareStart + `)`,
		// A mistyped tag, with indicators and subfields.
		nearlyTag + `\W{1,3}` + indicatorSign + `[\s\d#_]?\W{0,3}?(?:` + delimiterSign + `\w|` + bareStart + `)`,
		// A tag with only $a; a tag of letters; a field with text before its tag.
		`\d\w{1,4}\W{0,8}` + delimiterSign + `a`, `[A-Z]{3}\s[\s\d#_\\]{0,4}[$‡ǂ]\w`, `.{1,8}\d{3} \S\S [$‡ǂ]\w`,
		// Whatever became of the tag, blank indicators show a field.
		`.{0,8}(?:` + blankSign + indicatorSign + `|\d` + blankSign + `)\W{0,2}` +
			`(?:` + delimiterSign + ` ?` + codeLetter + `|a\p{Lu})`,
		`\S{0,2}\d\S{0,3}\s?(?:##|□□|⊔⊔|__)`,
		// So does $a after a short word with a digit.
		`\S{0,2}\d\S{0,3}(?:\s\d{1,2})?\s{0,4}[$‡ǂ][aа]`,
	}, "|") + `)`)

	// wrappedNumber is prose that starts with a number of three digits.
	wrappedNumber   = regexp.MustCompile(`^[1-9]\d\d \p{Ll}(?:\p{Ll}{2}|\p{Ll}? \p{Ll}{2})[^$‡ǂ|]*$`)
	startsDelimited = regexp.MustCompile(`^\W*\w{3}\PL{0,8}` + delimiterSign)
	firstCode       = regexp.MustCompile(`[$‡ǂ|][aа]`)

	// typedForDigits are the letters that are typed or scanned in place of digits.
	typedForDigits = strings.NewReplacer("O", "0", "o", "0",
		"О", "0", "о", "0", "l", "1", "I", "1", "З", "3", "з", "3", "S", "5", "б", "6", "B", "8")
	looseTag = regexp.MustCompile(`^[^\pL\d]{0,2}(\d) ?(\d) ?(\d)(?:\D|\d{2}\s|$)`)
)

// startsWithPrivateTag reports whether a line starts with what may be the tag of a private field.
func startsWithPrivateTag(line string) bool {
	const longestStart = 12 // bytes
	start := line[:min(len(line), longestStart)]
	// Letters count as digits only beside a real one, or SOS would be the tag 505.
	if !strings.ContainsAny(start[:min(len(start), len("(830)"))], "0123456789") {
		return false
	}
	m := looseTag.FindStringSubmatch(typedForDigits.Replace(start))
	return m != nil && isPrivate(m[1]+m[2]+m[3])
}

// hasLostItsTag reports whether a line starts with $a, though the open field has
// one. A field may be wrapped between its control subfields and its $a.
func (j *joiner) hasLostItsTag(line string) bool {
	const longestControls = 200
	at := firstCode.FindStringIndex(line[:min(len(line), len("‡а"))])
	if at == nil || at[0] > 0 {
		return false
	}
	start := j.open.text[:min(len(j.open.text), longestControls)]
	hasImpliedA := j.open.layout != nil && !startsDelimited.MatchString(start)
	return j.open.Line == 0 || firstCode.MatchString(start) || hasImpliedA
}
