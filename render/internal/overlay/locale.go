package overlay

import (
	"errors"
	"io/fs"
	"maps"
	"path"
	"strings"

	"kazalka/render/internal/localefile"
)

// Layers returns two functions that read a locale's folder. The first gives
// the built-in texts, and the second the user's edits, to be laid over them.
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

// editedIn is EditedTexts for one file.
func (f *Folder) editedIn(name string) (map[string]string, error) {
	text, err := readText(f.own, name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	}
	if err != nil {
		return nil, err
	}
	if f.wasWrittenAs(name, text) || f.wasReleasedAs(name, text) {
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

// originalTexts returns the texts of the version that a locale file is a copy of: the one with which it shares most.
func (f *Folder) originalTexts(name string, own map[string]string) map[string]string {
	present, best := f.localeVersion(f.builtIn, name, own)
	original := present
	for _, r := range f.releases() {
		released, likeness := f.localeVersion(r.files, name, own)
		if likeness > best && hasUntouchedLine(own, released, present) {
			best = likeness
			original = released
		}
	}
	return original
}

// localeVersion returns the texts that a locale file has in one version, and how like the user's they are.
func (f *Folder) localeVersion(version fs.FS, name string, own map[string]string) (map[string]string, int) {
	source, err := readText(version, name)
	isNewLanguage := err != nil && !f.isBuiltIn(path.Dir(name))
	if isNewLanguage { // it starts as a copy of English
		_, withinLocale, _ := strings.Cut(strings.TrimPrefix(name, "locales/"), "/")
		source, _ = readText(version, "locales/en/"+withinLocale)
	}
	texts, _ := localefile.Parse(name, source) // a test reads every built-in file
	likeness := f.headStart(name, source)
	for key, text := range texts {
		if own[key] == text {
			likeness++
		}
	}
	return texts, likeness
}

// hasUntouchedLine tells a copy of a release's file from a file that was written to bring
// that release's wordings back. Only a copy repeats texts that have not been reworded since.
func hasUntouchedLine(own, released, present map[string]string) bool {
	for key, text := range own {
		now, stillExists := present[key]
		isReworded := stillExists && now != text
		if released[key] == text && !isReworded {
			return true
		}
	}
	return false
}
