package render

import "bytes"

// A template says which mark belongs before each subfield, but whether it is
// needed depends on the neighbours. So "after" and "inside" only record their
// arguments, between control characters that record text never holds, and a
// punctuator settles the whole heading.
const (
	elementStart = "\x01"
	argumentEnd  = "\x02"
	elementEnd   = "\x03"
)

// after is the template function that prints a text after a mark.
func after(mark, text string) string { return elementStart + mark + argumentEnd + text + elementEnd }

// inside is the template function that prints a text in brackets. Neighbours of
// one group share a pair, with the mark between them.
func inside(group, opening, mark, closing, text string) string {
	return elementStart + mark + argumentEnd + text +
		argumentEnd + group + argumentEnd + opening + argumentEnd + closing + elementEnd
}

// An element holds the arguments of one call of "after" or "inside".
type element struct {
	mark, text []byte

	inBrackets              bool // it comes from "inside", which alone has the following
	group, opening, closing []byte
}

// parseElement reads what stands between elementStart and elementEnd.
func parseElement(arguments []byte) (e element) {
	end := []byte(argumentEnd)
	e.mark, arguments, _ = bytes.Cut(arguments, end)
	e.text, arguments, e.inBrackets = bytes.Cut(arguments, end)
	if e.inBrackets {
		e.group, arguments, _ = bytes.Cut(arguments, end)
		e.opening, arguments, _ = bytes.Cut(arguments, end)
		e.closing, _, _ = bytes.Cut(arguments, end)
	}
	return e
}

// A punctuator joins the elements of a heading. It supplies a template's mark
// only where the cataloguer has typed none.
type punctuator struct {
	out          []byte
	typedMark    []byte  // typed at the end of the last element, and not yet printed
	openBrackets int     // how many the typed text has left open
	openGroup    element // the first element of the group whose bracket is still to be closed
}

// punctuate takes the output of a heading's template and returns the heading.
func (p *punctuator) punctuate(output []byte) string {
	*p = punctuator{out: p.out[:0]}
	for len(output) > 0 {
		var literal, arguments []byte
		literal, output, _ = bytes.Cut(output, []byte(elementStart))
		if len(bytes.TrimSpace(literal)) > 0 {
			p.addLiteral(literal)
		}
		arguments, output, _ = bytes.Cut(output, []byte(elementEnd))
		e := parseElement(arguments)
		p.add(&e)
	}
	p.closeGroup()
	// Hyphens with no space before them may be the end of a name. Any other mark would dangle.
	if mark := string(p.typedMark); mark == "." || mark == "--" {
		p.out = append(p.out, mark...)
	}
	return string(bytes.TrimSpace(p.out))
}

// addLiteral prints what a template wrote without "after" or "inside".
// A run of spaces and line breaks becomes one space.
func (p *punctuator) addLiteral(text []byte) {
	p.closeGroup()
	p.typedMark = nil
	p.openBrackets += bracketsLeftOpen(text)
	for _, c := range text {
		if c > ' ' {
			p.out = append(p.out, c)
		} else if !bytes.HasSuffix(p.out, []byte(" ")) {
			p.out = append(p.out, ' ')
		}
	}
}

// add prints an element, after the mark or bracket that it needs.
func (p *punctuator) add(e *element) {
	isFirst := len(p.out) == 0
	text, leading, trailing := splitMarks(e.text, isFirst)
	if leading != nil {
		p.typedMark = leading
	}
	if len(text) == 0 {
		if trailing != nil {
			p.typedMark = trailing
		}
		return
	}
	continuesGroup := e.inBrackets && p.openGroup.inBrackets && bytes.Equal(e.group, p.openGroup.group)
	if !continuesGroup {
		p.dropFullStopInGroup(e.mark)
		p.closeGroup()
	}
	switch {
	case continuesGroup:
		p.separate(e.mark)
		text = unbracket(text)
	case isFirst:
		// No mark stands at the start of a heading.
	case e.inBrackets && p.openBrackets <= 0:
		p.startGroup(*e, text)
		text = unbracket(text)
	case isBracketed(text) && p.typedMark == nil && !isDash(e.mark):
		// The cataloguer's brackets take the place of the mark.
		p.spaceBefore(text)
	default:
		p.separate(e.mark)
	}
	p.out = append(p.out, text...)
	p.typedMark = trailing
	p.openBrackets += bracketsLeftOpen(text)
}

// startGroup prints the opening bracket of a group whose first text is given.
// Typed brackets other than parentheses win over the template's.
func (p *punctuator) startGroup(first element, text []byte) {
	if typed := openingBracket(text); typed != nil && typed.opening != "(" && isBracketed(text) {
		first.opening = []byte(typed.opening)
		first.closing = []byte(typed.closing)
	}
	p.spaceBefore(first.opening)
	p.out = append(p.out, bytes.TrimLeft(first.opening, " ")...)
	p.openGroup = first
}

// spaceBefore prints the space before an opening bracket, unless that brings its own.
func (p *punctuator) spaceBefore(bracketed []byte) {
	if !bytes.HasPrefix(bracketed, []byte(wideOpening)) {
		p.out = append(p.out, ' ')
	}
}

func (p *punctuator) closeGroup() {
	if p.openGroup.inBrackets {
		p.out = append(p.out, p.openGroup.closing...)
		p.openGroup = element{}
	}
}

// dropFullStopInGroup removes a full stop that was typed to lead to the next subfield, and would
// land inside the brackets that we supply: "Party (Great Britain.). Conference".
func (p *punctuator) dropFullStopInGroup(nextMark []byte) {
	if p.openGroup.inBrackets && bytes.HasPrefix(nextMark, []byte(".")) && endsSentence(p.out) {
		p.out = p.out[:len(p.out)-1]
	}
}

// separate prints the template's mark, unless the cataloguer typed another.
// The dash before a subdivision always stands, and a full stop is never doubled.
func (p *punctuator) separate(mark []byte) {
	sign := bytes.TrimSpace(mark)
	typed := bytes.TrimSpace(p.typedMark)
	typedAnother := len(typed) > 0 && !bytes.Equal(sign, typed)
	switch {
	case typedAnother && !isDash(mark):
		p.out = append(p.out, p.typedMark...)
		if !bytes.ContainsAny(typed, wideMarks) {
			p.out = append(p.out, ' ')
		}
	case string(sign) == "." && bytes.HasSuffix(p.out, sign):
		_, space, _ := bytes.Cut(mark, sign)
		p.out = append(p.out, space...)
	default:
		p.out = append(p.out, mark...)
	}
}
