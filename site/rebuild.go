package site

import (
	"strconv"
	"strings"

	"kazalka/render"
	"kazalka/render/marc"
	"kazalka/render/message"
	"kazalka/site/internal/address"
	"kazalka/site/internal/export"
	"kazalka/site/internal/publish"
	"kazalka/site/internal/rebuild"
)

// fewRecords is a number of records of which a share says nothing.
const fewRecords = 10

// A removalLimit is the setting MaxRemoved, parsed. The zero value is no limit.
type removalLimit struct {
	set, percent bool
	most         float64
}

func parseRemovalLimit(text string) (removalLimit, error) {
	if text == "" {
		return removalLimit{}, nil
	}
	number, percent := strings.CutSuffix(strings.TrimSpace(text), "%")
	number = strings.TrimSpace(number)
	allowed := "0123456789" // "1.000" may mean a thousand, so a count has digits only
	if percent {
		number, allowed = strings.Replace(number, ",", ".", 1), allowed+"."
	}
	most, err := strconv.ParseFloat(number, 64)
	if err != nil || strings.TrimLeft(number, allowed) != "" || percent && most > 100 {
		return removalLimit{}, message.New("rebuild.bad-limit", "value", text)
	}
	return removalLimit{true, percent, most}, nil
}

// passedBy reports whether removing that many of the earlier records is too much.
// A share is not applied to a tiny site, such as a first trial, unless it is 0%.
func (l removalLimit) passedBy(removed, earlier int) bool {
	if l.percent && l.most > 0 {
		return earlier > fewRecords && float64(removed)*100 > l.most*float64(earlier)
	}
	return l.set && float64(removed) > l.most
}

// A rebuilding decides, before anything moves, whether a build may replace what is in its folder.
type rebuilding struct {
	Options
	dir      string
	folder   *publish.Folder
	renderer *render.Renderer
	records  *rebuild.Comparison
}

// warnOfExports finds files of records that would be published with the site.
func (b *rebuilding) warnOfExports() error {
	for name := range b.folder.Foreign() {
		if !export.IsFile(name) {
			continue
		}
		warning := &marc.Error{Place: marc.Place{File: name}, Kind: "export-in-site", Err: message.New("rebuild.export-inside")}
		if err := b.confirm(warning); err != nil {
			return err
		}
	}
	return nil
}

// checkRemoval refuses or warns of the removal of many records. Damaged ones do not count.
// While there are any, the others keep their pages, but still leave the index and the search.
func (b *rebuilding) checkRemoval() error {
	const named = 5
	missing, earlier := b.records.Missing(), b.records.Earlier
	removed := max(0, missing-b.Damaged)
	limit, _ := parseRemovalLimit(b.MaxRemoved) // Build has validated it
	refused, many := limit.passedBy(removed, earlier), removed > fewRecords && removed*10 > earlier
	if b.AllowRemoval || !refused && !many {
		return nil
	}
	headings := strings.Join(b.records.Headings(b.renderer, named), "; ")
	if missing > named {
		headings += "; …"
	}
	removal := message.New("rebuild.removal", "count", removed, "earlier", earlier, "headings", headings)
	if b.Damaged > 0 {
		removal = message.New("rebuild.unlisted", "count", missing, "earlier", earlier, "headings", headings)
	}
	if refused {
		return message.New("rebuild.removal-refused", "removal", removal, "limit", b.MaxRemoved, "dir", b.dir)
	}
	return b.confirm(&marc.Error{
		Place: marc.Place{File: b.dir}, Kind: "large-removal", Err: message.New("rebuild.large-removal", "removal", removal),
	})
}

func (b *rebuilding) confirm(warning *marc.Error) error {
	b.warn(warning)
	if b.Confirm != nil && !b.Confirm(warning) {
		return message.New("rebuild.declined", "dir", b.dir)
	}
	return nil
}

func (b *rebuilding) warn(warning *marc.Error) {
	if b.Warn != nil {
		b.Warn(warning)
	}
}

// canKeepPages reports whether the earlier pages fit into the new site.
// If they do not, and some are of missing records, the build is refused.
func (b *rebuilding) canKeepPages(earlier, layout address.Layout) (bool, error) {
	var obstacle error
	if earlier != layout {
		obstacle = message.New("rebuild.cannot-keep-layout", "dir", b.dir)
	} else if !b.renderer.Staff() && wasForStaff(b.folder) {
		obstacle = message.New("rebuild.cannot-keep-staff", "dir", b.dir)
	}
	if b.records.Missing() == 0 {
		return obstacle == nil, nil
	}
	return obstacle == nil, obstacle
}
