package overlay

import (
	"io/fs"
	"path"
	"slices"
	"strings"
)

// A styleEdit is a style sheet, or the inside of a block, before and after the user's changes.
type styleEdit struct{ original, own sheet }

func newStyleEdit(original, own string) styleEdit {
	return styleEdit{parseSheet(original), parseSheet(own)}
}

// merge applies the edit to the present sheet, rule by rule and property by property. Where both changed
// the same property, the user's value holds. moved are the rules that other files now have.
func (e styleEdit) merge(present, moved sheet) sheet {
	return withAdditions(e.applyTo(present), e.additions(slices.Concat(present, moved)))
}

// applyTo returns our statements with the user's changes, less those that the user deleted.
func (e styleEdit) applyTo(ours sheet) (merged sheet) {
	for _, our := range ours {
		original, wasThere := e.original.find(our.key)
		own, isKept := e.own.find(our.key)
		switch {
		case !wasThere, own.text == original.text:
			merged = append(merged, our)
		case !isKept:
			// The user deleted it.
		case our.isBlock:
			our.body = newStyleEdit(original.body, own.body).merge(parseSheet(our.body), nil).String()
			our.text = our.head + " {\n" + our.body + "}"
			merged = append(merged, our)
		default:
			merged = append(merged, own)
		}
	}
	return merged
}

// additions returns what the user added, and what the user changed in statements that are not among ours any more.
func (e styleEdit) additions(ours sheet) (added sheet) {
	for _, own := range e.own {
		original, wasThere := e.original.find(own.key)
		isChangedAndGone := own.text != original.text && !ours.has(own.key)
		if !wasThere || isChangedAndGone {
			added = append(added, own)
		}
	}
	return added
}

// withAdditions puts the user's statements last, so that they win. An @import works only at the start.
func withAdditions(ours, added sheet) sheet {
	var imports, others sheet
	for _, s := range added {
		if strings.HasPrefix(s.text, "@import") {
			imports = append(imports, s)
		} else {
			others = append(others, s)
		}
	}
	return slices.Concat(imports, ours, others)
}

// sheetsBeside lists the other built-in style sheets of a file's folder.
func (f *Folder) sheetsBeside(name string) []string {
	names, _ := fs.Glob(f.builtIn, path.Join(path.Dir(name), "*.css")) // fails only on a malformed pattern
	return slices.DeleteFunc(names, func(other string) bool { return other == name })
}

// gainedSince returns the rules of a built-in style sheet that it lacked in a release.
// They may have come from another file.
func (f *Folder) gainedSince(r *release, name string) sheet {
	present, _ := f.ReadBuiltIn(name) // a file that is missing on either side has no rules
	released, _ := r.text(name)
	return parseSheet(present).without(parseSheet(released))
}

// movedFrom returns the rules that may have left a style sheet of a release for the others of its folder.
func (f *Folder) movedFrom(r *release, name string) (moved sheet) {
	for _, other := range f.sheetsBeside(name) {
		moved = append(moved, f.gainedSince(r, other)...)
	}
	return moved
}

// heirOf returns the built-in style sheet that has taken over most rules of a retired one.
func (f *Folder) heirOf(retired string, file resolved) (heir string) {
	original := parseSheet(file.original)
	most := 0
	for _, other := range f.sheetsBeside(retired) {
		if taken := len(original.sharedWith(f.gainedSince(file.origin, other))); taken >= most {
			most = taken
			heir = other
		}
	}
	return heir
}

// withMovedEdits adds to a style sheet's text the user's edits of rules that a release had in other files.
func (f *Folder) withMovedEdits(name, text string) string {
	if !f.isBuiltIn(name) {
		return text
	}
	for _, source := range f.Glob(path.Join(path.Dir(name), "*.css")) {
		file, err := f.resolve(source)
		if err != nil || source == name || file.State != Merged {
			continue
		}
		edit := newStyleEdit(file.original, file.own)
		gained := f.gainedSince(file.origin, name)
		// Rules that this file had all along are not the edited ones, even under the same selector.
		movedEdit := styleEdit{edit.original.sharedWith(gained), edit.own}
		before := parseSheet(text)
		after := movedEdit.applyTo(before)
		if !f.isBuiltIn(source) && f.heirOf(source, file) == name {
			after = withAdditions(after, edit.additions(f.movedFrom(file.origin, source)))
		}
		if !slices.Equal(before, after) {
			text = after.String()
		}
	}
	return text
}
