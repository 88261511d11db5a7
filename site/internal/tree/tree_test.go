package tree

import (
	"fmt"
	"regexp"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/site/internal/address"
	"kazalka/site/internal/sitetest"
)

// terms makes a topic of each "Name:Broader,Broader".
func terms(lines ...string) string {
	var records strings.Builder
	for _, line := range lines {
		name, broader, _ := strings.Cut(line, ":")
		fmt.Fprintf(&records, "001 %s\n250 ## $a%s\n", strings.ToLower(name), name)
		for above := range strings.FieldsFuncSeq(broader, func(r rune) bool { return r == ',' }) {
			fmt.Fprintf(&records, "550 ## $5g$3%s$a%s\n", strings.ToLower(above), above)
		}
		records.WriteString("\n")
	}
	return records.String()
}

func write(t *testing.T, records string, files int, l limits) (*Tree, map[string]string) {
	t.Helper()
	s := sitetest.New(t, records, address.Pages)
	x := plan(s.Headings, files, l)
	if err := x.Write(t.Context(), s.Headings, s.Pages); err != nil {
		t.Fatal(err)
	}
	return x, s.Out.Files
}

// outline reads a page as "Top(Child Other→) | Head: (Child)", where → is a link to the children.
func outline(page string) string {
	_, page, _ = strings.Cut(page, `<section class="branch"`)
	page, _, _ = strings.Cut("<"+page, "</main>")
	for _, change := range [][2]string{
		{`<p class="up">.*?</p>| ?<small>\d+</small>`, ""}, {`<a class="apart"[^>]*>`, "→"}, {`</li><li[^>]*>`, " "},
		{`<ul>`, "("}, {`</ul>`, ")"}, {`</h2>`, ": "}, {`<section[^>]*>`, " | "}, {`<[^>]*>`, ""},
	} {
		page = regexp.MustCompile(change[0]).ReplaceAllString(page, change[1])
	}
	return page
}

const deletedBelowA = "ID=old\n001 ## $ad\n250 ## $aOld\n550 ## $5g$3a$aA\n\n"

func TestShapes(t *testing.T) {
	for name, c := range map[string]struct {
		records string
		limits  limits
		want    string
	}{
		"in filing order, without lone terms": {terms("Z", "B:Z", "A:Z", "C:A", "Lone"), usualLimits, "(Z(A(C) B))"},
		"two parents":                         {terms("A", "B", "C:A,B", "D:C"), usualLimits, "(A(C(D)) B(C→))"},
		"a loop with a tail":                  {terms("A:C", "B:C", "C:B"), usualLimits, "(C(A B(C→)))"},
		"a loop below a top":                  {terms("A", "B:A,C", "C:B"), usualLimits, "(A(B(C(B→))))"},
		"deep":                                {terms("A", "B:A", "C:B", "D:C"), limits{9, 20, 2}, "(A(B→)) | B: (C(D))"},
		"wide":                                {terms("A", "B:A", "C:A", "D:A", "E:A"), limits{3, 20, 8}, "(A(B – C(B C) D – E(D E)))"},
		"large":                               {terms("A", "B:A", "C:A", "D", "E:D"), limits{3, 4, 8}, "(A→ D(E)) | A: (B C)"},
		"a deleted child":                     {strings.Replace(terms("A", "B:A"), "$aA\n", "$aA\n550 ## $5h$3old$aOld\n", 1) + deletedBelowA, usualLimits, "(A(B))"},
		"a deleted parent": {
			terms("A:Old", "B:A") + "ID=old\n001 ## $ad\n250 ## $aOld", usualLimits, "(A(B))",
		},
	} {
		_, files := write(t, c.records, 100, c.limits)
		if got := outline(files["browse/tree/terms.html"]); got != c.want {
			t.Errorf("%s: %s, want %s", name, got, c.want)
		}
	}
}

func TestBodiesHaveATreeOfTheirOwn(t *testing.T) {
	x, files := write(t, "001 u\n110 2# $aUniversity\n\n001 f\n110 2# $aFaculty\n510 2# $wt$aUniversity", 100, usualLimits)
	if got := outline(files["browse/tree/bodies.html"]); got != "(University(Faculty))" || len(files) != 1 {
		t.Errorf("%s in %d files", got, len(files))
	}
	if got := x.Place(authority.Parent, 1); got != "../../browse/tree/bodies.html#id-f" || x.Place(authority.Broader, 1) != "" {
		t.Errorf("the faculty is at %s", got)
	}
}

// In the ladder each term has two parents, which gives 2^999 ways down.
func TestEveryTermOfALargeTreeIsReachedFromTheTop(t *testing.T) {
	lines := []string{"L0", "R0", "Wide"}
	for i := 1; i < 1000; i++ {
		above := fmt.Sprintf(":L%d,R%[1]d", i-1)
		lines = append(lines, fmt.Sprint("L", i, above), fmt.Sprint("R", i, above), fmt.Sprint("W", i, ":Wide"))
	}
	x, files := write(t, terms(lines...), 20, limits{list: 10, branch: 30, levels: 4})
	if len(files) > 24 {
		t.Errorf("%d files, where about 20 were allowed", len(files))
	}
	reached, links := map[string]bool{}, regexp.MustCompile(`class="apart" href="([^"]*#below-[^"]*)"|<li id="([^"]*)"`)
	for queue := []string{"terms.html#top"}; len(queue) > 0; queue = queue[1:] {
		file, anchor, _ := strings.Cut(queue[0], "#")
		_, section, _ := strings.Cut(files["browse/tree/"+file], `class="branch" id="`+anchor+`"`)
		section, _, _ = strings.Cut(section, "</section>")
		if count := strings.Count(section, "<li"); count == 0 || count > 30 {
			t.Fatalf("%s has %d lines", queue[0], count)
		}
		for _, m := range links.FindAllStringSubmatch(section, -1) {
			if reached[file+"#"+m[2]] = true; m[1] != "" {
				queue = append(queue, m[1])
			}
		}
	}
	for n := range lines {
		if place := x.Place(authority.Broader, n); !reached[strings.TrimPrefix(place, "../../browse/tree/")] {
			t.Fatalf("%s is at %q, which is not reached", lines[n], place)
		}
	}
}

func TestATermBelowADeletedOneIsATop(t *testing.T) {
	records := "ID=gone\n001 ## $ad\n250 ## $aGone\n\n" + terms("Alone:Gone", "Mother:Gone", "Child:Mother,Gone")
	x, files := write(t, records, 10, limits{list: 10, branch: 10, levels: 5})
	if got, want := outline(files[x.Paths()[0]]), "(Alone Mother(Child))"; !strings.HasSuffix(got, want) {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTermsWithNoKinHaveAPageOfTheirOwn(t *testing.T) {
	const others = "001 p\n200 #1 $aPerson\n\n001 g\n280 ## $aGenre\n\nID=r\n001 ## $an$by\n250 ## $aReference\n\n"
	x, files := write(t, terms("A", "B:A", "Zz", "Lone")+others+deletedBelowA, 10, usualLimits)
	if got := outline(files["browse/tree/alone.html"]); got != "(Genre Lone Zz)" {
		t.Error(got)
	}
	if !strings.Contains(files["browse/tree/terms.html"], `href="alone.html"`) {
		t.Error("the tree does not lead to them")
	}
	if samples := x.Samples(x.headings, 5); len(samples) != 1 {
		t.Errorf("the home page shows %v", samples)
	}
	if _, files := write(t, terms("A", "B"), 10, usualLimits); len(files) != 0 {
		t.Errorf("a file with no hierarchy has %d pages of it", len(files))
	}
}

func TestABodyStandsUnderTheOneThatItIsEnteredUnder(t *testing.T) {
	_, files := write(t, "110 2# $aZoo.$bShop\n\n110 2# $aZoo\n\n110 2# $aPark.$bShop", 10, usualLimits)
	if got := outline(files["browse/tree/bodies.html"]); got != "(Zoo(Zoo. Shop))" {
		t.Error(got)
	}
}

func TestTheHomePageShowsTheTopsWithMostChildren(t *testing.T) {
	x, _ := write(t, terms("A", "B", "C", "A1:A", "B1:B", "B2:B", "C1:C", "C2:C", "C3:C")+deletedBelowA, 10, limits{2, 20, 8})
	got := ""
	for _, top := range x.Samples(x.headings, 2)[0].Tops {
		got += fmt.Sprint(top.Text, top.Count, " ", top.URL, " ")
	}
	if want := "B2 browse/tree/terms.html#id-b C3 browse/tree/terms.html#id-c "; got != want {
		t.Errorf("%s, want %s", got, want)
	}
}

func TestOnlyASmallTreeIsOpen(t *testing.T) {
	for children, want := range map[int]bool{39: true, 40: false} {
		lines := []string{"Top"}
		for i := range children {
			lines = append(lines, fmt.Sprint("T", i, ":Top"))
		}
		_, files := write(t, terms(lines...), 10, usualLimits)
		if strings.Contains(files["browse/tree/terms.html"], "<details open>") != want {
			t.Errorf("%d children: open must be %t", children, want)
		}
	}
}
