package workbench

import (
	"fmt"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"kazalka/render"
	"kazalka/render/authority"
)

const people = `000 1
001 ## $an$bx$ca
005 20240301120000.0
200 #1 $aČop$bMatija
340 ## $aLibrarian$cPrivate
400 #1 $aZhop$bMatija
400 #1 $5z0$aSuppressed
500 #1 $32$aCankar$bIvan
830 ## $aSECRET

000 2
001 ## $an$bx$ca
200 #1 $aCankar$bIvan

000 3
001 ## $an$bx$cb
210 02 $aDrama
`

// load returns a workbench with an export, and the query of the requests about that.
func load(t *testing.T, o Options, export string) (*Workbench, string) {
	t.Helper()
	w := New(o)
	return w, "?messages=en&lang=sl&export=" + ask[opened](t, w, "open?as=export&name=new.txt", export).Export
}

func askForFile(t *testing.T, w *Workbench, address, body string) string {
	t.Helper()
	data, err := w.Answer(address, []byte(body))
	if err != nil {
		t.Fatalf("%s: %v", address, err)
	}
	return string(data)
}

func refuses(t *testing.T, w *Workbench, address, body, want string) {
	t.Helper()
	if _, err := w.Answer(address, []byte(body)); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("%s: got %v, want %q", address, err, want)
	}
}

// among returns those of some words that a text has.
func among(text string, words ...string) string {
	var found []string
	for _, word := range words {
		if strings.Contains(text, word) {
			found = append(found, word)
		}
	}
	return strings.Join(found, " ")
}

func TestBrowse(t *testing.T) {
	w, query := load(t, Options{}, people)
	cankar := indexLine{"Cankar, Ivan", "", "2"}
	chop := indexLine{"Čop, Matija", "", "1"}
	drama := indexLine{"Drama", "", "3"}
	zhop := indexLine{"Zhop, Matija", "Čop, Matija", "1"}
	for parameters, want := range map[string][]indexLine{
		"":             {cankar, chop, drama, zhop},
		"&from=-5":     {cankar, chop, drama, zhop},
		"&from=2":      {drama, zhop},
		"&from=99":     {},
		"&text=cz":     {chop, drama, zhop},
		"&text=drama":  {drama, zhop},
		"&kind=body":   {drama},
		"&kind=person": {cankar, chop, zhop},
	} {
		if diff := cmp.Diff(want, ask[indexPage](t, w, "browse"+query+parameters, "").Lines); diff != "" {
			t.Errorf("%s: %s", parameters, diff)
		}
	}
	want := []letter{{"C", 0}, {"Č", 1}, {"D", 2}, {"Z", 4}}
	if diff := cmp.Diff(want, ask[indexPage](t, w, "browse"+query, "").Letters); diff != "" {
		t.Error(diff)
	}
}

func numbered(count int) string {
	var export strings.Builder
	for n := range count {
		fmt.Fprintf(&export, "001 %d\n210 02 $aMuzej %d\n\n", n, n)
	}
	return export.String()
}

func TestPagesOfTheIndex(t *testing.T) {
	w, query := load(t, Options{}, numbered(120))
	for from, want := range map[int][3]int{0: {-1, 50, 50}, 20: {0, 50, 70}, 69: {19, 50, 119}, 70: {20, 50, -1}} {
		page := ask[indexPage](t, w, fmt.Sprint("browse", query, "&from=", from), "")
		if got := [3]int{page.Previous, len(page.Lines), page.Next}; got != want {
			t.Errorf("from %d: got %v, want %v", from, got, want)
		}
	}
}

func TestSummaryCountsKindsInUse(t *testing.T) {
	w, query := load(t, Options{}, people+"\n000 4\n001 ## $ad$bx$cc\n215 ## $aDeleted\n")
	want := []kindCount{{"person", "Persons", 2}, {"body", "Corporate bodies", 1}}
	if diff := cmp.Diff(want, ask[exportSummary](t, w, "summary"+query, "").Kinds); diff != "" {
		t.Error(diff)
	}
}

func TestALookedUpRecordShowsWhatIsPublicAndIsEditedWhole(t *testing.T) {
	w, query := load(t, Options{Privacy: authority.Privacy{Private: []string{"340$c"}}}, people)
	record := ask[struct{ HTML, Text string }](t, w, "look-up"+query+"&id=1", "")
	contains(t, words(record.HTML), "References Cankar, Ivan", "Zhop, Matija > Čop, Matija", "ID 1")
	contains(t, record.HTML, `<a href="#id=2">Cankar, Ivan</a>`)
	if got := among(record.HTML, "Librarian", "Private", "SECRET"); got != "Librarian" {
		t.Errorf("the entry shows %s", got)
	}
	contains(t, record.Text, "$cPrivate", "830 ## $aSECRET")
	refuses(t, w, "look-up"+query+"&id=9", "", "does not know")
}

func TestWhatIsPrintedAndPutInATable(t *testing.T) {
	w, query := load(t, Options{}, people)
	for body, want := range map[string]string{
		`{}`:                                      "Zhop Drama Librarian Suppressed",
		`{"kind": "body"}`:                        "Drama",
		`{"ids": ["3", "2"]}`:                     "Drama",
		`{"ids": ["3", "1"], "kind": "person"}`:   "Zhop Librarian Suppressed",
		`{"settings": {"private": ["340"]}}`:      "Zhop Drama Suppressed",
		`{"settings": {"hide_suppressed": true}}`: "Zhop Drama Librarian",
		`{"settings": {"public": ["830"]}}`:       "Zhop Drama Librarian Suppressed SECRET",
	} {
		for name, text := range map[string]string{
			"list":  ask[paper](t, w, "list"+query, body).HTML,
			"table": askForFile(t, w, "entries-table"+query, body),
		} {
			if got := among(text, "Zhop", "Drama", "Librarian", "Suppressed", "SECRET"); got != want {
				t.Errorf("the %s of %s has %q, want %q", name, body, got, want)
			}
		}
	}
	refuses(t, w, "list"+query, `{"settings": {"private": ["34"]}}`, "34")
}

func TestFormsAndHeadOfAList(t *testing.T) {
	w, query := load(t, Options{}, numbered(2))
	const named = `{"settings": {"title": "Ours", "institution": "Library", "logo": "img/a.png"}%s}`
	for _, c := range []struct{ parameters, body, want string }{
		{"&saved=2021-02-03", fmt.Sprintf(named, `, "pictures": {"a.png": "AAAA"}`), "Ours Library base64,AAAA 2021"},
		{"&paper=Letter", fmt.Sprintf(named, ""), "Ours Library size: letter"},
		{"&form=cards", "{}", `class="card"`},
		{"&form=hierarchy", "{}", `class="term`},
	} {
		page := ask[paper](t, w, "list"+query+c.parameters, c.body).HTML
		got := among(page, "Ours", "Library", "base64,AAAA", "2021", "size: letter", `class="card"`, `class="term`)
		if got != c.want {
			t.Errorf("%s: got %q, want %q", c.parameters, got, c.want)
		}
	}
}

func TestAListForStaffHidesNothing(t *testing.T) {
	w, query := load(t, Options{Render: render.Options{Staff: true}}, people)
	contains(t, ask[paper](t, w, "list"+query, `{"settings": {"private": ["340"]}}`).HTML, "Librarian")
}

const halfTyped = "\n000 4\n001 ## $an$bx$cb\n210 02 $aOpera\n410 0\n"

func TestARecordWithAnUnreadableFieldIsCheckedButNotPrinted(t *testing.T) {
	w, query := load(t, Options{}, people+halfTyped)
	list := ask[paper](t, w, "list"+query, "{}")
	if strings.Contains(list.HTML, "Opera") || len(list.Notes) != 1 {
		t.Errorf("notes %q, list %s", list.Notes, words(list.HTML))
	}
	contains(t, ask[leftOut](t, w, "left-out"+query, "{}").Records[0], "cannot be read, and are left out: 1.")
	contains(t, askForFile(t, w, "findings-table"+query, ""), "Fault in reading the file")
}

func TestSavedFindingsNameTheHeading(t *testing.T) {
	w, query := load(t, Options{}, "001 7\n210 07 $aMuzej$cKotor\n")
	contains(t, ask[opened](t, w, "report"+query, "").Text, "Muzej (Kotor)\terror: new.txt:2")
	contains(t, askForFile(t, w, "findings-table"+query+"&decimal=,", ""), ";Muzej (Kotor);")
	contains(t, askForFile(t, w, "findings-table"+query+"&decimal=.", ""), ",Muzej (Kotor),")
	if name := ask[exportSummary](t, w, "summary"+query, "").Rules[0].Name; !strings.Contains(name, "ndicator") {
		t.Errorf("the rule is called %q", name)
	}
}

func TestChanges(t *testing.T) {
	w, query := load(t, Options{}, people)
	refuses(t, w, "bulletin"+query, "{}", "does not know")
	older := strings.NewReplacer("Drama", "Gledališče", "Librarian", "Poet", "20240301", "20230201").Replace(people)
	ask[opened](t, w, "open"+query+"&as=older&name=old.txt", older)
	bulletin := ask[paper](t, w, "bulletin"+query, `{"settings": {"institution": "Ours"}}`)
	contains(t, words(bulletin.HTML), "Gledališče Drama", "Poet", "Ours", "old.txt", "new.txt", "2023", "2024")
	if len(bulletin.Notes) > 0 {
		t.Errorf("notes: %q", bulletin.Notes)
	}
	changes := askForFile(t, w, "changes-table"+query, `{"settings": {"private": ["340"]}}`)
	if got := among(changes, "Gledališče", "Poet"); got != "Gledališče" {
		t.Errorf("the table has %s", got)
	}

	for older, want := range map[string]string{
		strings.Replace(people, "2024", "2025", 1): "old.txt has later changes",
		people + halfTyped:                         "1 record could not be read",
	} {
		ask[opened](t, w, "open"+query+"&as=older&name=old.txt", older)
		contains(t, strings.Join(ask[paper](t, w, "bulletin"+query, "{}").Notes, ""), want)
	}
	const cutShort = `<collection><record><datafield tag="200" ind1=" " ind2="1"><subfield code="a">A</subfield>` +
		`</datafield></record><record><datafield tag="200"`
	for older, want := range map[string]string{cutShort: "not whole", "a letter": "No authority record"} {
		ask[opened](t, w, "open"+query+"&as=older&name=old.txt", older)
		refuses(t, w, "bulletin"+query, "{}", want)
	}
}

func TestWhatTheSiteLeavesOut(t *testing.T) {
	w, query := load(t, Options{}, people+"830 ## $aAgain\n999 ## $aLocal$bdata\n")
	for body, want := range map[string]string{
		`{}`:                                      "830 2 SECRET; 999 1 Local data",
		`{"settings": {"private": ["340$c"]}}`:    "340$c 1 Private; 830 2 SECRET; 999 1 Local data",
		`{"settings": {"public": ["830"]}}`:       "999 1 Local data",
		`{"settings": {"hide_suppressed": true}}`: "400 1 z0 Suppressed; 830 2 SECRET; 999 1 Local data",
	} {
		var got []string
		answer := ask[leftOut](t, w, "left-out"+query, body)
		for _, f := range answer.Fields {
			got = append(got, fmt.Sprint(f.Place, " ", f.Count, " ", f.Example))
		}
		if strings.Join(got, "; ") != want || len(answer.Records) > 0 {
			t.Errorf("%s: got %q and %q, want %q", body, got, answer.Records, want)
		}
	}
	w, query = load(t, Options{}, "001 ## $ad$bx$cb\n210 02 $aDeleted\n410 02 $aVariant\n")
	deleted := ask[leftOut](t, w, "left-out"+query, "{}")
	if len(deleted.Fields) > 0 || !strings.HasSuffix(strings.Join(deleted.Records, ""), "are published: 1.") {
		t.Errorf("%+v", deleted)
	}
	w, query = load(t, Options{}, people+"999 ff $t1\n")
	contains(t, strings.Join(ask[leftOut](t, w, "left-out"+query, "{}").Records, ""), "not public, and are left out: 1.")
}

func TestOnlyItsOwnPageClosesAnExport(t *testing.T) {
	w, query := load(t, Options{}, people)
	if ask[bool](t, w, "close?export=other", "") || !ask[bool](t, w, "close"+query, "") {
		t.Error("the wrong request has closed it")
	}
	refuses(t, w, "browse"+query, "", "no longer loaded")
}

func TestAJobTellsItsProgressAndCanBeCancelled(t *testing.T) {
	for _, question := range []string{"open", "summary", "list", "entries-table", "left-out"} {
		var w *Workbench
		var query string
		told := 0.0
		w, query = load(t, Options{Progress: func(done float64) {
			if query != "" && done > 0 && told == 0 {
				told = ask[float64](t, w, "progress?of=7", "")
				ask[bool](t, w, "cancel?of=7", "")
			}
		}}, numbered(3000))
		body := "{}"
		if question == "open" {
			body = numbered(3000)
		}
		refuses(t, w, question+query+"&as=export&job=7", body, "cancel")
		if told <= 0 || told >= 1 || ask[bool](t, w, "cancel?of=7", "") {
			t.Errorf("%s has told %v, or is still listed", question, told)
		}
		// Nothing half done is kept, and the export is still there.
		contains(t, askForFile(t, w, "entries-table"+query, "{}"), "Muzej 2999")
	}
}
