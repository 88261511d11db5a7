package handout

import (
	"html/template"
	"strconv"
	"strings"

	"kazalka/render/message"
)

// The number of lines to write on.
const (
	usualLines = 4
	mostLines  = 40
)

// A question is the data of print/question.html. print/answer.html is given one with only its Text.
type question struct {
	Number int
	Text   template.HTML
	Room   []int
}

// container prints a question or an answer, with the blocks in it.
func (c *conversion) container(n *container) ([]byte, error) {
	lines, err := n.lines()
	if err != nil {
		return nil, c.fault(c.lineAt(n.Pos()), err)
	}
	var q question
	if n.name == "question" { // it is numbered before any question inside it
		c.exercises++
		q.Number = c.exercises
		q.Room = c.room(lines)
	}
	if err := c.visitChildren(n); err != nil {
		return nil, err
	}
	var inner strings.Builder
	for child := n.FirstChild(); child != nil; child = child.NextSibling() {
		if err := c.markdown.Renderer().Render(&inner, c.source, child); err != nil {
			return nil, err
		}
	}
	q.Text = template.HTML(inner.String())
	return c.Renderer.Page(nil, "print/"+n.name+".html", q)
}

// lines returns the number of lines to write on, or what is wrong with the block's fences and options.
func (n *container) lines() (lines int, err error) {
	if !n.closed || n.overrun { // an open answer would hide the rest of the handout
		return 0, message.New("handout.open-block", "name", n.name, "fence", string(n.fence))
	}
	if n.name == "answer" && len(n.options) > 0 {
		return 0, message.New("handout.answer-option", "name", n.options[0])
	}
	lines = usualLines
	for _, option := range n.options {
		value, found := strings.CutPrefix(option, "lines=")
		if !found {
			return 0, message.New("handout.question-option", "name", option)
		}
		lines, err = parseLines(value)
		if err != nil {
			return 0, err
		}
	}
	return lines, nil
}

func parseLines(value string) (int, error) {
	lines, err := strconv.Atoi(value)
	if err != nil || lines < 0 || lines > mostLines {
		return 0, message.New("handout.wrong-lines", "value", value, "most", mostLines)
	}
	return lines, nil
}

// room returns an item for each line to write on, for a template to range over. A key has none.
func (c *conversion) room(lines int) []int {
	if c.Answers {
		return nil
	}
	return make([]int, lines)
}
