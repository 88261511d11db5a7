package marc

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// reply makes a page of OAI-PMH from the attributes of its request, a number of records and its last element.
func reply(request string, records int, token string) string {
	return "<OAI-PMH><request " + request + ">u</request><ListRecords>" +
		strings.Repeat("<record><header/><metadata>"+museumXML+"</metadata></record>", records) +
		token + "</ListRecords></OAI-PMH>"
}

func token(attributes, text string) string {
	return "<resumptionToken " + attributes + ">" + text + "</resumptionToken>"
}

const (
	firstRequest = `metadataPrefix="marc21"`
	foundNothing = `<OAI-PMH><error code="noRecordsMatch">None</error></OAI-PMH>`
	deletion     = `<record><header status="deleted"><identifier>oai:x:7</identifier></header></record>`
)

// verdicts reads numbered files, once by name and once as a folder, and gives each message as "file:kind".
func verdicts(t *testing.T, updates bool, texts ...string) string {
	t.Helper()
	files := map[string]string{}
	for i, text := range texts {
		files[fmt.Sprintf("p%d.xml", i+1)] = text
	}
	dir := folderOf(t, files)
	var named []string
	for _, name := range slices.Sorted(maps.Keys(files)) {
		named = append(named, filepath.Join(dir, name))
	}
	said := func(paths ...string) string {
		r := Open(paths...)
		r.Updates = updates
		got := drain(r)
		var all []string
		for _, e := range slices.Concat(got.faults, got.warnings) {
			verdict := strings.Trim(filepath.Base(e.Place.File), "p.xml") + ":" + e.Kind
			if e.Incomplete() {
				verdict += "!"
			}
			all = append(all, verdict)
		}
		return strings.Join(all, " ")
	}
	if byName, inFolder := said(named...), said(dir); byName != inFolder {
		t.Errorf("by name %q, and in a folder %q", byName, inFolder)
	}
	return said(dir)
}

func TestEachListIsJudgedByItself(t *testing.T) {
	start := reply(firstRequest, 1, token("", "a&amp;1"))
	middle := reply(`resumptionToken="a&amp;1"`, 1, token("", "b"))
	end := reply(`resumptionToken="b"`, 1, token(`completeListSize="9"`, ""))
	whole := reply(firstRequest, 2, "")
	// These do not repeat their request.
	open := reply("", 1, token("", "t"))
	closing := reply("", 1, token("", ""))
	at := func(cursor, size int, text string) string {
		return reply("", 1, token(fmt.Sprintf(`cursor="%d" completeListSize="%d"`, cursor, size), text))
	}
	sized := func(size int, text string) string {
		return reply("", 1, token(fmt.Sprintf(`completeListSize="%d"`, size), text))
	}
	again := reply(`resumptionToken="t"`, 1, token("", "t"))
	sru := func(number string) string {
		return "<searchRetrieveResponse><numberOfRecords>" + number + "</numberOfRecords>" + museumXML + "</searchRetrieveResponse>"
	}
	for name, c := range map[string]struct {
		files []string
		want  string
	}{
		"whole":                      {[]string{start, middle, end}, ""},
		"in any order":               {[]string{end, start, middle}, ""},
		"in one file":                {[]string{start + middle + end}, ""},
		"no last page":               {[]string{start, middle}, "2:missing-pages!"},
		"no first page":              {[]string{middle, end}, "2:missing-pages!"},
		"no middle page":             {[]string{start, end}, "1:missing-pages! 2:missing-pages!"},
		"after an export":            {[]string{museumISO + museumISO, sized(2, "t")}, "2:missing-pages!"},
		"after a whole list":         {[]string{whole, start}, "2:missing-pages!"},
		"before a whole list":        {[]string{start, whole}, "1:missing-pages!"},
		"before a list of one":       {[]string{open, sized(1, "")}, "1:missing-pages!"},
		"before an empty update":     {[]string{open, foundNothing}, "1:missing-pages!"},
		"the same tokens twice":      {[]string{start, start, middle, end}, "1:missing-pages!"},
		"one token for every page":   {[]string{open, again, again}, "3:missing-pages!"},
		"an empty page":              {[]string{start, reply(`resumptionToken="a&amp;1"`, 0, token("", "b")), end}, ""},
		"an empty last page":         {[]string{open, reply("", 0, token("", ""))}, ""},
		"an empty open page":         {[]string{whole, reply(firstRequest, 0, token("", "t"))}, "2:missing-pages!"},
		"by order":                   {[]string{open, open, closing}, ""},
		"ended by no token":          {[]string{open, reply("", 1, "")}, ""},
		"the format on each page":    {[]string{start, reply(firstRequest, 1, token("", ""))}, ""},
		"by order, the second open":  {[]string{open, closing, open}, "3:missing-pages!"},
		"eleven pages":               {append(slices.Repeat([]string{open}, 10), closing), ""},
		"the size shrinks":           {[]string{sized(5, "t"), sized(2, "")}, ""},
		"the size is an estimate":    {[]string{at(0, 5, "t"), at(1, 5, "")}, ""},
		"a gap between cursors":      {[]string{at(0, 3, "t"), at(2, 3, "")}, "2:missing-pages!"},
		"a cursor that starts again": {[]string{at(0, 2, "t"), at(0, 2, "t"), at(1, 2, "")}, "1:missing-pages!"},
		"a cursor after its page":    {[]string{at(1, 1, "")}, ""},
		"fewer than announced":       {[]string{sized(3, "t"), sized(3, "")}, "2:unfinished-harvest"},
		"a deletion counts":          {[]string{reply("", 1, deletion+token(`completeListSize="2"`, ""))}, ""},
		"SRU, whole":                 {[]string{sru("2"), sru("2")}, ""},
		"SRU, after an export":       {[]string{museumISO, sru("2")}, "2:unfinished-harvest"},
	} {
		if got := verdicts(t, true, c.files...); got != c.want {
			t.Errorf("%s: %q, want %q", name, got, c.want)
		}
	}
}

func TestAnEmptyCollectionIsAnUpdateOrAFailedExport(t *testing.T) {
	for _, empty := range []string{
		"<collection/>", `<?xml version="1.0"?><m:collection xmlns:m="x"> <!-- none --> </m:collection>`,
		"[ ]\n", `{"sourceRecords": [], "totalRecords": 0}`, foundNothing, reply(firstRequest, 0, ""), gzipped("[]"),
		"<searchRetrieveResponse><numberOfRecords>0</numberOfRecords><records/></searchRetrieveResponse>",
	} {
		got := [3]string{verdicts(t, true, museum, empty), verdicts(t, true, empty, museum), verdicts(t, false, museum, empty)}
		if want := [3]string{"", "1:empty-export!", "2:empty-export!"}; got != want {
			t.Errorf("%q: %q, want %q", empty, got, want)
		}
	}
	if got := verdicts(t, true, museum, "<collection>"); got != "2:cut-short!" {
		t.Errorf("an update that is not closed: %q", got)
	}
}

func TestAFileOfOnlyDeletions(t *testing.T) {
	for _, deletions := range []string{reply(firstRequest, 0, deletion), "<records>" + deletion + "</records>"} {
		got := [2]string{verdicts(t, true, museum, deletions), verdicts(t, false, museum, deletions)}
		if want := [2]string{"", "2:deleted-header"}; got != want {
			t.Errorf("%q: %q, want %q", deletions, got, want)
		}
	}
}
