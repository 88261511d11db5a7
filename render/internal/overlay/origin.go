package overlay

import (
	"io/fs"
	"math"
	"path"
	"strings"

	"kazalka/templates"
)

// readOrigins returns the digest that each file had when "render templates" wrote it.
// The list may be missing: the first release wrote none, and users copy files without it.
func readOrigins(own fs.FS) map[string]string {
	origins := map[string]string{}
	text, _ := readText(own, templates.OriginsFile)
	for line := range strings.Lines(text) {
		if fields := strings.Fields(line); len(fields) == 2 {
			digest, name := fields[0], fields[1]
			origins[name] = digest
		}
	}
	return origins
}

// wasWrittenAs reports whether the list of origins says that a file was written with this text.
func (f *Folder) wasWrittenAs(name, text string) bool {
	return f.origins()[name] == templates.Digest(text)
}

// A file is taken for an edit of the version that the list of origins names, unless another version is
// nearer by more than this many lines. So a user can undo a small change of ours, and can also put
// a file of an earlier folder into a new one.
const listedHeadStart = 10

// headStart returns the lines by which a version of a file is favoured as the origin of the user's copy.
func (f *Folder) headStart(name, version string) int {
	if f.wasWrittenAs(name, version) {
		return listedHeadStart
	}
	return 0
}

// originOf returns the release whose text the user started from, and that text. The release is nil
// for an edit of the present text, and for a file that was written anew. present is "" for a retired file.
func (f *Folder) originOf(name, own, present string) (origin *release, original string) {
	least := math.MaxInt
	if distance, resembles := compare(present, own); present != "" && (resembles || f.wasWrittenAs(name, present)) {
		least = distance - f.headStart(name, present)
	}
	// A script or page of a group that resembles no version may still rely on the other files of a release.
	isTied := groupOf(name) != nil && path.Ext(name) != ".css"
	for _, r := range f.releases() {
		released, ok := r.text(name)
		if !ok || released == present {
			continue
		}
		distance, resembles := compare(released, own)
		distance -= f.headStart(name, released)
		if distance < least && (resembles || isTied) {
			least = distance
			origin, original = r, released
		}
	}
	return origin, original
}

// compare counts the lines that only one of two texts has, whatever their order and indentation.
// resembles is true if the edited text keeps at least half of the original's lines.
func compare(original, edited string) (distance int, resembles bool) {
	unmatched := map[string]int{}
	var total, kept, added int
	for line := range strings.Lines(original) {
		unmatched[strings.TrimSpace(line)]++
		total++
	}
	for line := range strings.Lines(edited) {
		line = strings.TrimSpace(line)
		if unmatched[line] > 0 {
			unmatched[line]--
			kept++
		} else {
			added++
		}
	}
	removed := total - kept
	return added + removed, kept >= removed
}
