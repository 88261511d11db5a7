package authority

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/marc"
)

func (c *checker) checkFormat() {
	r := c.record
	if len(r.Heading.Parts) == 0 && r.Status == "" {
		c.report("missing-heading", -1, "the record has no heading")
	}
	format, seen := formatOf(r.Dialect), map[string]bool{}
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		b := block(f.Tag)
		if b == 0 || strings.Contains(f.Tag, "9") || len(f.Subfields) == 0 && b == '0' {
			continue
		}
		isHeading := b == format.headingBlock || b == '4' || b == '5' || b == '7'
		_, knownType := format.headings[f.Tag[1:]]
		d, defined := definitions[f.Tag]
		switch {
		case r.Dialect == COMARC && defined:
			c.checkDefinition(i, d)
		case r.Dialect == COMARC && (isHeading && !knownType || (b == '1' || b == '3') && !strings.Contains(codedAndNoteTags, f.Tag)):
			c.report("unknown-field", i, "COMARC/A has no such field")
		case isHeading && knownType && count(f, 'a') > 1 && count(f, '1') == 0:
			c.report("repeated-subfield", i, "$a may stand only once")
		}
		// The BnF traces a work with no author by $t alone.
		if titleAlone := r.Dialect == UNIMARC && f.Subfield('t') != ""; isHeading && knownType && clean(f.Subfield('a')) == "" && !titleAlone {
			c.report("missing-subfield", i, "the field has no $a")
		}
		c.checkRepeats(i, seen)
		c.checkCodes(i, isHeading)
	}
	c.checkTwins()
	c.checkLetters(&r.Heading)
	for t := range r.tracings() {
		c.checkLetters(&t.Heading)
		if code := r.code(t); code != "" && t.Tag[0] != '7' && format.code(code).value == "" {
			c.report("unknown-relation", t.field, "%q is no relationship code", code)
		}
	}
}

func count(f *marc.Field, code rune) (n int) {
	for _, s := range f.Subfields {
		if s.Code == code {
			n++
		}
	}
	return n
}

func (c *checker) checkDefinition(i int, d definition) {
	f := &c.record.MARC.Fields[i]
	for n, value := range []rune{f.Ind1, f.Ind2} {
		if allowed := d.indicators[n]; allowed != "" && !strings.ContainsRune(allowed, value) {
			c.report("wrong-indicator", i, "indicator %d is %s and must be %s", n+1, strings.ReplaceAll(string(value), " ", "blank"),
				strings.Join(strings.Split(strings.ReplaceAll(allowed, " ", "#"), ""), " or "))
		}
	}
	seen := map[rune]int{}
	for _, s := range f.Subfields {
		seen[s.Code]++
		if known, repeats := d.subfield(s.Code); !known && seen[s.Code] == 1 {
			c.report("unknown-subfield", i, "the field has no subfield $%c%s", s.Code, codeHint(s.Code))
		} else if known && !repeats && seen[s.Code] == 2 {
			c.report("repeated-subfield", i, "$%c may stand only once", s.Code)
		}
	}
}

// codeHint explains a code that looks right and is not.
func codeHint(code rune) string {
	switch {
	case unicode.Is(unicode.Cyrillic, code):
		return " (a Cyrillic letter, and codes are Latin)"
	case unicode.IsUpper(code):
		return " (a capital, and codes are small letters)"
	}
	return ""
}

// checkTwins finds a tracing that was entered twice.
func (c *checker) checkTwins() {
	seen := map[string]bool{}
	for t := range c.record.tracings() {
		f := &c.record.MARC.Fields[t.field]
		key := []byte(f.Tag)
		for _, s := range f.Subfields {
			key = append(utf8.AppendRune(append(key, 0), s.Code), s.Value...)
		}
		if seen[string(key)] {
			c.report("repeated-tracing", t.field, "%s stands twice in the record", t.quoted())
		}
		seen[string(key)] = true
	}
}

func (c *checker) checkRepeats(i int, seen map[string]bool) {
	f, key := &c.record.MARC.Fields[i], ""
	switch d := c.record.Dialect; {
	case d == MARC21 && f.Tag[0] == '1':
		key = "1XX"
	case d != COMARC:
		return
	case f.Tag[0] == '2':
		key = "2XX" + f.Subfield('7')
	case definitions[f.Tag].repeats == inAnotherLanguage:
		key = f.Tag + f.Subfield('7') + f.Subfield('8') + f.Subfield('9')
	case definitions[f.Tag].repeats == never:
		key = f.Tag
	default:
		return
	}
	if seen[key] {
		c.report("repeated-field", i, "%s may not be repeated like this", key[:3])
	}
	seen[key] = true
}

func (c *checker) checkCodes(i int, isHeading bool) {
	f, d := &c.record.MARC.Fields[i], c.record.Dialect
	for _, s := range f.Subfields {
		value := strings.TrimSpace(s.Value)
		switch {
		case s.Code == 'a' && (f.Tag == "010" && formatOf(d).scheme010 == "isni" || strings.EqualFold(f.Subfield('2'), "isni") && !isURL(value) && f.Tag[0] == '0'):
			if !isISNI(value) {
				c.report("bad-isni", i, "%q is no ISNI: its length or check digit is wrong", value)
			}
		case d == MARC21:
		case isHeading && s.Code == '8' && len(value) == 6 && d == UNIMARC:
			c.checkLanguage(i, value[:3])
			c.checkLanguage(i, value[3:])
		case isHeading && s.Code == '8', f.Tag == "101" && s.Code == 'a',
			d == COMARC && (isHeading && s.Code == '9' || f.Tag == "100" && s.Code == 'c'):
			c.checkLanguage(i, value)
		case d == COMARC && (isHeading && s.Code == '7' || f.Tag == "100" && s.Code == 'g'):
			if !slices.Contains(strings.Fields(scriptCodes), value) {
				c.report("unknown-script", i, "%q is no script code", value)
			}
		}
	}
}

func (c *checker) checkLanguage(i int, code string) {
	if languageTag(code, c.record.Dialect) == "" && !slices.Contains([]string{"und", "mul", "zxx", "mis", "|||"}, code) {
		c.report("unknown-language", i, "%q is no language code", code)
	}
}

// isISNI applies ISO 7064 MOD 11-2.
func isISNI(number string) bool {
	number = strings.NewReplacer(" ", "", "-", "").Replace(number)
	if len(number) != 16 || !isDigits(number[:15]) {
		return false
	}
	sum := 0
	for _, digit := range number[:15] {
		sum = (sum + int(digit-'0')) * 2 % 11
	}
	return number[15] == "0123456789X"[(12-sum)%11]
}

// checkLetters finds letters that look right and file wrong.
func (c *checker) checkLetters(h *Heading) {
	const latinTwins, cyrillicTwins = "aceijopsxyABCEHIJKMOPSTX", "асеіјорѕхуАВСЕНІЈКМОРЅТХ"
	for _, text := range h.texts(nil) {
		for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
			var latin, cyrillic string
			for _, r := range word {
				if r >= 0x400 && r < 0x530 {
					cyrillic += string(r)
				} else if r < 0x250 {
					latin += string(r)
				}
			}
			if latin != "" && cyrillic != "" && (strings.Trim(latin, latinTwins) == "" || strings.Trim(cyrillic, cyrillicTwins) == "") {
				c.report("mixed-script", h.field, "%q mixes Latin %q with Cyrillic %q", word, latin, cyrillic)
			}
			// No Icelandic word starts with eth, and few hold č, ć, š or ž.
			if strings.HasPrefix(word, "Ð") || strings.HasPrefix(word, "ð") || strings.ContainsAny(word, "Ðð") && strings.ContainsAny(word, "čćšžČĆŠŽ") {
				c.report("eth-for-dstroke", h.field, "%q has the Icelandic letter eth in place of Đ", word)
			}
		}
	}
}
