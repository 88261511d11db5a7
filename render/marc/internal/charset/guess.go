package charset

import (
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render/internal/spelling"
)

const (
	changeOfSet   = 32 // bits, for a file that goes on in another code page
	declaredPiece = -2 // for each piece that is read as the file declares
	clearLead     = 20 // a reading that leads by this needs no look ahead

	mostPieces    = 64       // Only so many are weighed of one text, and of the text ahead.
	firstTexts    = 40       // So many are all weighed, and later ones only if they bring something new.
	searchedBytes = 16 << 10 // So much of a file is searched for codes of languages.
)

// A ledger holds a cost for each candidate set in each language.
type ledger []spelling.Costs

func (l ledger) add(other ledger) {
	for s := range l {
		for language := range l[s] {
			l[s][language] += other[s][language]
		}
	}
}

func (l ledger) least() float32 {
	least := float32(math.MaxFloat32)
	for _, costs := range l {
		least = min(least, costs.Least())
	}
	return least
}

// A guesser chooses among the sets other than UTF-8. It finds the cheapest way to read the texts so far
// and some ahead, where each costs what its spelling does, and a change of set costs much.
type guesser struct {
	decoder  *Decoder
	sets     []*Set
	expected ledger            // before any text is seen
	past     ledger            // of the texts so far, by the set that the last one is in
	measured map[string]ledger // by piece, since the text ahead is weighed again when it is reached
	weighed  int               // texts
	parts    []*part
	current  *part
}

// A part is all of a file that is read in one set.
type part struct {
	set   *Set
	bytes [256]bool // which bytes it has held
}

func newGuesser(d *Decoder) *guesser {
	g := &guesser{decoder: d, sets: candidates(d), measured: map[string]ledger{}}
	start := func(s string) string { return s[:min(len(s), searchedBytes)] }
	stated := statedLanguages(start(d.head) + "\n" + start(d.ahead()))
	languages := languageCosts(stated, d.Language)
	g.expected = make(ledger, len(g.sets))
	for l, language := range spelling.Languages {
		usual := usualPages(language)
		for s, set := range g.sets {
			cost := pageCost(set, usual)
			if set == d.Declared {
				cost = declaredSet
			}
			g.expected[s][l] = languages[l] + cost
		}
	}
	g.past = slices.Clone(g.expected)
	return g
}

// candidates returns the sets that a file may be in, where it is not in UTF-8.
func candidates(d *Decoder) []*Set {
	sets := slices.Clone(codePages)
	if d.Library {
		sets = append(sets, MARC8, ISO5426)
	}
	declared := d.Declared
	isLegacy := declared != nil && declared != UTF8 && declared != UTF16 && declared.toUTF8 == nil
	if isLegacy && !slices.Contains(sets, declared) {
		sets = append(sets, declared)
	}
	return sets
}

// choose returns the set of the file's next text.
func (g *guesser) choose(text string) *Set {
	changesSet := strings.Contains(text, "\x1b(") || strings.Contains(text, "\x1b$")
	if g.decoder.Library && changesSet { // only MARC-8 does that, so it takes the lead
		for l := range spelling.Languages {
			g.past[slices.Index(g.sets, MARC8)][l] = g.past.least() - changeOfSet
		}
		g.allowChange(g.past)
		return g.use(MARC8, text)
	}
	if g.weighed >= firstTexts && g.current.suits(text) {
		return g.current.set
	}
	g.weighed++
	g.past.add(g.measure(text))
	set, lead := g.best(g.past, text)
	if lead < clearLead || g.current == nil || set != g.current.set {
		whole := g.future()
		whole.add(g.past)
		set, _ = g.best(whole, text)
	}
	g.allowChange(g.past)
	return g.use(set, text)
}

// rival returns the best set for the next text, and how much cheaper that is than UTF-8.
func (g *guesser) rival(text string) (set *Set, gain float32) {
	context := slices.Clone(g.past)
	if g.current == nil {
		context.add(g.future())
	}
	var asUTF8 spelling.Costs
	for _, piece := range weighedPieces(text) {
		for l, cost := range measure(piece, UTF8) {
			asUTF8[l] += cost
		}
	}
	costs := slices.Clone(context)
	costs.add(g.measure(text))
	withUTF8 := slices.Clone(context)
	withUTF8.add(slices.Repeat(ledger{asUTF8}, len(g.sets)))
	set, _ = g.best(costs, text)
	return set, withUTF8.least() - costs.least()
}

// best returns the cheapest set, and its lead over the next one that reads the text otherwise.
func (g *guesser) best(costs ledger, text string) (best *Set, lead float32) {
	least := costs.least()
	best = g.sets[slices.IndexFunc(costs, func(c spelling.Costs) bool { return c.Least() == least })]
	lead = clearLead
	for s, set := range g.sets {
		behind := costs[s].Least() - least
		if set != best && behind < lead && set.Decode(text) != best.Decode(text) {
			lead = behind
		}
	}
	return best, lead
}

// allowChange lets the next text be in any set, at a cost. It also keeps the sums small.
func (g *guesser) allowChange(costs ledger) {
	least := costs.least()
	likeliest := g.expected.least()
	for s := range costs {
		for l := range costs[s] {
			afterChange := changeOfSet + (g.expected[s][l]-likeliest)/2
			costs[s][l] = min(costs[s][l]-least, afterChange)
		}
	}
}

// future gives the costs of the text ahead, by the set that it starts in.
func (g *guesser) future() ledger {
	var ahead []string
	for piece := range pieces(lessCutCharacter(g.decoder.ahead())) {
		if wide, broken := countUTF8(piece); broken > wide && !slices.Contains(ahead, piece) {
			ahead = append(ahead, piece)
		}
		if len(ahead) == mostPieces {
			break
		}
	}
	costs := make(ledger, len(g.sets))
	for _, piece := range slices.Backward(ahead) {
		costs.add(g.measure(piece))
		g.allowChange(costs)
	}
	return costs
}

func weighedPieces(text string) (weighed []string) {
	for piece := range pieces(text) {
		weighed = append(weighed, shortened(piece))
		if len(weighed) == mostPieces {
			break
		}
	}
	return weighed
}

func (g *guesser) measure(text string) ledger {
	sum := make(ledger, len(g.sets))
	for _, piece := range weighedPieces(text) {
		costs, known := g.measured[piece]
		if !known {
			costs = g.measurePiece(piece)
			if len(g.measured) > 16*mostPieces {
				clear(g.measured)
			}
			g.measured[strings.Clone(piece)] = costs
		}
		sum.add(costs)
	}
	return sum
}

func (g *guesser) measurePiece(piece string) ledger {
	costs := make(ledger, len(g.sets))
	for s, set := range g.sets {
		costs[s] = measure(piece, set)
		if set == g.decoder.Declared {
			for l := range costs[s] {
				costs[s][l] += declaredPiece
			}
		}
	}
	return costs
}

// use records that a text is read in a set. Windows-1250 and ISO 8859-2 agree until the first
// š or ž, which may come late: a set that reads the current part alike takes that part over.
func (g *guesser) use(set *Set, text string) *Set {
	if i := slices.IndexFunc(g.parts, func(p *part) bool { return p.set == set }); i >= 0 {
		g.current = g.parts[i]
	} else if g.current != nil && g.current.readsAlike(set) {
		g.current.set = set
	} else {
		g.current = &part{set: set}
		g.parts = append(g.parts, g.current)
	}
	for i := range len(text) {
		g.current.bytes[text[i]] = true
	}
	return set
}

func (g *guesser) used() (sets []*Set) {
	for _, p := range g.parts {
		sets = append(sets, p.set)
	}
	return sets
}

// readsAlike reports whether another set gives the same characters for all that the part has held.
func (p *part) readsAlike(other *Set) bool {
	for c := utf8.RuneSelf; c < len(p.bytes); c++ {
		if one := string([]byte{byte(c)}); p.bytes[c] && p.set.Decode(one) != other.Decode(one) {
			return false
		}
	}
	return true
}

// suits reports, without weighing it, that a text is like those before: it has no new
// byte, and its bytes beyond ASCII stand alone or in runs, as the set's script has them.
func (p *part) suits(text string) bool {
	const longestLatinRun = 3
	var run, longestRun int
	for i := range len(text) {
		c := text[i]
		if c < utf8.RuneSelf {
			run = 0
			continue
		}
		if !p.bytes[c] {
			return false
		}
		run++
		longestRun = max(longestRun, run)
	}
	switch {
	case p.set == windows1253 || slices.Contains(cyrillic, p.set):
		return longestRun >= longestLatinRun
	case slices.Contains(codePages, p.set):
		return longestRun <= longestLatinRun
	}
	return true
}
