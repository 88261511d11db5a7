package render

import (
	"bytes"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A template says which mark belongs before each subfield, but whether it is
// needed depends on the neighbours. So "after" and "inside" only record their
// arguments, between control characters that record text never holds, and a
// punctuator settles the whole heading.
const (
	elementStart = "\x01"
	argumentEnd  = "\x02"
	elementEnd   = "\x03"
)

func after(mark, text string) string { return elementStart + mark + argumentEnd + text + elementEnd }

func inside(group, opening, mark, closing, text string) string {
	return elementStart + mark + argumentEnd + text + argumentEnd + group + argumentEnd + opening + argumentEnd + closing + elementEnd
}

type element struct {
	mark, text              []byte
	group, opening, closing []byte // nil outside brackets
}

type punctuator struct {
	out   []byte
	typed []byte  // the mark typed at the end of the last element, not yet printed
	depth int     // of the brackets that typed text has left open
	open  element // the first of the group whose bracket is open
}

func (p *punctuator) punctuate(marked []byte) string {
	*p = punctuator{out: p.out[:0]}
	for len(marked) > 0 {
		var literal []byte
		if literal, marked, _ = bytes.Cut(marked, []byte(elementStart)); !isBlank(literal) {
			p.literal(literal)
		}
		var e element
		var rest []byte
		rest, marked = cut(marked, elementEnd)
		e.mark, rest = cut(rest, argumentEnd)
		if e.text, rest = cut(rest, argumentEnd); rest != nil {
			for _, argument := range [...]*[]byte{&e.group, &e.opening, &e.closing} {
				*argument, rest = cut(rest, argumentEnd)
			}
		}
		p.add(&e)
	}
	p.closeGroup()
	if string(p.typed) == "." { // any other mark would dangle
		p.out = append(p.out, '.')
	}
	return string(bytes.TrimSpace(p.out))
}

// cut is bytes.Cut for short texts.
func cut(text []byte, control string) (before, after []byte) {
	for i, c := range text {
		if c == control[0] {
			return text[:i], text[i+1:]
		}
	}
	return text, nil
}

// isBlank is quick for the indentation that stands between all elements of a template.
func isBlank(text []byte) bool {
	const indent = "        "
	for len(text) > 0 {
		switch {
		case len(text) >= len(indent) && string(text[:len(indent)]) == indent:
			text = text[len(indent):]
		case text[0] == ' ' || text[0] == '\n':
			text = text[1:]
		default:
			return len(bytes.TrimSpace(text)) == 0
		}
	}
	return true
}

// literal prints what a template wrote without "after" or "inside".
func (p *punctuator) literal(text []byte) {
	p.closeGroup()
	p.typed, p.depth = nil, p.depth+depth(text)
	for _, c := range text {
		if c > ' ' {
			p.out = append(p.out, c)
		} else if !bytes.HasSuffix(p.out, []byte(" ")) {
			p.out = append(p.out, ' ')
		}
	}
}

func (p *punctuator) add(e *element) {
	text, leading, trailing := splitMarks(e.text, len(p.out) > 0)
	if leading != nil {
		p.typed = leading
	}
	if len(text) == 0 {
		if trailing != nil {
			p.typed = trailing
		}
		return
	}
	continues := e.group != nil && p.open.group != nil && bytes.Equal(e.group, p.open.group)
	if !continues {
		p.moveFullStop(e.mark)
		p.closeGroup()
	}
	switch {
	case continues:
		p.separate(e.mark)
		text = unbracket(text)
	case len(p.out) == 0:
	case e.group != nil && p.depth <= 0:
		if typed := openingBracket(text); typed != nil && typed.opening != "(" && isBracketed(text) {
			e.opening, e.closing = []byte(typed.opening), []byte(typed.closing)
		}
		if !bytes.HasPrefix(e.opening, []byte(wideBracket)) {
			p.out = append(p.out, ' ')
		}
		p.out = append(p.out, bytes.TrimLeft(e.opening, " ")...)
		p.open, text = *e, unbracket(text)
	case isBracketed(text) && p.typed == nil && !isDash(e.mark):
		if !bytes.HasPrefix(text, []byte(wideBracket)) {
			p.out = append(p.out, ' ')
		}
	default:
		p.separate(e.mark)
	}
	p.out, p.typed, p.depth = append(p.out, text...), trailing, p.depth+depth(text)
}

func (p *punctuator) closeGroup() {
	if p.open.group != nil {
		p.out = append(p.out, p.open.closing...)
		p.open = element{}
	}
}

// moveFullStop takes a full stop that was typed to lead to the next subfield
// out of the brackets that we supply.
func (p *punctuator) moveFullStop(next []byte) {
	if p.open.group != nil && bytes.HasPrefix(next, []byte(".")) && endsSentence(p.out) {
		p.out = p.out[:len(p.out)-1]
	}
}

// endsSentence reports whether text ends in a full stop after a year or a long
// word. After a short word it may mark an abbreviation.
func endsSentence(text []byte) bool {
	text, stopped := bytes.CutSuffix(text, []byte("."))
	if !stopped {
		return false
	}
	word := text[len(bytes.TrimRightFunc(text, func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) })):]
	return utf8.RuneCount(word) > 5 || len(word) == 4 && word[0] <= '9'
}

// separate prints the template's mark, unless the cataloguer typed another.
func (p *punctuator) separate(mark []byte) {
	if p.typed == nil && !bytes.HasSuffix(p.out, []byte(".")) { // as nearly always
		p.out = append(p.out, mark...)
		return
	}
	sign, typed := bytes.TrimSpace(mark), bytes.TrimSpace(p.typed)
	switch {
	case len(typed) > 0 && !bytes.Equal(sign, typed) && !isDash(mark):
		if p.out = append(p.out, p.typed...); !bytes.ContainsAny(typed, wideMarks) {
			p.out = append(p.out, ' ')
		}
	case string(sign) == "." && bytes.HasSuffix(p.out, sign):
		p.out = append(p.out, mark[bytes.IndexByte(mark, '.')+1:]...)
	default:
		p.out = append(p.out, mark...)
	}
}

func isDash(mark []byte) bool { return bytes.ContainsAny(mark, "-–—") }

// The commas, semicolons, colons and stops of other scripts. The wide ones bring their own space.
const (
	wideMarks  = "，、；：。"
	otherMarks = wideMarks + "،؛\u0387\u037e՝፣"
)

func isAlphanumeric(c byte) bool { return c|0x20 >= 'a' && c|0x20 <= 'z' || c >= '0' && c <= '9' }

// splitMarks takes the marks that a cataloguer typed off both ends of a
// subfield. A final full stop counts only after a bracket: elsewhere it may be
// part of the text.
func splitMarks(text []byte, follows bool) (bare, leading, trailing []byte) {
	if len(text) > 0 && isAlphanumeric(text[0]) && isAlphanumeric(text[len(text)-1]) {
		return text, nil, nil
	}
	if follows && len(text) > 0 {
		switch c := text[0]; {
		case c == ',', c == '.' && (len(text) == 1 || text[1] == ' '):
			leading, text = text[:1], text[1:]
		case c == ';':
			leading, text = []byte(" ;"), text[1:]
		case c == ':':
			leading, text = []byte(" :"), text[1:]
		case bytes.HasPrefix(text, []byte("--")):
			leading, text = []byte(" --"), text[2:]
		case c >= utf8.RuneSelf:
			if r, size := utf8.DecodeRune(text); strings.ContainsRune(otherMarks, r) {
				leading, text = text[:size], text[size:]
			}
		}
	}
	text = bytes.TrimSpace(text)
	end := len(text)
	switch {
	case end == 0:
	case text[end-1] == ',' || text[end-1] == ';' || text[end-1] == ':', bytes.HasSuffix(text, []byte(").")):
		end--
	case bytes.HasSuffix(text, []byte("--")) && end > 2 && (text[end-3] < '0' || text[end-3] > '9'): // not 19--
		end -= 2
	case text[end-1] >= utf8.RuneSelf:
		if r, size := utf8.DecodeLastRune(text); strings.ContainsRune(otherMarks, r) {
			end -= size
		}
	}
	if bare = bytes.TrimRight(text[:end], " "); end == len(text) || len(bare) == 0 && !follows {
		return text, leading, nil
	}
	return bare, leading, text[len(bare):]
}
