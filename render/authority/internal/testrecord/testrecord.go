// Package testrecord turns tagged lines into MARC records for the tests of authority's inner packages.
// Unlike the program's readers it mends nothing, so that any tag, indicator and code can be tried.
package testrecord

import (
	"strings"

	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// Record reads lines such as "100 1# $aName", "001 id" and "LDR 00000nz".
func Record(text string) *marc.Record {
	m := new(marc.Record)
	for line := range strings.SplitSeq(text, "\n") {
		if leader, isLeader := strings.CutPrefix(line, "LDR "); isLeader {
			m.Leader = leader
		} else {
			m.Fields = append(m.Fields, field(line))
		}
	}
	return m
}

// Field reads one line with its dialect before it, as in "marc21 100 1# $aName", and finds its row.
func Field(line string) (*marc.Field, *schema.Field, *schema.Dialect) {
	name, line, _ := strings.Cut(line, " ")
	f, d := field(line), schema.Named(name)
	return &f, d.Field(f.Tag), d
}

func field(line string) marc.Field {
	head, subfields, isData := strings.Cut(line, " $")
	tag, rest, _ := strings.Cut(head, " ")
	if !isData {
		return marc.Field{Tag: tag, Value: rest}
	}
	indicators := []rune(strings.ReplaceAll(rest, "#", " "))
	f := marc.Field{Tag: tag, Ind1: indicators[0], Ind2: indicators[1]}
	for s := range strings.SplitSeq(subfields, "$") {
		code := []rune(s)[0]
		f.Subfields = append(f.Subfields, marc.Subfield{Code: code, Value: s[len(string(code)):]})
	}
	return f
}
