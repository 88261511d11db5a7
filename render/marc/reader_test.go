package marc

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"

	"kazalka/render/marc/internal/scan"
)

type result struct {
	records          []*Record
	faults, warnings []*Error
}

func drain(r *Reader) (got result) {
	r.Warn = func(e *Error) { got.warnings = append(got.warnings, e) }
	for {
		record, err := r.Read()
		if fault, ok := errors.AsType[*Error](err); ok {
			got.faults = append(got.faults, fault)
		} else if err != nil {
			return got
		} else {
			got.records = append(got.records, record)
		}
	}
}

func read(input string) result { return drain(NewReader(strings.NewReader(input), "in")) }

// fields gives the records without their leaders, parted by a blank line.
func (r result) fields() string {
	var all []string
	for _, record := range r.records {
		var lines []string
		for i := range record.Fields {
			lines = append(lines, string(appendField(nil, &record.Fields[i], false)))
		}
		all = append(all, strings.Join(lines, "\n"))
	}
	return norm.NFC.String(strings.Join(all, "\n\n"))
}

func kinds(list []*Error) string {
	var all []string
	for _, e := range list {
		all = append(all, e.Kind)
	}
	return strings.Join(all, " ")
}

// iso makes an ISO 2709 record from fields such as "21002$aName".
func iso(coding string, fields ...string) string {
	directory, body := "", ""
	for _, f := range fields {
		text := strings.ReplaceAll(f[3:], "$", subfieldStart) + fieldEnd
		directory, body = directory+fmt.Sprintf("%s%04d%05d", f[:3], len(text), len(body)), body+text
	}
	return fmt.Sprintf("%05dnz  %s22%05d   4500", min(26+len(directory+body), 99999), coding, 25+len(directory)) + directory + fieldEnd + body + recordEnd
}

func gzipped(text string) string {
	var b bytes.Buffer
	w := gzip.NewWriter(&b)
	_, _ = io.WriteString(w, text)
	_ = w.Close()
	return b.String()
}

func zipped(namesAndTexts ...string) string {
	var b bytes.Buffer
	w := zip.NewWriter(&b)
	for i := 0; i < len(namesAndTexts); i += 2 {
		member, _ := w.Create(namesAndTexts[i])
		_, _ = io.WriteString(member, namesAndTexts[i+1])
	}
	_ = w.Close()
	return b.String()
}

func in(page *charmap.Charmap, text string) string {
	encoded, err := page.NewEncoder().String(text)
	if err != nil {
		panic(err)
	}
	return encoded
}

func utf16(order unicode.Endianness, mark unicode.BOMPolicy, text string) string {
	encoded, _ := unicode.UTF16(order, mark).NewEncoder().String(text)
	return encoded
}

const (
	museum     = "001 7\n210 #2 $aGoriški muzej$cNova Gorica"
	museumXML  = `<record><controlfield tag="001">7</controlfield><datafield tag="210" ind1=" " ind2="2"><subfield code="a">Goriški muzej</subfield><subfield code="c">Nova Gorica</subfield></datafield></record>`
	museumJSON = `{"leader":"x","fields":[{"001":"7"},{"210":{"ind1":" ","ind2":"2","subfields":[{"a":"Goriški muzej"},{"c":"Nova Gorica"}]}}]}`
)

var museumISO = iso("a", "0017", "210 2$aGoriški muzej$cNova Gorica")

// spellings are ways to write the one record museum, with the warnings that each earns.
var spellings = map[string][2]string{
	"tagged":            {museum},
	"CR":                {strings.ReplaceAll(museum, "\n", "\r")},
	"CRLF and mark":     {"\ufeff\r\n" + strings.ReplaceAll(museum, "\n", "\r\n") + "\r\n\r\n\x1a"},
	"double dollar":     {"001 7\n210 _2 $$aGoriški muzej$$cNova Gorica"},
	"dagger":            {"001\t7\n210\t□2\t‡aGoriški muzej‡cNova Gorica"},
	"alveolar":          {"001 7\n210 \\2ǂaGoriški muzejǂcNova Gorica"},
	"implied a":         {"001 7\n210  2 Goriški muzejǂcNova Gorica"},
	"pipe":              {"001 7\n210 ⊔2 |aGoriški muzej|cNova Gorica"},
	"space for blank":   {"001 7\n210  2 $aGoriški muzej$cNova Gorica"},
	"no-break spaces":   {"001\u00a07\n210\u00a0#2\u00a0$aGoriški\u00a0muzej$cNova Gorica"},
	"wrapped":           {"001 7\n210 #2 $aGoriški\n     muzej$cNova\nGorica", "joined-line"},
	"double spaced":     {"001 7\n\n210 #2 $aGoriški muzej$cNova Gorica\n\n"},
	"title and number":  {"Vaje iz katalogizacije\n\nPrimer 1:\n" + museum, "skipped-text"},
	"bullets":           {"- 001 7\n• 210 #2 $aGoriški muzej$cNova Gorica"},
	"number in line":    {"1. " + museum},
	"table":             {"001 7\n|---|---|---|\n| 210 | □2 | <b>a</b> Goriški muzej <b>c</b> Nova Gorica<br><i>(Zapis iz baze.)</i> |", "skipped-remark inferred-subfields"},
	"Markdown bold":     {"001 7\n210 #2 **a**Goriški muzej **c**Nova Gorica", "inferred-subfields"},
	"MarcEdit":          {"=LDR  00000nz  a2200000n  4500\n=001  7\n=210  \\2$aGori{caron}ski muzej$cNova Gorica"},
	"Aleph":             {"000000001 001   L 7\n000000001 210 2 L $$aGoriški muzej$$cNova Gorica"},
	"yaz":               {"00721cz  a2200157n  4500\n001 7\n210  2 $a Goriški muzej $c Nova Gorica\n\n"},
	"ISO 2709":          {"\r\n" + museumISO + "\r\n"},
	"wrong lengths":     {"00050" + museumISO[5:12] + "00099" + museumISO[17:27] + "0009" + museumISO[31:], "wrong-length"},
	"short leader":      {"     nz 22" + museumISO[24:]},
	"wide leader":       {"     č" + museumISO[6:]},
	"no terminator":     {strings.TrimSuffix(museumISO, recordEnd), "wrong-length"},
	"MARC-8":            {iso(" ", "0017", "210 2$aGori\xe9ski muzej$cNova &#x0047;orica")},
	"MARC-8 mislabeled": {iso("a", "0017", "210 2$aGori\xe9ski muzej$cNova Gorica"), "assumed-encoding"},
	"UTF-8 mislabeled":  {iso(" ", "0017", "210 2$aGoriški muzej$cNova Gorica"), "assumed-encoding"},
	"1250 mislabeled":   {iso(" ", "0017", "210 2$aGori\x9aki muzej$cNova Gorica"), "assumed-encoding"},
	"ISO 5426":          {iso("a", "0017", "210 2$aGori\xcfski muzej$cNova Gorica"), "assumed-encoding"},
	"bare XML":          {museumXML},
	"prefixed XML":      {strings.NewReplacer("</", "</mx:", "<", "<mx:", `"`, "'").Replace(museumXML)},
	"OAI-PMH":           {`<OAI-PMH><record><header><identifier>x</identifier></header><metadata><!-- <record> -->` + museumXML + `</metadata></record></OAI-PMH>`},
	"SRU string":        {`<srw:records><srw:record><srw:recordData>` + strings.ReplaceAll(museumXML, "<", "&lt;") + `</srw:recordData></srw:record></srw:records>`},
	"references":        {strings.NewReplacer("š", "&#x161;", "Nova", "<![CDATA[Nova]]>").Replace(museumXML)},
	"short root":        {"<c>" + museumXML + "<record/></c>"},
	"unquoted":          {strings.Replace(museumXML, `tag="210"`, "tag=210", 1)},
	"foreign element":   {strings.Replace(museumXML, "</record>", "<datafeld>X</datafeld></record>", 1), "skipped-element"},
	"no code":           {strings.Replace(museumXML, ` code="a"`, "", 1), "subfield-code"},
	"deleted header":    {`<OAI-PMH><record><header status="deleted"/></record>` + museumXML + `</OAI-PMH>`, "deleted-header"},
	"SRU diagnostic":    {`<reply>` + museumXML + `<diagnostic><message>Too many</message></diagnostic></reply>`, "server-message"},
	"title like a tag":  {"<Vaje iz katalogizacije>\n\n" + museum, "skipped-text"},
	"soft breaks":       {"\u200b001 7\v\u2028210 #2 $aGoriški muzej$cNova Gorica"},
	"web table":         {"<table>\n<tr><td>001</td><td>7</td></tr>\n<tr><td>210</td><td>#2</td><td>$aGoriški muzej$cNova Gorica</td></tr>\n</table>"},
	"indicator cells":   {"| 001 | | | 7 |\n| **210** | | 2 | **$a**Goriški muzej**$c**Nova Gorica |"},
	"XML control":       {strings.Replace(museumXML, "muzej", "mu\x0bzej&#x1f;", 1), "control-character"},
	"XML declared":      {`<?xml version="1.0" encoding="ISO-8859-2"?>` + in(charmap.ISO8859_2, museumXML)},
	"XML mislabeled":    {`<?xml version="1.0" encoding="UTF-8"?>` + in(charmap.Windows1250, museumXML), "assumed-encoding"},
	"JSON":              {museumJSON},
	"JSON array":        {"[\n" + museumJSON + "]"},
	"FOLIO":             {`{"records":[{"parsedRecord":{"content":` + museumJSON + `}}]}`},
	"FOLIO string":      {fmt.Sprintf(`{"parsedRecord":{"content":%q}}`, museumJSON)},
	"UTF-16":            {utf16(unicode.LittleEndian, unicode.UseBOM, museum)},
	"UTF-16 unmarked":   {utf16(unicode.BigEndian, unicode.IgnoreBOM, museumXML)},
	"Windows-1250":      {in(charmap.Windows1250, strings.ReplaceAll(museum, "$", "‡")), "assumed-encoding"},
	"ISO 8859-2, late":  {strings.Repeat("\n", 2*lookAhead) + in(charmap.ISO8859_2, museum), "assumed-encoding"},
	"gzip":              {gzipped(museumXML)},
	"zip":               {zipped("a/README", "Hello", "a/r.gz", gzipped(museumISO), "__MACOSX/._r", "x"), "skipped-file"},
}

func TestSpellingsOfOneRecord(t *testing.T) {
	for name, c := range spellings {
		if got := read(c[0]); got.fields() != museum || len(got.faults) > 0 || kinds(got.warnings) != c[1] {
			t.Errorf("%s: %q, faults %v, warnings %v", name, got.fields(), got.faults, got.warnings)
		}
	}
}

func TestDamageCostsOneRecord(t *testing.T) {
	xml := func(damaged string) string {
		return "<collection>" + museumXML + "\n" + damaged + museumXML + "</collection>"
	}
	for name, c := range map[string][2]string{
		"mistyped tag":    {museum + "\n\n001 8\n21O 02 $aX\n\n" + museum, "in:5: record 2 (id 8), field 21O"},
		"text before tag": {museum + "\n\n001 8\nsee 210 02 $aX\n\n" + museum, "in:5: record 2 (id 8)"},
		"no subfields":    {museum + "\n\n001 8\n210 Name\n\n" + museum, "in:5: record 2 (id 8), field 210"},
		"cut record":      {museumISO + museumISO[:40] + recordEnd + museumISO, fmt.Sprintf("in: record 2 at byte %d", len(museumISO))},
		"lost field":      {museumISO + strings.Replace(museumISO, "7"+fieldEnd, "", 1) + museumISO, "record 2"},
		"broken UTF-8":    {museumISO + iso("a", "0018", "210  $aščž\xff") + museumISO, "(id 8), field 210: the text is not valid UTF-8"},
		"unclosed field":  {xml(strings.Replace(museumXML, "</subfield>", "", 1)), "in:2: record 2 (id 7)"},
		"unclosed":        {xml(strings.TrimSuffix(museumXML, "</record>")), "no end tag"},
		"bare markup":     {xml(strings.Replace(museumXML, "muzej", "<i>muzej</i>", 1)), "markup"},
		"stray text":      {xml(strings.Replace(museumXML, "<subfield", "Lost<subfield", 1)), `field 210: the text "Lost"`},
		"id after fault":  {museum + "\n\nLDR x\n21O 02 $aX\n001 8\n\n" + museum, "(id 8), field 21O"},
		"cut XML":         {"<collection>" + museumXML + museumXML + museumXML[:90], "ends inside"},
		"JSON line":       {museumJSON + "\n" + museumJSON[:30] + "\n" + museumJSON, "in:2: record 2"},
		"JSON field":      {"[" + museumJSON + `,{"fields":[{"210":7}]},` + museumJSON + "]", "record 2, field 210"},
	} {
		got := read(c[0])
		if got.fields() != museum+"\n\n"+museum || len(got.faults) != 1 || !strings.Contains(got.faults[0].Error(), c[1]) {
			t.Errorf("%s: %d records, faults %v", name, len(got.records), got.faults)
		}
	}
}

func TestUnusualISORecords(t *testing.T) {
	long := strings.Repeat("x", 60_000)
	got := read(iso("a", "300  $a"+long, "301  $a"+long, "302  $aend") + strings.TrimSuffix(museumISO, recordEnd) + museumISO +
		museumISO[:24] + museumISO[36:48] + museumISO[24:36] + museumISO[48:])
	want := "300 ## $a" + long + "\n301 ## $a" + long + "\n302 ## $aend\n\n" + museum + "\n\n" + museum + "\n\n" + museum[6:] + "\n001 7"
	if got.fields() != want {
		t.Errorf("%d records, faults %v", len(got.records), got.faults)
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range [][2]string{
		{" \n", "empty"}, {"%PDF-1.7", "PDF"}, {zipped("word/document.xml", ""), "Word"}, {zipped("xl/workbook.xml", ""), "Excel"},
		{"\xd0\xcf\x11\xe0", "office"}, {"<!DOCTYPE html><html>", "web page"}, {"Dear colleague", "no MARC records"}, {`{"a":1}`, "no MARC records"},
		{`<OAI-PMH><error code="x">No such set</error></OAI-PMH>`, "No such set"}, {gzipped(museumXML)[:60], "cut short"},
		{"210 02 $a" + strings.Repeat("x", scan.MaxRecord), "over 4 MB"}, {strings.Repeat("410 02 $ax\n", scan.MaxFields+1), "over 50000 fields"},
		{strings.Repeat("<item>", 100), "nested"}, {strings.Repeat(`{"a":`, 100), "nested"},
		{gzipped(gzipped(gzipped(gzipped(museum)))), "nested"}, {zipped(), "empty"}, {zipped("a", museum)[:50], "archive is damaged"},
		{gzipped(museum)[:10] + "\xff\xff", "archive is damaged"},
		{`<reply><diagnostic><uri>info:1</uri><message>Bad query</message></diagnostic></reply>`, "Bad query"},
	} {
		if got := read(c[0]); len(got.records) > 0 || len(got.faults) != 1 || !strings.Contains(got.faults[0].Error(), c[1]) {
			t.Errorf("want %q: %d records, faults %v", c[1], len(got.records), got.faults)
		}
	}
}

func TestForcedEncoding(t *testing.T) {
	r := NewReader(strings.NewReader("210 02 $aKova\xe8"), "in")
	r.Encoding = "Latin1"
	if got := drain(r); got.fields() != "210 02 $aKovaè" || len(got.warnings) > 0 {
		t.Errorf("%q, warnings %v", got.fields(), got.warnings)
	}
	if err := CheckEncoding("klingon"); err == nil || !strings.Contains(err.Error(), "windows-1250") {
		t.Errorf("an unknown name: %v", err)
	}
}

func TestCodePageIsChosenAgainAtTheFirstTellingLetter(t *testing.T) {
	got := read(in(charmap.ISO8859_2, "210 02 $aKovač\n"+strings.Repeat("\n", 2*lookAhead)+museum))
	if got.fields() != "210 02 $aKovač\n\n"+museum || len(got.warnings) != 1 || !strings.Contains(got.warnings[0].Error(), "iso-8859-2") {
		t.Errorf("%q, warnings %v", got.fields(), got.warnings)
	}
}

func TestWarningsNameRecordAndField(t *testing.T) {
	for input, want := range map[string]string{
		iso("a", "210 2Muzej$cKotor", "0017"):              "in: record 1 at byte 0 (id 7), field 210: ",
		strings.Replace(museumXML, "Nova", "\n&mesto;", 1): "in:2: record 1 (id 7), field 210: &mesto; ",
		museum + "\n\nID=8\n210 02 aMuzej":                 "in:5: record 2 (id 8), field 210: ",
	} {
		if got := read(input); len(got.warnings) != 1 || !strings.HasPrefix(got.warnings[0].Error(), want) {
			t.Errorf("want %q: %v", want, got.warnings)
		}
	}
}

func TestRecordsShareNoMemory(t *testing.T) {
	for _, input := range []string{typical + "\n" + museum, string(AppendXML(nil, read(typical).records[0])) + museumXML} {
		got := read(input)
		for _, f := range got.records[0].Fields {
			_ = append(f.Subfields, Subfield{'z', "overwritten"})
		}
		if want := typical + "\n" + museum; got.fields() != want {
			t.Errorf("%q", got.fields())
		}
	}
}

func TestProgress(t *testing.T) {
	dir := t.TempDir()
	many := strings.Repeat(museum+"\n\n", 10_000)
	for name, text := range map[string]string{"a.txt": many, "b.pdf": "%PDF" + many, "c.zip": zipped("c", many), "d.gz": gzipped(many)} {
		if os.WriteFile(filepath.Join(dir, name), []byte(text), 0o666) != nil {
			t.Fatal("cannot write", name)
		}
	}
	var steps []float64
	r := Open(dir, "-")
	r.Stdin, r.Progress = strings.NewReader(museum), func(done float64) { steps = append(steps, done) }
	if got := drain(r); len(got.records) != 30_001 || len(steps) < 5 || !slices.IsSorted(steps) || steps[0] > .5 || steps[len(steps)-1] != 1 {
		t.Errorf("%d records, steps %v", len(got.records), steps)
	}
}

func TestFoldersAndWildcards(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"a.txt": "001 a", "sub/b.xml": "001 b", "c.txt": "001 c", "notes.pdf": "%PDF", ".hidden": "001 h"} {
		path := filepath.Join(dir, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(path), 0o777), os.WriteFile(path, []byte(text), 0o666)); err != nil {
			t.Fatal(err)
		}
	}
	r := Open(dir, filepath.Join(dir, "*.txt"), "-", filepath.Join(dir, "*.mrc"), t.TempDir())
	r.Stdin = strings.NewReader("001 in")
	got := drain(r)
	want := []string{"001 a\n\n001 c\n\n001 b\n\n001 a\n\n001 c\n\n001 in", "skipped-file", "unreadable-file unreadable-file"}
	if diff := cmp.Diff(want, []string{got.fields(), kinds(got.warnings), kinds(got.faults)}); diff != "" {
		t.Error(diff)
	}
}

func TestWildcardsInAnyCase(t *testing.T) {
	dir := folderOf(t, map[string]string{"ČAS[1].MRC": "", "čas[2].mrc": "", "cas.mrc": ""})
	names, err := filepath.Glob(globPattern(filepath.Join(dir, "čas[?].mrc"), true))
	if len(names) != 2 || err != nil {
		t.Error(names, err)
	}
}

func TestLimitOfUnpacking(t *testing.T) {
	for _, c := range []struct {
		budget budget
		want   error
	}{
		{budget{packed: 1, unpacked: 64 << 20}, nil},
		{budget{packed: 1, unpacked: 64<<20 + 1}, errTooPacked},
		{budget{packed: 1 << 20, unpacked: 500 << 20}, nil},
		{budget{packed: 1 << 20, unpacked: 501 << 20}, errTooPacked},
	} {
		if _, err := c.budget.limitUnpacked(strings.NewReader("x")).Read(make([]byte, 1)); !errors.Is(err, c.want) {
			t.Errorf("%+v: %v", c.budget, err)
		}
	}
	skipIfShort(t, "the rest unpacks 64 MB")
	got := read(gzipped("<items>") + strings.Repeat(gzipped(strings.Repeat(" ", 2<<20)+"<item/>"), 40))
	if len(got.faults) != 1 || !strings.Contains(got.faults[0].Error(), "times its size") {
		t.Error(got.faults)
	}
}

func skipIfShort(t *testing.T, why string) {
	t.Helper()
	if testing.Short() {
		t.Skip(why)
	}
}

func TestLimitOfMarkedUpRecords(t *testing.T) {
	skipIfShort(t, "it reads 60 MB")
	for _, record := range []string{museumXML, museumJSON, museumJSON + "\n" + museumJSON} {
		ofSize := func(megabytes int) result {
			return read(strings.Replace(record, "Nova", strings.Repeat("x", megabytes<<20), strings.Count(record, "\n")+1))
		}
		if got := ofSize(5); len(got.faults) > 0 {
			t.Errorf("5 MB: %v", got.faults)
		}
		if got := ofSize(16); len(got.faults) != 1 || !strings.Contains(got.faults[0].Error(), "over 16 MB") {
			t.Errorf("16 MB: %v", got.faults)
		}
	}
}

func TestAMissingTemporaryFolderIsNotAMissingInput(t *testing.T) {
	missing := filepath.Join(t.TempDir(), "missing")
	t.Setenv("TMPDIR", missing)
	t.Setenv("TMP", missing)
	_, err := NewReader(strings.NewReader(zipped("a.txt", museum)), "-").Read()
	if err == nil || !strings.Contains(err.Error(), missing) {
		t.Errorf("the error does not name the folder: %v", err)
	}
}
