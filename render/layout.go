package render

import (
	"regexp"
	"strings"
	"text/template/parse"
)

var (
	layoutAtTags = regexp.MustCompile(`(^|>)[ \t]*\n\s*(<|$)`)
	layoutInText = regexp.MustCompile(`[ \t]*\n\s*`)
	// Inside these elements a browser shows every space and line break.
	preformattedStart = regexp.MustCompile(`(?i)<(pre|textarea)(?:[\s>]|$)`)
	preEnd            = regexp.MustCompile(`(?i)</pre\b`)
	textareaEnd       = regexp.MustCompile(`(?i)</textarea\b`)
)

// dropLayout removes the line breaks and indentation between the tags and
// actions of an HTML template. They would be a fifth of a large site.
//
// If the list starts inside <pre> or <textarea>, end matches that element's end tag; otherwise it is nil.
// The result says the same of the place after the list.
func dropLayout(list *parse.ListNode, end *regexp.Regexp) *regexp.Regexp {
	if list == nil {
		return end
	}
	for _, node := range list.Nodes {
		var branch *parse.BranchNode
		switch n := node.(type) {
		case *parse.TextNode:
			n.Text, end = withoutLayout(n.Text, end)
		case *parse.IfNode:
			branch = &n.BranchNode
		case *parse.RangeNode:
			branch = &n.BranchNode
		case *parse.WithNode:
			branch = &n.BranchNode
		}
		if branch != nil {
			dropLayout(branch.ElseList, end)
			end = dropLayout(branch.List, end)
		}
	}
	return end
}

// withoutLayout is dropLayout for one run of text between two actions.
func withoutLayout(text []byte, end *regexp.Regexp) ([]byte, *regexp.Regexp) {
	var out []byte
	for len(text) > 0 {
		var piece []byte
		if end != nil {
			piece, end = cutPreformatted(text, end)
			out = append(out, piece...)
		} else {
			piece, end = cutOrdinary(text)
			joined := layoutAtTags.ReplaceAll(piece, []byte("$1$2"))
			out = append(out, layoutInText.ReplaceAll(joined, []byte("\n"))...)
		}
		text = text[len(piece):]
	}
	return out, end
}

// cutPreformatted returns the text before an end tag. If that does not come, it returns all, and the tag's pattern.
func cutPreformatted(text []byte, end *regexp.Regexp) ([]byte, *regexp.Regexp) {
	if at := end.FindIndex(text); at != nil {
		return text[:at[0]], nil
	}
	return text, end
}

// cutOrdinary returns the text up to and with the name of the first preformatted
// element, and the pattern of that element's end tag. Without one, it returns all.
func cutOrdinary(text []byte) ([]byte, *regexp.Regexp) {
	at := preformattedStart.FindSubmatchIndex(text)
	if at == nil {
		return text, nil
	}
	nameStart, nameEnd := at[2], at[3]
	if strings.EqualFold(string(text[nameStart:nameEnd]), "pre") {
		return text[:nameEnd], preEnd
	}
	return text[:nameEnd], textareaEnd
}
