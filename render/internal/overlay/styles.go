package overlay

import (
	"io/fs"
	"path"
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

// laterStyleSheets lists the built-in style sheets beside one that a release did not have. Its rules may have moved there.
func (f *Folder) laterStyleSheets(name string, release fs.FS) []string {
	names, _ := fs.Glob(f.builtIn, path.Join(path.Dir(name), "*.css")) // fails only on a malformed pattern
	return slices.DeleteFunc(names, func(other string) bool {
		_, err := fs.Stat(release, other)
		return err == nil
	})
}

func (f *Folder) mergeStyleSheet(name string, release fs.FS, original, own, present string) string {
	var moved []statement
	for _, other := range f.laterStyleSheets(name, release) {
		text, _ := f.ReadBuiltIn(other) // it was just listed
		moved = append(moved, statements(text)...)
	}
	return mergeStyles(original, own, present, moved)
}

// withEditsOfMovedRules follows the user's edits of an earlier style sheet into a file that was split from it.
func (f *Folder) withEditsOfMovedRules(name, text string) string {
	for _, other := range f.Glob(path.Join(path.Dir(name), "*.css")) {
		file, release, err := f.resolve(other)
		if err == nil && file.State == Merged && slices.Contains(f.laterStyleSheets(other, release), name) {
			original, _ := readText(release, other) // resolve has read both
			own, _ := readText(f.own, other)
			text = strings.Join(withEdits(statements(original), statements(own), statements(text)), "\n") + "\n"
		}
	}
	return text
}

// mergeStyles applies a user's changes of the original to the present style sheet, rule by rule and
// property by property. Where both changed the same property, the user's value holds.
// Rules that have moved to another file are left to that file.
func mergeStyles(original, own, present string, moved []statement) string {
	before, theirs, ours := statements(original), statements(own), statements(present)
	merged, known := withEdits(before, theirs, ours), slices.Concat(ours, moved)
	var imports []string
	// What the user added, or changed in a rule that is gone, comes last and so wins.
	for _, their := range theirs {
		old, wasThere := find(before, their.key)
		_, stillThere := find(known, their.key)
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

// withEdits returns our statements less those that the user deleted, and with the user's changes.
func withEdits(before, theirs, ours []statement) (merged []string) {
	for _, our := range ours {
		old, wasThere := find(before, our.key)
		their, isThere := find(theirs, our.key)
		switch {
		case !wasThere || isThere && their.text == old.text:
			merged = append(merged, our.text)
		case isThere && our.isBlock:
			merged = append(merged, our.head+" {\n"+mergeStyles(old.body, their.body, our.body, nil)+"}")
		case isThere:
			merged = append(merged, their.text)
		}
	}
	return merged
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
