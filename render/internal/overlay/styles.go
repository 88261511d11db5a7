package overlay

import (
	"slices"
	"strconv"
	"strings"
)

// A statement of a style sheet is a rule with its block, a declaration or a comment.
type statement struct {
	key     string // the selector, property or comment, numbered if it recurs
	text    string
	head    string // of a rule: the text before its brace
	body    string
	isBlock bool
}

// mergeStyles applies a user's changes of the original to the present style sheet, rule by rule and
// property by property. Where both changed the same property, the user's value holds.
func mergeStyles(original, own, present string) string {
	before, theirs, ours := statements(original), statements(own), statements(present)
	var imports, merged []string
	for _, our := range ours {
		old, wasThere := find(before, our.key)
		their, isThere := find(theirs, our.key)
		switch {
		case !wasThere || isThere && their.text == old.text:
			merged = append(merged, our.text)
		case isThere && our.isBlock:
			merged = append(merged, our.head+" {\n"+mergeStyles(old.body, their.body, our.body)+"}")
		case isThere:
			merged = append(merged, their.text)
		}
	}
	// What the user added, or changed in a rule that is gone, comes last and so wins.
	for _, their := range theirs {
		old, wasThere := find(before, their.key)
		_, stillThere := find(ours, their.key)
		if wasThere && (stillThere || old.text == their.text) {
			continue
		}
		if strings.HasPrefix(their.text, "@import") {
			imports = append(imports, their.text)
		} else {
			merged = append(merged, their.text)
		}
	}
	return strings.Join(append(imports, merged...), "\n") + "\n"
}

func find(all []statement, key string) (statement, bool) {
	if i := slices.IndexFunc(all, func(s statement) bool { return s.key == key }); i >= 0 {
		return all[i], true
	}
	return statement{}, false
}

// statements splits a style sheet, or the inside of a block.
func statements(text string) (all []statement) {
	seen := map[string]int{}
	for text = strings.TrimSpace(text); text != ""; {
		end, brace := statementEnd(text)
		s := statement{text: text[:end]}
		switch {
		case strings.HasPrefix(text, "/*"):
			s.key = s.text
		case brace >= 0:
			s.head, s.body, s.isBlock = strings.TrimSpace(text[:brace]), strings.TrimSuffix(text[brace+1:end], "}"), true
			s.key = s.head + " {"
		default:
			s.text = strings.TrimSuffix(s.text, ";") + ";"
			s.key, _, _ = strings.Cut(s.text, ":")
		}
		s.key = strings.Join(strings.Fields(s.key), " ")
		seen[s.key]++
		s.key += strconv.Itoa(seen[s.key])
		all, text = append(all, s), strings.TrimSpace(text[end:])
	}
	return all
}

// statementEnd returns the length of the first statement, and the place of its opening brace or -1.
func statementEnd(text string) (end, brace int) {
	depth, brace := 0, -1
	var quote byte
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\':
			i++
		case quote != 0:
			if c == quote {
				quote = 0
			}
		case c == '"' || c == '\'':
			quote = c
		case strings.HasPrefix(text[i:], "/*"):
			length := strings.Index(text[i+2:], "*/")
			if length < 0 {
				return len(text), brace
			}
			if i == 0 {
				return length + 4, -1
			}
			i += length + 3
		case c == '{' || c == '(':
			if depth++; c == '{' && brace < 0 {
				brace = i
			}
		case c == '}' || c == ')':
			if depth--; c == '}' && depth <= 0 {
				return i + 1, brace
			}
		case c == ';' && depth == 0:
			return i + 1, brace
		}
	}
	return len(text), brace
}
