// Package synthetic makes up linked COMARC/A records for benchmarks and tests.
// A number of records and a seed go in, and records come out. Each has three variants, a related heading and a note.
package synthetic

import (
	"bufio"
	"fmt"
	"io"
	"math/rand/v2"
	"strconv"

	"kazalka/render/marc"
)

// A File is the same for the same fields. Every tenth record is a body, and the rest are persons.
type File struct {
	Records int
	Hub     int // this many records link to the first
	Seed    uint64
	Full    bool // each record is as full as those of IdRef: 30 fields, with facts, identifiers and sources
}

// ID returns the id of record n.
func ID(n int) string { return strconv.Itoa(1_000_035 + 256*n) } // COBISS's ids also lie 256 apart

// random lets a record be made without the ones before it.
func (f File) random(n, purpose int) *rand.Rand {
	return rand.New(rand.NewPCG(f.Seed<<8|uint64(purpose), uint64(n)*0x9e3779b97f4a7c15))
}

// field takes a tag with its indicators, and then the subfields.
func field(start string, texts ...string) marc.Field {
	return marc.Field{Tag: start[:3], Ind1: rune(start[3]), Ind2: rune(start[4]), Subfields: subfields(texts...)}
}

// subfields takes the code and the text of each in one string.
func subfields(texts ...string) (all []marc.Subfield) {
	for _, text := range texts {
		all = append(all, marc.Subfield{Code: rune(text[0]), Value: text[1:]})
	}
	return all
}

func (f File) heading(n int) marc.Field {
	r := f.random(n, 0)
	if n%10 == 0 {
		return field("21002", "a"+pick(r, bodies)+" "+forename(r)+" "+surname(r), "c"+town(r))
	}
	parts := []string{"a" + surname(r), "b" + forename(r)}
	switch born := 1850 + r.IntN(150); {
	case r.IntN(2) == 0:
	case born < 1935:
		parts = append(parts, fmt.Sprintf("f%d-%d", born, born+40+r.IntN(50)))
	default:
		parts = append(parts, fmt.Sprintf("f%d-", born))
	}
	return field("200 1", parts...)
}

func variants(r *rand.Rand, heading *marc.Field) []marc.Field {
	a := heading.Subfield('a')
	b := heading.Subfield('b')
	place := heading.Subfield('c')
	if heading.Tag == "210" {
		return []marc.Field{
			field("41002", "5d", "a"+initial(a)+initial(forename(r))+initial(surname(r))+initial(place)),
			field("41001", "a"+place, "b"+a),
			field("41002", "a"+pick(r, bodies)+" "+town(r)),
		}
	}
	third := field("400 1", "5e", "a"+surname(r), "b"+forename(r))
	if r.IntN(2) == 0 {
		third = field("400 1", "7cb", "a"+inCyrillic(a), "b"+inCyrillic(b))
	}
	return []marc.Field{field("400 1", "a"+a, "b"+initial(b)+"."), field("400 1", "5k", "a"+surname(r), "b"+b), third}
}

// link pairs bodies as earlier and later names, and persons as real names and
// pseudonyms. The rest are members of a body, of which a few have very many.
func (f File) link(r *rand.Rand, n int) (target int, code string) {
	switch partner := n ^ 1; {
	case n > 0 && n <= f.Hub && n%10 == 0:
		return 0, []string{"a", "xxxq"}[n/10%2]
	case n > 0 && n <= f.Hub:
		return 0, "xxxk"
	case n%20 == 10:
		return n - 10, "a"
	case n%10 == 0:
		return n + 10, "b"
	case n%10 > 3 && partner < f.Records:
		return partner, []string{"e", "f"}[n%2]
	}
	return 10 * skewed(r, (f.Records+9)/10, 100), "xxxk"
}

const note = "aPodročje: %s. Kraj delovanja: %s, od leta %d."

// Record returns record n.
func (f File) Record(n int) *marc.Record {
	r := f.random(n, 1)
	heading := f.heading(n)
	target, code := f.link(r, n)
	related := f.heading(target)
	related.Tag = "5" + related.Tag[1:]
	related.Subfields = append(subfields("3"+ID(target), "5"+code), related.Subfields...)
	fields := []marc.Field{
		{Tag: "000", Value: ID(n)},
		field("001  ", "an", "bx", "c"+map[string]string{"200": "a", "210": "b"}[heading.Tag]),
		{Tag: "005", Value: fmt.Sprintf("%d%02d%02d", 2003+r.IntN(23), 1+r.IntN(12), 1+r.IntN(28))},
		field("100  ", "ba", "cslv", "gba"),
		heading,
		field("3000 ", fmt.Sprintf(note, pick(r, trades), town(r), 1880+r.IntN(140))),
	}
	if f.Full {
		fields = append(fields, f.further(n, &heading)...)
	}
	fields = append(fields, variants(r, &heading)...)
	return &marc.Record{Fields: append(fields, related)}
}

// WriteISO2709 writes all the records, in UTF-8.
func (f File) WriteISO2709(w io.Writer) error { return writeISO2709(w, "nx ", f.Records, f.Record) }

// writeISO2709 writes so many records. kind is their status, type and level, as the leader has them.
func writeISO2709(w io.Writer, kind string, count int, record func(n int) *marc.Record) error {
	out := bufio.NewWriter(w)
	var directory, body []byte
	for n := range count {
		directory, body = directory[:0], body[:0]
		for _, field := range record(n).Fields {
			start := len(body)
			body = append(body, field.Value...)
			if len(field.Subfields) > 0 {
				body = append(body, byte(field.Ind1), byte(field.Ind2))
			}
			for _, s := range field.Subfields {
				body = append(append(body, 0x1f, byte(s.Code)), s.Value...)
			}
			body = append(body, 0x1e)
			directory = fmt.Appendf(directory, "%s%04d%05d", field.Tag, len(body)-start, start)
		}
		base := 24 + len(directory) + 1
		// Flush reports any fault.
		_, _ = fmt.Fprintf(out, "%05d%s a22%05d   450 %s\x1e%s\x1d", base+len(body)+1, kind, base, directory, body)
	}
	return out.Flush()
}
