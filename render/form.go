package render

import "strings"

// A Form is a heading as it is shown.
type Form struct {
	Heading string `json:"heading"`
	// Lang and Dir are set for a form in another language or script than the run's.
	Lang string `json:"lang,omitempty"`
	Dir  string `json:"-"`
	// URL leads to the heading's record; see [Renderer.WithLinks].
	URL string `json:"-"`
}

// longestLink bounds, in characters, a heading where a reference or link repeats it. A record with
// a huge heading and many variants would otherwise write the product of the two.
const longestLink = 1000

// mayBeShortened counts bytes, so it is true for some headings that stay whole, and for all that were shortened.
func (f Form) mayBeShortened() bool { return len(f.Heading) > longestLink }

// shortened ends a heading that is too long to repeat with an ellipsis.
func (f Form) shortened() Form {
	if !f.mayBeShortened() {
		return f
	}
	characters := 0
	for at := range f.Heading {
		characters++
		if characters > longestLink {
			f.Heading = f.Heading[:at] + "…"
			break
		}
	}
	return f
}

// lessStop is a heading without the final full stop that some cataloguers type.
func lessStop(heading string) string { return strings.TrimSuffix(heading, ".") }

func sameHeading(a, b string) bool { return lessStop(a) == lessStop(b) }
