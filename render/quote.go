package render

import "kazalka/render/authority"

// Heading returns a heading as it displays, for [authority.CheckOptions]. It is
// empty if a template fails, which [Renderer.Entry] reports.
func (r *Renderer) Heading(h *authority.Heading) string {
	text, _ := r.heading(h)
	return text
}
