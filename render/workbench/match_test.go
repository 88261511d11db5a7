package workbench

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
)

func TestAPastedListIsMatched(t *testing.T) {
	w, query := load(t, Options{Privacy: authority.Privacy{HideSuppressed: true}}, people)
	for _, c := range []struct{ parameters, list, want string }{
		{"", "Čop, Matija\nZhop, Matija\nIvan Cankar\nSuppressed", "authorised 1, variant 1, probable 2, missing "},
		{"&kind=body", "Čop, Matija\nDrama", "missing , authorised 3"},
		{"&column=Author", "Title\tAuthor\nDrama\tČop, Matija", "authorised 1"},
		{"&column=2,+3", "Title\tSurname\tName\nDrama\tČop\tMatija", "authorised 1"},
	} {
		var got []string
		for _, row := range ask[matched](t, w, "matches"+query+c.parameters, c.list).Rows {
			got = append(got, row.Label+" "+row.ID)
		}
		if strings.Join(got, ", ") != c.want {
			t.Errorf("%s %q: got %q, want %q", c.parameters, c.list, got, c.want)
		}
	}
	refuses(t, w, "matches"+query+"&column=Writer", "Title\tAuthor\nDrama\tKos", "there is no column")
	marks := ask[matched](t, w, "matches"+query+"&name=a.csv", "Name;Year\nDrama;1\nKos;2;3\n").Marks
	if len(marks) != 1 || marks[0].Line != 3 || marks[0].Severity != "error" {
		t.Errorf("%+v", marks)
	}
}

func TestTheTableOfMatchesHasEveryRow(t *testing.T) {
	w, query := load(t, Options{}, people)
	var list strings.Builder
	for n := range 500 {
		fmt.Fprintf(&list, "Muzej %d\n", n)
	}
	for text, isCut := range map[string]bool{list.String(): false, list.String() + "Drama": true} {
		shown := ask[matched](t, w, "matches"+query, text)
		if len(shown.Rows) != 500 || strings.Contains(shown.Summary, "has them all") != isCut {
			t.Errorf("%d rows: %s", len(shown.Rows), shown.Summary)
		}
	}
	contains(t, askForFile(t, w, "matches-table"+query+"&decimal=,", list.String()+"Drama"), "Drama;authorised;")
	// A table keeps its own separator.
	contains(t, askForFile(t, w, "matches-table"+query+"&name=a.csv", "Name;Year\nDrama;x\n"), "Drama;x;authorised;")
}
