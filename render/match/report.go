package match

import (
	"bufio"
	"io"
	"iter"
	"strconv"
	"strings"
	"unicode"

	"kazalka/render/internal/spreadsheet"
	"kazalka/render/message"
)

// A Report is the matches of a [List] or a [Catalogue].
type Report interface {
	// Matches yields each distinct name or heading once.
	Matches() iter.Seq[Match]
	// WriteCSV writes a table for a spreadsheet. The messages word its titles and results, and nil is English.
	WriteCSV(w io.Writer, messages *message.Catalog, separator rune) error
	// Count returns how many of the matches have a result.
	Count(Result) int
}

// byUrgency has all results: first what a cataloguer must decide, then what can simply be replaced.
var byUrgency = []Result{Missing, Ambiguous, Probable, Outdated, Variant, Authorised}

func (r Result) word(messages *message.Catalog) string {
	return messages.Say("match-result." + string(r))
}

// Summary says in one line how many matches have each result.
func Summary(r Report, messages *message.Catalog) string {
	var arguments []any
	total := 0
	for _, result := range byUrgency {
		count := r.Count(result)
		total += count
		arguments = append(arguments, string(result), count)
	}
	return messages.Say("match.summary", append(arguments, "total", total)...)
}

// WriteText writes a line for each match, and under it one for each candidate.
func WriteText(w io.Writer, r Report, messages *message.Catalog) error {
	out := bufio.NewWriter(w)
	for match := range r.Matches() {
		line := match.Result.word(messages) + ": " + match.Text
		if match.Count > 1 {
			line += " (" + strconv.Itoa(match.Count) + "×)"
		}
		if match.ID != "" {
			line += " → " + Candidate{match.ID, match.Heading}.text()
		}
		if len(match.Records) > 0 {
			line += " ← " + strings.Join(match.Records, ", ")
		}
		_, _ = out.WriteString(withoutControls(line) + "\n") // Flush reports any fault
		for _, c := range match.Candidates {
			_, _ = out.WriteString("    ? " + withoutControls(c.text()) + "\n")
		}
	}
	return out.Flush()
}

// withoutControls replaces the characters that a terminal would obey.
func withoutControls(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func (c Candidate) text() string { return c.Heading + " [" + c.ID + "]" }

// resultTitles are the titles of the columns that resultCells fills.
func resultTitles(messages *message.Catalog) []string {
	say := messages.Say
	return []string{
		say("match-column.result"), say("match-column.id"), say("match-column.heading"), say("match-column.candidates"),
	}
}

func resultCells(match Match, messages *message.Catalog) []string {
	candidates := make([]string, len(match.Candidates))
	for i, c := range match.Candidates {
		candidates[i] = c.text()
	}
	return []string{match.Result.word(messages), match.ID, match.Heading, spreadsheet.Join(candidates)}
}
