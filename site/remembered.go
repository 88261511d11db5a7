package site

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"kazalka/render/message"
)

// chooseSettings sets those that the folder is to remember. Without a settings file they are
// the ones that it remembers already, and the user is warned.
func (b *builder) chooseSettings() error {
	if !b.NoSettingsFile {
		b.head.MaxRemoved = b.MaxRemoved
		b.head.Settings = slices.Sorted(slices.Values(b.Settings))
		return nil
	}
	b.head.MaxRemoved = cmp.Or(b.MaxRemoved, b.earlier.MaxRemoved)
	if b.earlier.Format1 {
		return b.warnOfLikelySettings()
	}
	b.head.Settings = b.earlier.Settings
	if len(b.revealed) > 0 { // another build has changed the folder since KeptPrivacy read it
		return message.New("rebuild.settings-changed", "dir", b.dir)
	}
	kept := b.keptSettings()
	lost := b.lostSettings()
	if len(kept) == 0 && len(lost) == 0 {
		return nil
	}
	details := []any{"kept", clause("rebuild.settings-kept", kept), "lost", clause("rebuild.settings-lost", lost)}
	return b.confirm(b.dir, "no-settings", message.New("rebuild.no-settings", details...))
}

// warnOfLikelySettings is for a folder in format 1. That does not know its settings,
// but it may show signs of them: a further language, or a field that is on no page.
func (b *builder) warnOfLikelySettings() error {
	revealed := b.revealed
	if b.renderer.Staff() {
		revealed = nil
	}
	lost := b.lostSettings()
	if len(revealed) == 0 && len(lost) == 0 {
		return nil
	}
	details := []any{"revealed", clause("rebuild.revealed", revealed), "lost", clause("rebuild.settings-lost", lost)}
	return b.confirm(b.dir, "no-settings", message.New("rebuild.likely-settings", details...))
}

// keptSettings describes the earlier site's settings that stay in force.
func (b *builder) keptSettings() (kept []string) {
	privacy := b.earlier.Protection.Kept()
	if len(privacy.Private) > 0 {
		kept = append(kept, withValues("private", privacy.Private...))
	}
	if privacy.HideSuppressed {
		kept = append(kept, "hide_suppressed")
	}
	if b.earlier.MaxRemoved != "" {
		kept = append(kept, withValues("max_removed", b.earlier.MaxRemoved))
	}
	return kept
}

// lostSettings describes the earlier site's settings that this build goes without.
func (b *builder) lostSettings() (lost []string) {
	for _, name := range b.earlier.Settings {
		if slices.Contains(b.Settings, name) {
			continue
		}
		if name == "languages" && len(b.earlier.Languages) > 1 {
			name = withValues(name, b.earlier.Languages[1:]...)
		}
		lost = append(lost, name)
	}
	return lost
}

func withValues(setting string, values ...string) string {
	return fmt.Sprintf("%s (%s)", setting, strings.Join(values, ", "))
}

// clause returns the part of a message that lists some names, or "" if there are none.
func clause(key string, names []string) any {
	if len(names) == 0 {
		return ""
	}
	return message.New(key, "names", strings.Join(names, ", "))
}
