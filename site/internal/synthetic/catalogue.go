package synthetic

import (
	"io"
	"strconv"

	"kazalka/render/marc"
)

// WriteCatalogue writes COMARC/B records that have so many headings in all, two to a title. Each heading is drawn
// from any record of the file. Of ten, four are linked by id, three are not, and one each is a variant,
// has a subdivision, and is not in the file.
func (f File) WriteCatalogue(w io.Writer, headings int) error {
	return writeISO2709(w, "nam", headings/2, func(n int) *marc.Record {
		id := strconv.Itoa(n + 1)
		return &marc.Record{Fields: []marc.Field{
			{Tag: "001", Value: id}, field("2001 ", "aNaslov "+id), f.controlled(2 * n), f.controlled(2*n + 1),
		}}
	})
}

func (f File) controlled(n int) marc.Field {
	const purpose = 200
	r := f.random(n, purpose)
	used := r.IntN(f.Records)
	heading := f.heading(used)
	isBody := heading.Tag == "210"
	tag := map[bool]string{false: "700", true: "710"}[isBody]
	switch n % 10 {
	case 0, 1, 2, 3:
		heading.Subfields = append(subfields("3"+ID(used)), heading.Subfields...)
	case 4:
		fields := f.Record(used).Fields
		heading = fields[len(fields)-3] // its second variant
	case 5:
		tag = map[bool]string{false: "600", true: "601"}[isBody]
		heading.Subfields = append(heading.Subfields, subfields("xBiografije")...)
	case 6:
		heading.Subfields[0].Value += "-" + surname(r)
	}
	heading.Tag = tag
	return heading
}
