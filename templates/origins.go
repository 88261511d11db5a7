package templates

import (
	"crypto/sha256"
	"fmt"
)

// OriginsFile is the file in which "render templates" lists what it wrote: on each line the [Digest]
// of a file, and its name. By that list a later version tells a user's edits from its own changes.
const OriginsFile = ".kazalka-origins"

// Digest returns the SHA-256 of a text, in hexadecimal.
func Digest(text string) string { return fmt.Sprintf("%x", sha256.Sum256([]byte(text))) }
