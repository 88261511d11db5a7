package overlay

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"text/template/parse"

	"github.com/aymanbagabas/go-udiff/lcs"
)

// A change replaces the original's lines from start up to end.
type change struct {
	start, end int
	lines      []string
	within     string // the openActions of the edited text, up to the change
}

func (c change) equals(other change) bool {
	return c.start == other.start && c.end == other.end && slices.Equal(c.lines, other.lines)
}

// mergeTemplate applies both the user's and the program's changes to an original. It fails if they
// touch the same lines, or if one would move the other under another action, where the dot differs.
func mergeTemplate(original, own, present string) (string, bool) {
	lines := splitLines(original)
	ours := changes(lines, splitLines(present))
	// A change that both made counts once.
	theirs := slices.DeleteFunc(changes(lines, splitLines(own)), func(c change) bool {
		return slices.ContainsFunc(ours, c.equals)
	})
	all := slices.Concat(ours, theirs)
	slices.SortStableFunc(all, func(a, b change) int { return cmp.Or(a.start-b.start, a.end-b.end) })
	var merged strings.Builder
	done := 0 // the original's lines that are dealt with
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
	return merged.String(), isValidTemplate(merged.String())
}

func isValidTemplate(text string) bool {
	tree := parse.New("")
	tree.Mode = parse.SkipFuncCheck
	_, err := tree.Parse(text, "", "", map[string]*parse.Tree{})
	return err == nil
}

// splitLines ends every line with a break, the last too.
func splitLines(text string) []string {
	return slices.Collect(strings.Lines(strings.TrimSuffix(text, "\n") + "\n"))
}

// changes returns what turns the original into the edited lines.
func changes(original, edited []string) (all []change) {
	for _, d := range lcs.DiffLines(original, edited) {
		all = append(all, change{
			start:  d.Start,
			end:    d.End,
			lines:  edited[d.ReplStart:d.ReplEnd],
			within: openActions(strings.Join(edited[:d.ReplStart], "")),
		})
	}
	return all
}

// blockAction matches an action that begins, divides or ends a block, and gives its keyword and the rest.
// It also matches a comment, with an empty keyword, so that actions inside comments do not count.
var blockAction = regexp.MustCompile(`(?s)\{\{-?\s*(?:/\*.*?\*/|(define|block|if|with|range|else|end)\b(.*?))\s*-?\}\}`)

// openActions lists the actions that a text has begun and not ended.
func openActions(text string) string {
	var open []string
	for _, action := range blockAction.FindAllStringSubmatch(text, -1) {
		keyword, rest := action[1], action[2]
		last := len(open) - 1
		switch {
		case keyword == "end" && last >= 0:
			open = open[:last]
		case keyword == "else" && last >= 0:
			// A branch counts by its own condition, so that others may be added before it.
			open[last] = strings.TrimSpace(rest)
		case keyword != "":
			open = append(open, keyword+rest)
		}
	}
	return strings.Join(open, "\n")
}
