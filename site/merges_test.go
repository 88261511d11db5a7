package site

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/browsertest"
	"kazalka/site/internal/pack"
)

// A term is a record of a library's file, in whose history a test plays the cataloguers.
type term struct {
	status     string   // as in a leader: n, d or s
	former     []string // the numbers that it has taken over
	successors []string // of a split
	exported   bool
}

// A library makes random changes to its file, and knows where each id must lead.
type library struct {
	*rand.Rand
	terms   map[string]*term
	into    map[string]string // for each id that is merged
	removed map[string]bool
	touched map[string]bool // today; the site cannot know of a change that is undone before the night
}

func (l *library) add() string {
	id := fmt.Sprintf("n9%07d", len(l.terms))
	l.terms[id] = &term{status: "n", exported: true}
	l.touched[id] = true
	return id
}

// pick returns "" if no id fits.
func (l *library) pick(fits func(id string, t *term) bool) string {
	ids := slices.DeleteFunc(slices.Sorted(maps.Keys(l.terms)), func(id string) bool {
		return l.touched[id] || l.removed[l.end(id)] || !fits(id, l.terms[id])
	})
	if len(ids) == 0 {
		return ""
	}
	id := ids[l.IntN(len(ids))]
	l.touched[id] = true
	return id
}

func isInUse(_ string, t *term) bool { return t.exported && t.status == "n" }

// end returns the id that another must lead to.
func (l *library) end(id string) string {
	for l.into[id] != "" {
		id = l.into[id]
	}
	return id
}

func (l *library) change() {
	id, other := l.pick(isInUse), ""
	t := l.terms[id]
	switch event := l.IntN(12); {
	case id == "" || event < 2:
		l.add()
	case event < 6:
		if other = l.pick(isInUse); other != "" {
			l.merge(id, other)
		}
	case event == 6:
		t.former = nil
	case event == 7:
		t.status, t.successors = "s", []string{l.add(), l.add()}
	case event == 8:
		t.status = "d"
	case event == 9:
		l.revive(l.pick(func(_ string, t *term) bool { return t.status == "d" }))
	case event == 10: // a withdrawn record leaves the export
		if other = l.pick(func(_ string, t *term) bool { return t.exported && t.status != "n" }); other != "" {
			l.terms[other].exported, l.removed[other] = false, l.into[other] == ""
		}
	default:
		t.exported, l.removed[id] = false, true
	}
}

// merge has the merged record stay as deleted or leave the export, and pass on its own old numbers or not.
func (l *library) merge(id, into string) {
	merged, survivor := l.terms[id], l.terms[into]
	merged.status, merged.exported = "d", l.IntN(2) == 0
	taken := []string{id}
	if l.IntN(2) == 0 {
		taken, merged.former = append(taken, merged.former...), nil
	}
	for _, number := range taken {
		survivor.former, l.into[number], l.touched[number] = append(survivor.former, number), into, true
	}
}

func (l *library) revive(id string) {
	if id == "" {
		return
	}
	l.terms[id].status, l.terms[id].exported = "n", true
	delete(l.into, id)
	for _, t := range l.terms {
		t.former = slices.DeleteFunc(t.former, func(number string) bool { return number == id })
	}
}

func (l *library) export(damaged string) string {
	var text strings.Builder
	for _, id := range slices.Sorted(maps.Keys(l.terms)) {
		if t := l.terms[id]; t.exported && id != damaged {
			fmt.Fprintf(&text, "LDR 00000%sz  a2200000n  4500\n001 %s\n010 ## $a%s\n150 ## $aTerm %[2]s\n",
				t.status, id, strings.Join(append([]string{id}, t.former...), "$z"))
			if t.successors != nil {
				fmt.Fprintf(&text, "682 ## $0%s\n", strings.Join(t.successors, "$0"))
			}
			text.WriteString("\n")
		}
	}
	return text.String()
}

// shownAt returns what the reader of a site sees at the address of an id.
func shownAt(dir string, e address.Edition, id string) string {
	path, _, _ := strings.Cut(e.Of(id), "#")
	text, _ := os.ReadFile(filepath.Join(dir, e.Folder, path)) // a missing page shows nothing
	if e.Layout == address.Packed {
		return string(pack.Parts(text)[id])
	}
	_, main, _ := strings.Cut(string(text), "<main")
	return main
}

var linkToTerm = regexp.MustCompile(`<a [^>]*href="../../([^"]*)">Term (n\d+)</a>`)

// leadsTo follows the links from the address of one id, and reports whether they reach the page of another.
// A deleted record may pass over one that was split, and name its successors.
func (l *library) leadsTo(dir string, e address.Edition, id, want string) bool {
	for range 20 {
		shown := shownAt(dir, e, id)
		link := linkToTerm.FindStringSubmatch(shown)
		if link != nil && l.succeeds(link[2], want) {
			return true
		}
		if id == want || link == nil || link[1] != e.Of(link[2]) {
			return strings.Contains(shown, "<h1>Term "+want+"</h1>")
		}
		id = link[2]
	}
	return false
}

// succeeds reports whether a record has come of a split one, through any further splits and merges.
func (l *library) succeeds(id, split string) bool {
	return slices.ContainsFunc(l.terms[split].successors, func(next string) bool {
		for next != id && l.into[next] != "" {
			next = l.into[next]
		}
		return next == id || l.succeeds(id, next)
	})
}

func TestAYearOfNightlyUpdatesBreaksNoAddress(t *testing.T) {
	t.Parallel()
	nights := 365
	if testing.Short() {
		nights = 21
	}
	for seed, layout := range layouts {
		t.Run(string(layout), func(t *testing.T) {
			t.Parallel()
			l := &library{rand.New(rand.NewPCG(uint64(seed), 1)), map[string]*term{}, map[string]string{}, map[string]bool{}, map[string]bool{}}
			for range 12 {
				l.add()
			}
			dir, published := t.TempDir(), map[string]bool{}
			// On some nights this small library has no record left in use, and still means its removals.
			o := Options{Layout: string(layout), Languages: []string{"sl", "en"}, AllowRemoval: true}
			for night := range nights {
				var damaged string
				if o.Damaged = 0; night%7 == 6 {
					damaged, o.Damaged = l.pick(isInUse), 1
				} else if night > 0 {
					l.change()
					l.change()
				}
				clear(l.touched)
				mustBuild(t, dir, l.export(damaged), authority.Privacy{}, o)
				for id, term := range l.terms {
					published[id] = (published[id] || term.exported) && !l.removed[l.end(id)]
					for _, e := range []address.Edition{{Layout: layout}, {Layout: layout, Folder: "en/"}} {
						// A deleted record cannot name its successor while that is damaged.
						waits := l.end(id) == damaged && shownAt(dir, e, id) != ""
						if published[id] && !waits && !l.leadsTo(dir, e, id, l.end(id)) {
							t.Fatalf("night %d: %s%s does not lead to %s: %s", night, e.Folder, id, l.end(id), shownAt(dir, e, id))
						}
					}
				}
			}
			if len(l.into) < nights/4 {
				t.Errorf("only %d merges were tried", len(l.into))
			}
		})
	}
}

func TestAnOldAddressInABrowser(t *testing.T) {
	if testing.Short() {
		t.Skip("it needs a browser")
	}
	b := browsertest.New(t, "file://")
	const records = "LDR 00000nz  a2200000n  4500\n001 n90000001\n010 ## $an90000001$zn90000002\n150 ## $aBees\n"
	for _, withoutScripts := range []bool{false, true} {
		scripts := emulation.SetScriptExecutionDisabledParams{Value: withoutScripts}
		if _, err := chromedp.Call(b.Tab, emulation.SetScriptExecutionDisabled, scripts); err != nil {
			t.Fatal(err)
		}
		for _, layout := range layouts {
			dir, english := t.TempDir(), address.Edition{Layout: layout, Folder: "en/"}
			o := Options{Layout: string(layout), Languages: []string{"sl", "en"}}
			if err := tryBuild(t.Context(), dir, records, render.Options{}, o); err != nil {
				t.Fatal(err)
			}
			b.Open(dir + "/en/" + english.Of("n90000002"))
			if withoutScripts && layout == address.Packed {
				b.Shows(":target h1", "Bees")
				follow(b, ":target h1 a")
			}
			b.Await("location.href", "file://"+dir+"/en/"+english.Of("n90000001"))
		}
	}
}
