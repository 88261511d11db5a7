// Package render turns authority records into ISBD-style displays: headings,
// authority entries and reference entries, through text/template and Sprig.
//
// Make a [Renderer] with [New], get a record's [Entry] from it, and print that
// with [Renderer.Text] or [Renderer.HTML]. A [List] files the headings and
// references of a whole authority file. Package authority reads the records,
// and package site publishes them.
package render
