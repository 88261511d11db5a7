// Package templates holds the built-in templates, locales, style sheets and
// scripts. "render templates DIR" writes them out for editing.
package templates

import "embed"

// FS holds the built-in files.
//
//go:embed *.tmpl *.html *.css */*
var FS embed.FS
