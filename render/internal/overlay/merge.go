package overlay

import (
	"regexp"
	"slices"
	"strings"
	"text/template/parse"
)

// A change replaces the original's lines from start up to end.
type change struct {
	start, end int
	lines      []string
	within     string // the actions that are open before it, in the text that it comes from
}

// mergeTemplate applies both the user's and the program's changes to an original. It fails if they
// touch the same lines, or if one would move the other under another action, where the dot differs.
func mergeTemplate(original, own, present string) (string, bool) {
	lines := splitLines(original)
	ours := changes(lines, splitLines(present))
	// A change that both made counts once.
	theirs := slices.DeleteFunc(changes(lines, splitLines(own)), func(c change) bool {
		return slices.ContainsFunc(ours, func(o change) bool {
			return o.start == c.start && o.end == c.end && slices.Equal(o.lines, c.lines)
		})
	})
	all := slices.Concat(ours, theirs)
	slices.SortStableFunc(all, func(a, b change) int { return a.start + a.end - b.start - b.end })
	var merged strings.Builder
	done := 0
	for _, c := range all {
		if c.start < done {
			return "", false
		}
		merged.WriteString(strings.Join(lines[done:c.start], ""))
		if openActions(merged.String()) != c.within {
			return "", false
		}
		merged.WriteString(strings.Join(c.lines, ""))
		done = c.end
	}
	merged.WriteString(strings.Join(lines[done:], ""))
	tree := parse.New("")
	tree.Mode = parse.SkipFuncCheck
	_, err := tree.Parse(merged.String(), "", "", map[string]*parse.Tree{})
	return merged.String(), err == nil
}

func splitLines(text string) []string {
	return slices.Collect(strings.Lines(strings.TrimSuffix(text, "\n") + "\n"))
}

// changes finds what lies between the lines of a longest common subsequence.
func changes(original, edited []string) (all []change) {
	common := make([][]int32, len(original)+1) // its length for original[i:] and edited[j:]
	for i := len(original); i >= 0; i-- {
		common[i] = make([]int32, len(edited)+1)
		for j := len(edited) - 1; j >= 0 && i < len(original); j-- {
			if original[i] == edited[j] {
				common[i][j] = common[i+1][j+1] + 1
			} else {
				common[i][j] = max(common[i+1][j], common[i][j+1])
			}
		}
	}
	start, from := 0, 0
	finish := func(end, to int) {
		if start < end || from < to {
			all = append(all, change{start, end, edited[from:to], openActions(strings.Join(edited[:from], ""))})
		}
		start, from = end+1, to+1
	}
	for i, j := 0, 0; i < len(original) && j < len(edited); {
		switch {
		case original[i] == edited[j]:
			finish(i, j)
			i, j = i+1, j+1
		case common[i+1][j] >= common[i][j+1]:
			i++
		default:
			j++
		}
	}
	finish(len(original), len(edited))
	return all
}

var blockAction = regexp.MustCompile(`(?s)\{\{-?\s*(?:/\*.*?\*/|(define|block|if|with|range|else|end)\b(.*?))\s*-?\}\}`)

// openActions lists the actions that a text has begun and not ended.
func openActions(text string) string {
	var open []string
	for _, action := range blockAction.FindAllStringSubmatch(text, -1) {
		switch keyword, last := action[1], len(open)-1; {
		case keyword == "end" && last >= 0:
			open = open[:last]
		case keyword == "else" && last >= 0:
			// A branch counts by its own condition, so that others may be added before it.
			open[last] = strings.TrimSpace(action[2])
		case keyword != "":
			open = append(open, keyword+action[2])
		}
	}
	return strings.Join(open, "\n")
}
