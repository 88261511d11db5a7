package overlay

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"strings"

	"kazalka/render/internal/localefile"
)

// Layers returns the functions that read the built-in texts of a locale's folder, and the user's edits to lay over them.
func (f *Folder) Layers() []func(folder string) (map[string]string, error) {
	builtIn := func(folder string) (map[string]string, error) { return localefile.ReadAll(f.builtIn, folder) }
	return []func(string) (map[string]string, error){builtIn, f.EditedTexts}
}

// EditedTexts returns the texts that the user has changed or added in a folder
// such as "locales/sl" or "locales/sl/messages", by their keys.
func (f *Folder) EditedTexts(folder string) (map[string]string, error) {
	edited := map[string]string{}
	if f.own == nil {
		return edited, nil
	}
	for _, name := range f.Glob(folder + "/*.toml") {
		texts, err := f.editedIn(name)
		if err != nil {
			return nil, err
		}
		maps.Copy(edited, texts)
	}
	return edited, nil
}

func (f *Folder) editedIn(name string) (map[string]string, error) {
	text, err := readText(f.own, name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	if f.headStart(name, text) > 0 { // it is as it was written
		return nil, nil
	}
	own, err := localefile.Parse(name, text)
	if err != nil {
		return nil, err
	}
	original := f.originalTexts(name, own)
	changedMessages := map[string]bool{}
	for key, text := range own {
		if was, ok := original[key]; !ok || was != text {
			changedMessages[localefile.WithoutForm(key)] = true
		}
	}
	// The plural forms of one message stay together.
	maps.DeleteFunc(own, func(key, _ string) bool { return !changedMessages[localefile.WithoutForm(key)] })
	return own, nil
}

// originalTexts returns the texts of the version that a locale file is a copy of.
func (f *Folder) originalTexts(name string, own map[string]string) map[string]string {
	version := func(fsys fs.FS) (texts map[string]string, score int) {
		text, err := readText(fsys, name)
		if err != nil { // a new language starts as a copy of English
			_, file, _ := strings.Cut(strings.TrimPrefix(name, "locales/"), "/")
			if _, err := fs.Stat(f.builtIn, path.Dir(name)); err != nil {
				text, _ = readText(fsys, "locales/en/"+file)
			}
		}
		texts, _ = localefile.Parse(name, text) // a test reads every built-in file
		for key, text := range texts {
			if own[key] == text {
				score++
			}
		}
		return texts, score + f.headStart(name, text)
	}
	present, best := version(f.builtIn)
	original := present
	for _, release := range f.releases() {
		if texts, score := version(release); score > best && hasUntouchedLine(own, texts, present) {
			original, best = texts, score
		}
	}
	return original
}

// hasUntouchedLine tells a copy from a file that was written to bring earlier
// wordings back. Only a copy repeats texts that have never changed.
func hasUntouchedLine(own, released, present map[string]string) bool {
	for key, text := range own {
		if now, ok := present[key]; released[key] == text && (!ok || now == text) {
			return true
		}
	}
	return false
}
