package render

import "io/fs"

// OwnTemplates returns the user's own templates, or nil. The package message reads texts from them.
func (r *Renderer) OwnTemplates() fs.FS { return r.own }
