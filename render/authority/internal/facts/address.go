package facts

import "strings"

// IsAddress reports whether a note is a postal address, which does not say what an entity is.
func IsAddress(note string) bool { return strings.HasPrefix(note, "Adresse") }
