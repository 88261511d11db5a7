package rebuild

import (
	"bytes"
	"cmp"
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/pack"
)

// fewRecords is a number of records of which a share says nothing.
const fewRecords = 10

// A Limit is the setting max_removed, parsed. The zero Limit allows any removal.
type Limit struct {
	set, percent bool
	most         float64
}

// ParseLimit takes a share such as "10%", a number of records such as "200", or "" for no limit.
func ParseLimit(text string) (Limit, error) {
	if text == "" {
		return Limit{}, nil
	}
	number, percent := strings.CutSuffix(strings.TrimSpace(text), "%")
	number = strings.TrimSpace(number)
	allowed := "0123456789" // "1.000" may mean a thousand, so a count has digits only
	if percent {
		number = strings.Replace(number, ",", ".", 1)
		allowed += "."
	}
	most, err := strconv.ParseFloat(number, 64)
	isNumber := err == nil && strings.TrimLeft(number, allowed) == ""
	if !isNumber || percent && most > 100 {
		return Limit{}, message.New("rebuild.bad-limit", "value", text)
	}
	return Limit{set: true, percent: percent, most: most}, nil
}

// Passes reports whether the build removes more than a limit allows. A share is one of the earlier
// site, whatever the build adds. It is not applied to a tiny site, such as a first trial, unless it is 0%.
func (p *Plan) Passes(limit Limit) bool {
	lost := float64(p.Lost())
	if limit.percent && limit.most > 0 {
		earlier := len(p.in.Earlier.Records)
		return earlier > fewRecords && lost*100 > limit.most*float64(earlier)
	}
	return limit.set && lost > limit.most
}

// RemovesMany reports whether the build removes so many records that the export may have been cut short.
func (p *Plan) RemovesMany() bool {
	return p.Lost() > fewRecords && p.Passes(Limit{set: true, percent: true, most: 10})
}

// LeavesNoneInUse reports whether the build removes records, and has only deleted or split ones to put in their place.
// Such an input is an update that was given without the full export.
func (p *Plan) LeavesNoneInUse() bool {
	for n := range p.in.File.Len() {
		if p.in.File.InUse(n) {
			return false
		}
	}
	return p.Lost() > 0
}

// Removal says how many records the site loses, and names the first few.
func (p *Plan) Removal(r *render.Renderer) error {
	const mostNamed = 5
	var names []string
	for _, record := range p.Missing[:min(len(p.Missing), mostNamed)] {
		names = append(names, cmp.Or(p.earlierHeading(r, record.ID), record.ID))
	}
	if len(p.Missing) > mostNamed {
		names = append(names, "…")
	}
	key := "rebuild.removal"
	if len(p.Kept) > 0 {
		key = "rebuild.unlisted"
	}
	return message.New(key,
		"count", len(p.Missing), "earlier", len(p.in.Earlier.Records), "headings", strings.Join(names, "; "))
}

// earlierHeading reads a record's heading from the earlier site. It returns "" after any fault,
// since the id will do to name the record.
func (p *Plan) earlierHeading(r *render.Renderer, id string) string {
	edition := p.in.Earlier.FirstEdition()
	path, name := placeOf(edition, id)
	if edition.Layout == address.Packed {
		parts, _ := p.KeptParts(path)
		return pack.Title(parts[name])
	}
	download, _ := p.in.Earlier.Read(strings.TrimSuffix(path, ".html") + ".xml")
	file, err := authority.Read(marc.NewReader(bytes.NewReader(download), ""), authority.Options{})
	if err != nil || file.Len() == 0 {
		return ""
	}
	entry, err := r.Entry(file.Record(0))
	if err != nil {
		return ""
	}
	return entry.Heading
}
