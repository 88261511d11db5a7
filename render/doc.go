// Package render takes authority records and gives ISBD-style displays: headings,
// authority entries and reference entries, as data, text or HTML. Their punctuation
// and layout come from templates (text/template with Sprig), and their words from a locale.
//
// Make a [Renderer] with [New], get a record's [Entry] from it, and print that
// with [Renderer.Text] or [Renderer.HTML]. A [List] files the headings and
// references of a whole authority file. Package authority reads the records,
// and package site publishes them.
package render
