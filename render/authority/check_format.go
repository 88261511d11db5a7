package authority

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
	"kazalka/render/message"
)

func (c *checker) checkFormat() {
	r := c.record
	if len(r.Heading.Parts) == 0 && r.Status == "" {
		c.report("missing-heading", -1, "finding.missing-heading")
	}
	dialect, seen := r.Dialect.schema(), map[string]bool{}
	for i := range r.MARC.Fields {
		f := &r.MARC.Fields[i]
		row := cmp.Or(dialect.Field(f.Tag), dialect.Fallback(f.Tag))
		if b := block(f.Tag); row == nil && r.Dialect == COMARC && (b == '1' || b == '3') && !dialect.IsLocal(f.Tag) {
			c.report("unknown-field", i, "finding.unknown-field", "dialect", dialect.Title)
		}
		if row == nil || strings.Contains(f.Tag, "9") || len(f.Subfields) == 0 && block(f.Tag) == '0' {
			continue
		}
		knownKind := row.Role.IsAccessPoint() && row.Kind.Subfields != ""
		switch {
		case row.Source.Severity == "error":
			c.checkTable(i, row)
		case r.Dialect == COMARC && dialect.Field(f.Tag) == nil && block(f.Tag) != '0' && block(f.Tag) != '6':
			c.report("unknown-field", i, "finding.unknown-field", "dialect", dialect.Title)
		case knownKind && count(f, 'a') > 1 && count(f, '1') == 0:
			c.report("repeated-subfield", i, "finding.repeated-subfield", "code", "a")
		}
		// The BnF traces a work with no author by $t alone.
		if titleAlone := r.Dialect == UNIMARC && f.Subfield('t') != ""; knownKind && clean(f.Subfield('a')) == "" && !titleAlone {
			c.report("missing-subfield", i, "finding.missing-subfield")
		}
		c.checkRepeats(i, row, seen)
		c.checkCodes(i, row)
	}
	c.checkTwins()
	c.checkLetters(&r.Heading)
	for t := range r.tracings() {
		c.checkLetters(&t.Heading)
		if t.code != "" && dialect.Code(t.code) == nil {
			c.report("unknown-relation", t.field, "finding.unknown-relation", "value", t.code)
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

func (c *checker) checkTable(i int, row *schema.Field) {
	f := &c.record.MARC.Fields[i]
	for n, value := range []rune{f.Ind1, f.Ind2} {
		if allowed := row.Indicators[n]; allowed != "" && !strings.ContainsRune(allowed, value) {
			var shown any = string(value)
			if value == ' ' {
				shown = message.New("finding.blank")
			}
			c.report("wrong-indicator", i, "finding.wrong-indicator", "number", n+1, "value", shown,
				"allowed", oneOf(strings.ReplaceAll(allowed, " ", "#")))
		}
	}
	seen := map[rune]int{}
	for _, s := range f.Subfields {
		seen[s.Code]++
		if listed := row.Subfield(s.Code); listed == nil && seen[s.Code] == 1 {
			c.report("unknown-subfield", i, "finding.unknown-subfield", "code", subfieldCode(s.Code))
		} else if listed != nil && !listed.Repeats && seen[s.Code] == 2 {
			c.report("repeated-subfield", i, "finding.repeated-subfield", "code", string(s.Code))
		}
	}
}

// oneOf words a choice among characters, as in "0 or 1".
func oneOf(values string) any {
	if len(values) == 1 {
		return values
	}
	return message.New("finding.or", "first", values[:1], "rest", oneOf(values[1:]))
}

// subfieldCode words a code, and explains one that looks right and is not.
func subfieldCode(code rune) any {
	switch {
	case unicode.Is(unicode.Cyrillic, code):
		return message.New("record.cyrillic-code", "code", string(code))
	case unicode.IsUpper(code):
		return message.New("record.capital-code", "code", string(code))
	}
	return "$" + string(code)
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
			c.report("repeated-tracing", t.field, "finding.repeated-tracing", "heading", t.quoted())
		}
		seen[string(key)] = true
	}
}

func (c *checker) checkRepeats(i int, row *schema.Field, seen map[string]bool) {
	f, key := &c.record.MARC.Fields[i], ""
	switch {
	case row.Role == schema.Heading && row.Repeats == schema.Never:
		key = f.Tag[:1] + "XX"
	case row.Repeats == schema.InAnotherScript:
		key = f.Tag[:1] + "XX" + f.Subfield('7')
	case row.Source.Severity != "error" || row.Repeats == schema.Freely:
		return
	case row.Repeats == schema.InAnotherLanguage:
		key = f.Tag + f.Subfield('7') + f.Subfield('8') + f.Subfield('9')
	default:
		key = f.Tag
	}
	if seen[key] {
		c.report("repeated-field", i, "finding.repeated-field", "tag", key[:3])
	}
	seen[key] = true
}

func (c *checker) checkCodes(i int, row *schema.Field) {
	f, d := &c.record.MARC.Fields[i], c.record.Dialect
	for _, s := range f.Subfields {
		switch value, meaning := strings.TrimSpace(s.Value), row.Meaning(s.Code); {
		case meaning == schema.ISNI, meaning == schema.Number && strings.EqualFold(subfield(f, row, schema.System), "isni") && !isURL(value):
			if !isISNI(value) {
				c.report("bad-isni", i, "finding.bad-isni", "value", value)
			}
		case meaning == schema.Languages && len(value) == 6:
			c.checkLanguage(i, value[:3])
			c.checkLanguage(i, value[3:])
		case meaning == schema.Languages, meaning == schema.SourceLanguage, meaning == schema.EntityLanguage,
			d == COMARC && (meaning == schema.Language || meaning == schema.CataloguingLanguage):
			c.checkLanguage(i, value)
		case meaning == schema.Script, meaning == schema.CataloguingScript:
			if !slices.Contains(d.schema().Scripts, value) {
				c.report("unknown-script", i, "finding.unknown-script", "value", value)
			}
		}
	}
}

func (c *checker) checkLanguage(i int, code string) {
	if languageTag(code, c.record.Dialect) == "" && !slices.Contains([]string{"und", "mul", "zxx", "mis", "|||"}, code) {
		c.report("unknown-language", i, "finding.unknown-language", "value", code)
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
				c.report("mixed-script", h.field, "finding.mixed-script", "word", word, "latin", latin, "cyrillic", cyrillic)
			}
			// No Icelandic word starts with eth, and few hold č, ć, š or ž.
			if strings.HasPrefix(word, "Ð") || strings.HasPrefix(word, "ð") || strings.ContainsAny(word, "Ðð") && strings.ContainsAny(word, "čćšžČĆŠŽ") {
				c.report("eth-for-dstroke", h.field, "finding.eth-for-dstroke", "word", word)
			}
		}
	}
}
