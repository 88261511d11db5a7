package render

// longestLink bounds, in characters, a heading where a reference or link repeats it. A record with
// a huge heading and many variants would otherwise write the product of the two.
const longestLink = 1000

func (f Form) mayBeShortened() bool { return len(f.Heading) > longestLink }

// shortened ends a heading that is too long to repeat with an ellipsis.
func (f Form) shortened() Form {
	if !f.mayBeShortened() {
		return f
	}
	characters := 0
	for at := range f.Heading {
		if characters++; characters > longestLink {
			f.Heading = f.Heading[:at] + "…"
			break
		}
	}
	return f
}
