package render

import (
	"regexp"
	"text/template/parse"
)

var (
	layoutAtTags = regexp.MustCompile(`(^|>)[ \t]*\n\s*(<|$)`)
	layoutInText = regexp.MustCompile(`[ \t]*\n\s*`)
	// Inside these elements a browser shows every space and line break.
	preformattedStart = regexp.MustCompile(`(?i)<(pre|textarea)(?:[\s>]|$)`)
	preformattedEnd   = map[bool]*regexp.Regexp{false: regexp.MustCompile(`(?i)</pre\b`), true: regexp.MustCompile(`(?i)</textarea\b`)}
)

// dropLayout removes the line breaks and indentation between the tags and
// actions of an HTML template. They would be a fifth of a large site.
// end finds the end of the preformatted element that the list starts in, or is nil. The result is that for what follows.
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

func withoutLayout(text []byte, end *regexp.Regexp) ([]byte, *regexp.Regexp) {
	var out []byte
	for len(text) > 0 {
		length := len(text)
		if end != nil {
			if at := end.FindIndex(text); at != nil {
				length, end = at[0], nil
			}
			out = append(out, text[:length]...)
		} else {
			if at := preformattedStart.FindSubmatchIndex(text); at != nil {
				isTextarea := at[3]-at[2] == len("textarea")
				length, end = at[3], preformattedEnd[isTextarea]
			}
			out = append(out, layoutInText.ReplaceAll(layoutAtTags.ReplaceAll(text[:length], []byte("$1$2")), []byte("\n"))...)
		}
		text = text[length:]
	}
	return out, end
}
