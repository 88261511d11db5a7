package handout

import (
	"cmp"
	"context"
	"html/template"
	"io/fs"
	"strings"
	"time"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/internal/paper"
	"kazalka/render/marc"
	"kazalka/render/message"
)

// ListOptions steer [List].
type ListOptions struct {
	Title string
	Paper string // A4 if empty, or Letter
	Cards bool   // catalogue cards in place of two columns
	// Hierarchy prints the selected headings with all that is narrower or subordinate, indented under them.
	Hierarchy bool
	// Select and Progress are as in [render.ListOptions]. Progress covers the printing too.
	Select   func(*authority.Record) bool
	Progress func(done float64)

	// These open a list.
	Institution string
	Logo        string // the name of a picture in Pictures
	Pictures    fs.FS
	FileDate    time.Time // when the input was saved; printed where no record says when it was changed

	Warn func(*marc.Error) // told of faults that still give a list; may be nil
}

type listItem struct {
	Letter string // set on the first item of a letter
	HTML   template.HTML
}

// A listing is a list, a hierarchy or a set of cards in the making.
type listing struct {
	*render.Renderer
	file   *authority.File
	items  []listItem
	cards  []card
	letter string // the last that was begun
	legend legend
}

// List prints entries and references together, in filing order.
func List(ctx context.Context, file *authority.File, r *render.Renderer, o ListOptions) ([]byte, error) {
	size, err := paperNamed(o.Paper)
	if err != nil {
		return nil, err
	}
	l := &listing{Renderer: r, file: file}
	switch {
	case o.Cards && o.Hierarchy:
		err = message.New("handout.hierarchy-on-cards")
	case o.Hierarchy:
		err = l.addHierarchy(ctx, o)
	default:
		err = l.addEntries(ctx, o)
	}
	if err != nil {
		return nil, err
	}
	// A map, since a user's print/frame.html serves handouts too, and may ask for their data.
	data := map[string]any{
		"Title":       cmp.Or(o.Title, r.Word("entry.file")),
		"Institution": o.Institution,
		"Paper":       size,
		"Hierarchy":   o.Hierarchy,
		"Legend":      l.legend,
		"Items":       l.items,
		"Sections":    sections(l.items),
		"Cards":       l.cards,
	}
	if !o.Cards {
		o.addOpening(data, file)
	}
	page, err := r.Page(nil, "print/list.html", data)
	return paper.KeepDatesWhole(page), err
}

// addOpening adds the logo and the date that a list opens with.
func (o *ListOptions) addOpening(data map[string]any, file *authority.File) {
	logo, err := paper.Logo(o.Pictures, o.Logo)
	if err != nil { // a list is of use without its logo
		o.warn("no-logo", err)
	}
	data["Logo"] = logo
	data["Changed"] = lastChange(file)
	if data["Changed"] == "" && !o.FileDate.IsZero() {
		data["FileDate"] = o.FileDate.Format(time.DateOnly)
	}
}

// A listSection is a part of a list that has its own pair of columns.
type listSection struct {
	Letter string // set where the section starts a letter, which then stands above both columns
	Items  []listItem
}

// sections sets a short list in one piece, and a long one letter by letter. The time that
// a browser takes for columns grows with the square of their length.
func sections(items []listItem) (all []listSection) {
	const mostInShortList, mostInSection = 500, 1000
	if len(items) <= mostInShortList {
		return []listSection{{Items: items}}
	}
	for _, item := range items {
		hasRoom := len(all) > 0 && len(all[len(all)-1].Items) < mostInSection
		if item.Letter != "" || !hasRoom {
			all = append(all, listSection{Letter: item.Letter})
		}
		last := &all[len(all)-1]
		last.Items = append(last.Items, listItem{HTML: item.HTML})
	}
	return all
}

// filingShare is how much of a list's work the filing is. The rest is printing.
const filingShare = 0.25

func (o *ListOptions) filingProgress(done float64) {
	if o.Progress != nil {
		o.Progress(done * filingShare)
	}
}

// printingProgress tells how many of a list's items are printed. It returns an error if the work is to stop.
func (o *ListOptions) printingProgress(ctx context.Context, done, total int) error {
	if o.Progress != nil {
		o.Progress(filingShare + (1-filingShare)*min(1, float64(done)/float64(total)))
	}
	return ctx.Err()
}

func (o *ListOptions) warn(kind string, cause error) {
	if o.Warn != nil {
		o.Warn(&marc.Error{Kind: kind, Err: cause})
	}
}

// lastChange returns the latest date of change in any record, selected or not,
// since a selection is as fresh as the file that it is from.
func lastChange(file *authority.File) (latest string) {
	record := new(authority.Record)
	for n := range file.Len() {
		file.Unpack(n, record)
		latest = max(latest, record.Changed)
	}
	return latest
}

func (l *listing) addEntries(ctx context.Context, o ListOptions) error {
	list, err := l.List(ctx, l.file, render.ListOptions{Select: o.Select, Progress: o.filingProgress})
	if err != nil {
		return err
	}
	add := l.addItem
	if o.Cards {
		add = l.addCards
	}
	lines := 0
	for a, err := range l.articles(list) {
		if err != nil {
			return err
		}
		if err := add(a); err != nil {
			return err
		}
		lines += a.lines()
		if err := o.printingProgress(ctx, lines, list.Len()); err != nil {
			return err
		}
	}
	return nil
}

func (l *listing) addCards(a article) error {
	var text strings.Builder
	for _, d := range a.displays() {
		lines, err := l.Text(d)
		if err != nil {
			return err
		}
		text.WriteString(lines)
	}
	l.cards = append(l.cards, cardsFor(text.String(), a.entry == nil)...)
	return nil
}

// A printedArticle is the data of print/item.html.
type printedArticle struct {
	Guide string
	Parts []template.HTML
}

func (l *listing) addItem(a article) error {
	var parts []template.HTML
	for _, d := range a.displays() {
		part, err := l.HTML(d)
		if err != nil {
			return err
		}
		parts = append(parts, part)
	}
	return l.add(a.Key, "print/item.html", printedArticle{guideWords(a.Heading), parts})
}

// add appends what a template prints, under the letter of a filing key.
func (l *listing) add(key, templateName string, data any) error {
	out, err := l.Page(nil, templateName, data)
	item := listItem{HTML: template.HTML(out)}
	if letter := l.Alphabet().Letter(key); letter != l.letter {
		item.Letter = letter
		l.letter = letter
	}
	l.items = append(l.items, item)
	return err
}

// guideWords shortens a heading to the two lines that half the head of a page holds.
func guideWords(heading string) string {
	const most = 90
	runes := []rune(heading)
	if len(runes) <= most {
		return heading
	}
	short := string(runes[:most])
	if end := strings.LastIndex(short, " "); end > len(short)/2 {
		short = short[:end]
	}
	return strings.TrimRight(short, " ,.;:(-") + "…"
}
