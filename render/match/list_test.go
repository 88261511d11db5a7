package match

import (
	"fmt"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

func TestTheNamesOfAList(t *testing.T) {
	m := matcherOf(t, typed(comarc), authority.Privacy{})
	for _, c := range []struct {
		file, content, columns string
		want                   string // the names, then each fault with its line
	}{
		{"a.txt", "Čuk, Marko\r\n\r\n  Rus,  Eva \rČuk, Marko", "", "Čuk, Marko×2|Rus, Eva"},
		{"a.txt", "Čuk,Marko\nRus,Eva\n", "", "Čuk,Marko|Rus,Eva"},
		{"a.txt", "Novak, Janez (1960- ; zdravnik)\n", "", "Novak, Janez (1960- ; zdravnik)"},
		{"a.txt", "\"Bobi\" Rus\n\"Rus, Eva\"\n", "", "\"Bobi\" Rus|Rus, Eva"},
		{"a.txt", "Neznanec\nTrošan\n", "", "Neznanec|Trošan"},
		{"a.txt", "\xff\xfe\x0c\x01u\x00k\x00\r\x00\n\x00", "", "Čuk"},
		{"a.txt", "Kova\xe8, Ana\nTro\x9aan\n\xc8uk, Marko\n", "", "Kovač, Ana|Trošan|Čuk, Marko|assumed-encoding:0"},
		{"a.csv", "\ufeffIme\nČuk, Marko\nRus, Eva\n", "", "Čuk, Marko|Rus, Eva"},
		{"a.csv", "id,Name\n1,\"Čuk, Marko\"\n2,\n3,\"Eva \"\"E\"\"\nRus\"\n", "", "Čuk, Marko|Eva \"E\" Rus"},
		{"a.csv", "Seznam;;\n\nŠt.;Avtor;Leto\n1;Čuk, Marko;2001\n", "", "Čuk, Marko"},
		{"a.csv", "sep=;\nname;x\nČuk, Marko;a,b\n", "", "Čuk, Marko"},
		{"a.csv", "id; Ime\n1; Rus, Eva\n", "", "Rus, Eva"},
		{"a.csv", "id, name, x\n1, \"Rus, Eva\", y\n", "", "Rus, Eva"},
		{"a.csv", "id, kdo\n1, Trošan\n", "kdo", "Trošan"},
		{"a.txt", "Term, Ana\nRus, Eva\n", "", "Term, Ana|Rus, Eva"},
		{"a.csv", "id;name\n1;\n", "", "a.csv: there are no names in it; write one on each line"},
		{"pasted", "Ime\tPriimek\nMarko\tČuk\n", "", "Čuk, Marko"},
		{"a.csv", "Kraj;Kdo\nCelje;Čuk, Marko\n", "", "Čuk, Marko|assumed-column:2"},
		{"a.txt", "Čuk, Marko, 1950-, avtor\nRus, Eva\n", "", "Čuk, Marko, 1950-, avtor|Rus, Eva"},
		{"a.txt", "id,name,x\n1,Trošan,y\n", "", "Trošan"},
		{"a.csv", "Kdo;Vloga\nTrošan;urednik\nNekdo;avtor\nDrug;avtor\n", "", "Trošan|Nekdo|Drug|assumed-column:2"},
		{"a.csv", "Čuk, Marko;avtor\nRus, Eva;urednik\n", "", "Čuk, Marko|Rus, Eva|assumed-column:1"},
		{"a.csv", "Neznan, Rok;avtor\nRus, Eva;avtor\n", "1", "Neznan, Rok|Rus, Eva"},
		{"a.csv", "Trošan;Avtor\nx;Rus, Eva\nTrošan;Avtor\n", "", "Rus, Eva|Avtor"},
		{"a.csv", "Author name;Title\nNeznanec;Umetnost\n", "", "Neznanec"},
		{"a.csv", "1;Neznanec\n2;Trošan\n", "", "Neznanec|Trošan|assumed-column:1"},
		{"a.csv", "Name;Author\nHlapci;Trošan\n", "", "Trošan|assumed-column:2"},
		{"a.txt", "Kdo,Leta\nRus Eva,1970-\n", "kdo 2", "Rus Eva, 1970-"},
		{"a.csv", "1;Trošan\n2;Rus, Eva\n", "2", "Trošan|Rus, Eva"},
		{"a.csv", "Neznanec;urednik\nTrošan;urednik\n", "1", "Trošan|assumed-titles:1"},
		{"a.csv", "Avtor;Vloga\nTrošan;urednik\n", "1", "Trošan"},
		{"a.csv", "name,x\n\"Rus, Eva,1\nTrošan,2\n\"Čuk, Marko\",3\n", "", "Trošan|Čuk, Marko|open-quote:2"},
		{"a.csv", "x,name\n1,Rus, Eva\n2,Trošan,,\n", "", "Trošan|extra-cells:2"},
		{"a.csv", "id;name\n1;Trošan\n", "Avtor", `a.csv: there is no column "Avtor"; give its number, or one of: id, name`},
		{"a.csv", "id;name\n1;Trošan\n", "3", `a.csv: there is no column "3"; give its number, or one of: id, name`},
		{"a.txt", " \n\n", "", "a.txt: there are no names in it; write one on each line"},
		{"a.xlsx", "PK\x03\x04\xff\x81", "", "a.xlsx: this is no plain text; save the list as CSV, or as text with a name on each line"},
	} {
		var got, faults []string
		note := func(e *marc.Error) { faults = append(faults, fmt.Sprint(e.Kind, ":", e.Place.Line)) }
		options := ListOptions{Columns: strings.Fields(c.columns), Fail: note, Warn: note}
		list, err := m.List(t.Context(), c.file, []byte(c.content), options)
		if err != nil {
			got = []string{err.Error()}
		} else {
			for match := range list.Matches() {
				got = append(got, strings.TrimSuffix(fmt.Sprint(match.Text, "×", match.Count), "×1"))
			}
		}
		if got := strings.Join(append(got, faults...), "|"); got != c.want {
			t.Errorf("%q:\n got %s\nwant %s", c.content, got, c.want)
		}
	}
}

func TestALineThatCannotBeDecodedIsNotMatched(t *testing.T) {
	var faults []string
	options := ListOptions{Encoding: "utf-8", Fail: func(e *marc.Error) { faults = append(faults, e.Place.String()) }}
	list, err := matcherOf(t, typed(comarc), authority.Privacy{}).List(t.Context(), "a", []byte("Trošan\n\xc8uk\n"), options)
	if err != nil || fmt.Sprint(faults) != "[a:2]" || list.Count(Variant) != 1 || list.Count(Missing) != 0 {
		t.Error(faults, err)
	}
}

func TestTheTableKeepsTheUsersRowsAndColumns(t *testing.T) {
	m := matcherOf(t, typed(comarc), authority.Privacy{})
	const titles = "Result;Record ID;Authorised heading;Candidates\n"
	for content, want := range map[string]string{
		"Seznam\nName;Note\nTrošan;=1\n\nMerkur\nTrošan;b\n": "Seznam;;;;;\nName;Note;" + titles +
			"Trošan;'=1;variant;1;\"Cankar, Ivan, 1876-1918\";\n;;;;;\n" +
			"Merkur;;ambiguous;;;Merkur [18] | Merkur [19]\nTrošan;b;variant;1;\"Cankar, Ivan, 1876-1918\";\n",
		"Umetnost\n": "Name;" + titles + "Umetnost;authorised;21;Umetnost;\n",
	} {
		list, err := m.List(t.Context(), "a.csv", []byte(content), ListOptions{})
		if err != nil {
			t.Fatal(err)
		}
		var got strings.Builder
		err = list.WriteCSV(&got, nil, ';')
		if err != nil || got.String() != "\ufeff"+strings.ReplaceAll(want, "\n", "\r\n") {
			t.Errorf("%v\n%s", err, &got)
		}
	}
}
