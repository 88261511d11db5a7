package workbench

import (
	"bytes"
	"encoding/json"
	"path"
	"slices"
	"time"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/handout"
	"kazalka/render/marc"
	"kazalka/render/table"
)

// A choice is the body of a request for a printed page or a table.
type choice struct {
	Kind authority.Entity // empty for all
	IDs  []string         // the records that were found; nil for all

	// Settings are those of the page's form. They name the library, and say what it keeps private.
	Settings struct {
		Title, Institution, Logo string
		Private, Public          []string
		HideSuppressed           bool `json:"hide_suppressed"`
	}
	Pictures pictures
}

func (r *request) choice() (*choice, error) {
	c := new(choice)
	if err := json.Unmarshal(r.body, c); err != nil {
		return nil, r.unknownRequest()
	}
	slices.Sort(c.IDs)
	return c, nil
}

func (c *choice) privacy() authority.Privacy {
	s := c.Settings
	return authority.Privacy{Private: s.Private, Public: s.Public, HideSuppressed: s.HideSuppressed}
}

// logo returns the name of the logo, or "" if its picture has not been dropped.
func (c *choice) logo() string {
	if _, err := c.Pictures.ReadFile(c.Settings.Logo); err != nil {
		return ""
	}
	return path.Base(c.Settings.Logo)
}

// has reports whether a record is among the chosen.
func (c *choice) has(record *authority.Record) bool {
	_, isFound := slices.BinarySearch(c.IDs, record.ID)
	return (c.IDs == nil || isFound) && (c.Kind == "" || record.Heading.Entity == c.Kind)
}

// privacyFor returns what a printed page or table leaves out. A workbench for staff keeps its own choice.
func (r *request) privacyFor(c *choice) authority.Privacy {
	if r.options.Render.Staff {
		return r.options.Privacy
	}
	return c.privacy()
}

// rereadShare is the share of reading in the time of a printed page or a table.
const rereadShare = 0.4

// chosenRecords returns the request's choice, and the export as the commands read it, with its Renderer.
func (r *request) chosenRecords() (*choice, *reading, *render.Renderer, error) {
	c, err := r.choice()
	if err != nil {
		return nil, nil, nil, err
	}
	e, renderer, err := r.displayedExport()
	if err != nil {
		return nil, nil, nil, err
	}
	strict, err := r.strictReading(e, r.privacyFor(c), r.progress(0, rereadShare))
	return c, strict, renderer, err
}

// A paper is a page to print, with what its reader should know.
type paper struct {
	HTML  string   `json:"html"`
	Notes []string `json:"notes"`
}

// printedList gives what "render print" does. The parameter "form" is "list", "hierarchy" or "cards".
func (r *request) printedList() (any, error) {
	c, strict, renderer, err := r.chosenRecords()
	if err != nil {
		return nil, err
	}
	notes := []string{}
	if unread := strict.errors(); unread > 0 {
		notes = append(notes, r.catalog.Say("workbench.unread", "count", unread))
	}
	page, err := handout.List(r.ctx, strict.file, renderer, handout.ListOptions{
		Cards:       r.query.Get("form") == "cards",
		Hierarchy:   r.query.Get("form") == "hierarchy",
		Paper:       r.query.Get("paper"),
		Select:      c.has,
		Title:       c.Settings.Title,
		Institution: c.Settings.Institution,
		Logo:        c.logo(),
		Pictures:    c.Pictures,
		FileDate:    r.fileDate(),
		Progress:    r.progress(rereadShare, 1-rereadShare),
		Warn:        func(e *marc.Error) { notes = append(notes, r.catalog.Text(e)) },
	})
	return paper{string(page), notes}, err
}

// fileDate returns the parameter "saved": the day on which the export was saved. Without it, the date is zero.
func (r *request) fileDate() time.Time {
	date, _ := time.Parse(time.DateOnly, r.query.Get("saved"))
	return date
}

// entriesTable gives what "render show --format csv" does, for the chosen records.
func (r *request) entriesTable() (any, error) {
	c, strict, renderer, err := r.chosenRecords()
	if err != nil {
		return nil, err
	}
	progress := r.progress(rereadShare, 1-rereadShare)
	chosen := func(yield func(*authority.Record) bool) {
		for n := 0; n < strict.len() && r.ctx.Err() == nil; n++ {
			progress(float64(n) / float64(strict.len()))
			if record := strict.file.Record(n); c.has(record) && !yield(record) {
				return
			}
		}
	}
	var out bytes.Buffer
	err = table.WriteEntries(&out, chosen, renderer, r.separator())
	return out.Bytes(), err
}

// separator returns what parts the cells of a table. A spreadsheet expects a semicolon
// where the computer writes a decimal comma, which the page tells in the parameter "decimal".
func (r *request) separator() rune {
	if r.query.Get("decimal") == "," {
		return ';'
	}
	return ','
}
