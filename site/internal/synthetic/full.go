package synthetic

import (
	"fmt"
	"strconv"
	"strings"

	"kazalka/render/marc"
)

// ISNI returns the ISNI of record n. Its check digit is not computed.
func (f File) ISNI(n int) string {
	return fmt.Sprintf("0000000%09d", 100_000_000+f.random(n, 2).IntN(400_000_000))
}

// Biography returns the note of record n: a trade, and some words of which a few are common and most are rare.
func (f File) Biography(n int) string {
	r := f.random(n, 3)
	commonWords := []string{"in", "na", "za", "avtor", "profesor"}
	endings := []string{"ski", "ec", "ka"}
	text := pick(r, trades)
	for range 3 + r.IntN(6) {
		text += " " + strings.ToLower(name(skewed(r, 50_000, 2), commonWords, endings))
	}
	return text
}

// further returns the 20 fields that make record n a full one.
func (f File) further(n int, heading *marc.Field) []marc.Field {
	r := f.random(n, 4)
	number := func() string { return strconv.Itoa(10_000_000 + r.IntN(90_000_000)) }
	source := func() marc.Field {
		const citation = "a%s v mestu %s / %s %s, %d"
		return field("810  ", fmt.Sprintf(citation, pick(r, trades), town(r), forename(r), surname(r), 1950+r.IntN(75)))
	}
	// A living person's heading has a year and a hyphen. One without dates gets a year of birth here.
	born, died, _ := strings.Cut(heading.Subfield('f'), "-")
	if born == "" {
		born = strconv.Itoa(1935 + r.IntN(65))
	}
	dates := []marc.Field{field("190  ", "a"+born, "b03", "c14"), field("191  ", "a"+died)}
	if died == "" {
		dates[1] = source()
	}
	forms := variants(r, heading)[1:]
	parallel := *heading
	parallel.Tag = "7" + heading.Tag[1:]
	parallel.Subfields = append(subfields("8eng"), heading.Subfields...)
	return append(append(dates, forms...), parallel,
		field("010  ", "a"+f.ISNI(n)),
		field("035  ", "a(SI-MaIZ)"+number()),
		field("035  ", "a(OCoLC)"+number()),
		field("101  ", "a"+pick(r, []string{"slv", "slv", "hrv", "srp", "ger", "eng"})),
		field("102  ", "a"+pick(r, []string{"svn", "svn", "hrv", "srb", "aut", "ita"})),
		field("106  ", "a0"),
		field("120  ", "a"+pick(r, []string{"a", "b"}), "ba"),
		field("152  ", "aPPIAK"),
		field("340  ", "a"+f.Biography(n)),
		field("675  ", fmt.Sprintf("a%d.%d", r.IntN(1000), r.IntN(100))),
		field("801 0", "aSI", "bSI-MaIZ", "c20160803"),
		source(),
		source(),
		field("830  ", "aPreverjeno pri avtorju, "+town(r)),
		field("856  ", "uhttps://example.org/oseba/"+number()),
	)
}
