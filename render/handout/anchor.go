package handout

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/yuin/goldmark/ast"
)

// A section is a heading that the contents list.
type section struct {
	Level        int
	Text, Anchor string
}

const deepestInContents = 3

// anchorHeading gives a heading its id, and enters it in the contents.
func (c *conversion) anchorHeading(h *ast.Heading) {
	if isInside(h, "answer") { // or the key's anchors would differ from the handout's
		return
	}
	title := c.plainText(h)
	anchor := c.anchors.add(title)
	h.SetAttributeString("id", []byte(anchor))
	if h.Level <= deepestInContents && !isInside(h, "question") {
		c.contents = append(c.contents, section{Level: h.Level, Text: title, Anchor: anchor})
	}
}

// anchors holds the ids that are taken. With each it has the last number that a repeat of it was given.
type anchors map[string]int

// add returns a new id for a title. It keeps the letters beyond ASCII, which goldmark's own ids drop.
func (taken anchors) add(title string) string {
	isBetweenWords := func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsNumber(r) }
	base := strings.Join(strings.FieldsFunc(strings.ToLower(title), isBetweenWords), "-")
	anchor := base
	for anchor == "" || taken[anchor] > 0 {
		taken[base] = max(2, taken[base]+1)
		anchor = base + "-" + strconv.Itoa(taken[base])
	}
	taken[anchor] = 1
	return anchor
}
