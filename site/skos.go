package site

import (
	"cmp"
	"encoding/json"
	"fmt"
	"html/template"
	"slices"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
)

// A concept is a record in SKOS, ready to be written as JSON-LD or Turtle.
type concept struct {
	path       string
	statements []statement
}

type statement struct {
	property, value string
	lang            string // of a text
	kind            byte
}

const (
	textValue = iota
	sitePath  // an address within the site
	webURL
	truth
)

var prefixes = [][2]string{
	{"skos", "http://www.w3.org/2004/02/skos/core#"}, {"dct", "http://purl.org/dc/terms/"}, {"owl", "http://www.w3.org/2002/07/owl#"},
}

func (b *builder) concept(record *authority.Record, e *render.Entry) *concept {
	c := &concept{path: recordPath(e.ID) + ".html"}
	add := func(s statement) {
		if !slices.Contains(c.statements, s) {
			c.statements = append(c.statements, s)
		}
	}
	add(statement{property: "skos:inScheme", value: homePath, kind: sitePath})
	add(statement{property: "skos:notation", value: e.ID})
	// SKOS allows one preferred label a language, and no label twice.
	preferred, labels := map[string]bool{}, map[string]bool{}
	label := func(f render.Form, prefer bool) {
		lang, property := cmp.Or(f.Lang, record.Language, b.renderer.Language()), "skos:altLabel"
		if prefer && !preferred[lang] {
			property, preferred[lang] = "skos:prefLabel", true
		}
		if !labels[lang+" "+f.Heading] {
			labels[lang+" "+f.Heading] = true
			c.statements = append(c.statements, statement{property: property, value: f.Heading, lang: lang})
		}
	}
	label(e.Form, true)
	for _, t := range e.Parallel {
		label(t.Form, true)
	}
	for _, t := range e.Variants {
		label(t.Form, false)
	}
	for _, n := range e.Notes {
		add(statement{property: "skos:note", value: n.Text, lang: record.Language})
	}
	for _, t := range record.Related {
		property := map[authority.Kin]string{authority.Broader: "skos:broader", authority.Narrower: "skos:narrower"}[t.Kin]
		if t.Target.ID != "" {
			add(statement{property: cmp.Or(property, "skos:related"), value: recordPath(t.Target.ID) + ".html", kind: sitePath})
		}
	}
	for _, id := range record.Identifiers {
		if id.Scheme != "" && id.URL != "" {
			add(statement{property: "skos:exactMatch", value: escapeIRI(id.URL), kind: webURL})
		}
	}
	if record.Status != "" {
		add(statement{property: "owl:deprecated", kind: truth})
	}
	for _, t := range e.Successors {
		if t.Target != "" {
			add(statement{property: "dct:isReplacedBy", value: recordPath(t.Target) + ".html", kind: sitePath})
		}
	}
	return c
}

// jsonLD is safe inside a script element, since json.Marshal escapes < and &.
func (c *concept) jsonLD(base string) template.JS {
	context := map[string]string{}
	for _, p := range prefixes {
		context[p[0]] = p[1]
	}
	node := map[string]any{"@context": context, "@id": base + c.path, "@type": "skos:Concept"}
	for _, s := range c.statements {
		var value any = s.value
		switch {
		case s.kind == sitePath:
			value = map[string]string{"@id": base + s.value}
		case s.kind == webURL:
			value = map[string]string{"@id": s.value}
		case s.kind == truth:
			value = true
		case s.lang != "":
			value = map[string]string{"@value": s.value, "@language": s.lang}
		}
		values, _ := node[s.property].([]any)
		node[s.property] = append(values, value)
	}
	encoded, _ := json.Marshal(node) // it holds only strings, maps and lists
	return template.JS(encoded)
}

var turtleEscapes = strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\r", `\r`)

func turtleText(text string) string { return `"` + turtleEscapes.Replace(text) + `"` }

func (c *concept) turtle(base string) string {
	var out strings.Builder
	out.WriteString("<" + base + c.path + "> a skos:Concept")
	for _, s := range c.statements {
		value := turtleText(s.value)
		switch {
		case s.kind == sitePath:
			value = "<" + base + s.value + ">"
		case s.kind == webURL:
			value = "<" + s.value + ">"
		case s.kind == truth:
			value = "true"
		case s.lang != "":
			value += "@" + s.lang
		}
		out.WriteString(" ;\n  " + s.property + " " + value)
	}
	return out.String() + " .\n\n"
}

// escapeIRI encodes what Turtle and sitemaps forbid in an address.
func escapeIRI(address string) string {
	var out []byte
	for _, c := range []byte(address) {
		if c <= ' ' || c >= 0x7f || strings.IndexByte("<>\"{}|^`\\", c) >= 0 {
			out = fmt.Appendf(out, "%%%02X", c)
		} else {
			out = append(out, c)
		}
	}
	return string(out)
}

func (b *builder) writeSKOS() error {
	var out []byte
	for _, p := range prefixes {
		out = fmt.Appendf(out, "@prefix %s: <%s> .\n", p[0], p[1])
	}
	o := &b.options
	out = fmt.Appendf(out, "\n<%s> a skos:ConceptScheme ;\n  dct:title %s", o.BaseURL+homePath, turtleText(o.Title))
	if o.Institution != "" {
		out = fmt.Appendf(out, " ;\n  dct:publisher %s", turtleText(o.Institution))
	}
	if o.LicenceURL != "" {
		out = fmt.Appendf(out, " ;\n  dct:license <%s>", escapeIRI(o.LicenceURL))
	}
	out = append(out, " .\n\n"...)
	for _, f := range b.facts {
		out = append(out, f.turtle...)
	}
	return b.out.write("skos.ttl", out)
}
