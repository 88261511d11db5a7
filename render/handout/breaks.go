package handout

import (
	"regexp"

	"github.com/yuin/goldmark/ast"
)

// choiceMark matches the start of a line such as "a) …", "(b) …", "č. …", "ii) …" or "2) …".
// A capital with a full stop is none, since that is an initial.
var choiceMark = regexp.MustCompile(`^\s*(?:\(?(?:\pL|[ivx]+|\d{1,2})\)|\p{Ll}\.)[\pZ\t]`)

// breakBeforeChoices starts a new line at each of a paragraph's choices. Markdown knows no list
// with letters, and would run them together. One such line alone is taken for running text.
func (c *conversion) breakBeforeChoices(paragraph ast.Node) {
	lines := paragraph.Lines().Sliced(0, paragraph.Lines().Len())
	isChoice := make([]bool, len(lines)+1)
	choices := 0
	for i, line := range lines {
		if choiceMark.Match(line.Value(c.source)) {
			isChoice[i] = true
			choices++
		}
	}
	if choices < 2 {
		return
	}
	next := 1 // the line after the one that a text stands on
	for _, node := range descendants(paragraph) {
		text, isText := node.(*ast.Text)
		if !isText || !text.SoftLineBreak() {
			continue
		}
		for next < len(lines) && lines[next].Start <= text.Segment.Start {
			next++
		}
		if isChoice[next] {
			text.SetHardLineBreak(true)
		}
	}
}

// keepTogether puts the children of a node that belong on one page into an element of the class "together".
// Firefox can keep a page from ending inside an element, but not from ending after one.
func keepTogether(parent ast.Node) {
	first := parent.FirstChild()
	for first != nil {
		last := first
		for last.NextSibling() != nil && belongTogether(last, last.NextSibling()) {
			last = last.NextSibling()
		}
		following := last.NextSibling()
		if last != first {
			parent.InsertBefore(parent, first, &generated{html: []byte(`<div class="together">`)})
			parent.InsertAfter(parent, last, &generated{html: []byte("</div>\n")})
		}
		first = following
	}
}

// belongTogether is true of a heading and its text, a task and its exercise, and an exercise and its answer.
func belongTogether(node, next ast.Node) bool {
	if isPageBreak(node) || isPageBreak(next) {
		return false
	}
	if node.Kind() == ast.KindHeading || blockName(next) == "answer" {
		return true
	}
	isTask := node.Kind() == ast.KindParagraph || node.Kind() == ast.KindTextBlock || node.Kind() == ast.KindList
	return isTask && (blockName(next) == "record" || blockName(next) == "question")
}

func isPageBreak(node ast.Node) bool {
	return blockName(node) == "pagebreak" || blockName(node) == "page-break"
}

// blockName returns the name of the block that a node was generated from, or "".
func blockName(node ast.Node) string {
	if g, isGenerated := node.(*generated); isGenerated {
		return g.name
	}
	return ""
}
