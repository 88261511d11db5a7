package manifest

import (
	"encoding/json"
	"fmt"
	"hash/crc32"
	"net/url"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"kazalka/render/message"
	"kazalka/site/internal/address"
)

// The text has these parts, with an empty line between them:
//
//	kazalka site 2
//	{"layout":"pages","languages":["sl"],"protection":{"rules":1}}
//
//	files
//	index.html
//
//	records
//	0 6208099 1k3f9zq
//	5 107 x01bb7
//
//	merges
//	5120 6208099 true
//
//	end 3c1f09aa
//
// A record's line has its id and its digest. The id is given as the number of bytes that it shares
// with the one above, and its rest: the second above is 62080107. That keeps the file of a national
// site within the size that hosts take. A merge's line has the members of a Merge.
//
// The last line is a checksum of all before it, since a lost
// line could publish a private field, or leave a page on the site for ever.
const (
	format1Line  = "kazalka site 1"
	format2Line  = "kazalka site 2"
	filesTitle   = "\nfiles\n"
	recordsTitle = "\nrecords\n"
	mergesTitle  = "\nmerges\n"
	endTitle     = "\nend "
	digestBase   = 36
)

// Text returns the content of the manifest's file.
func (m *Manifest) Text() []byte {
	head, _ := json.Marshal(m.Head) // a Head has nothing that JSON cannot hold
	text := fmt.Appendf(nil, "%s\n%s\n", format2Line, head)

	text = append(text, filesTitle...)
	for _, path := range m.Files {
		text = append(text, path...)
		text = append(text, '\n')
	}

	text = append(text, recordsTitle...)
	above := ""
	for _, record := range m.Records {
		shared := sharedLength(above, record.ID)
		digest := strconv.FormatUint(uint64(record.Digest), digestBase)
		text = fmt.Appendf(text, "%d %s %s\n", shared, url.QueryEscape(record.ID[shared:]), digest)
		above = record.ID
	}

	text = append(text, mergesTitle...)
	for _, merge := range m.Merges {
		text = fmt.Appendf(text, "%s %s %t\n", url.QueryEscape(merge.ID), url.QueryEscape(merge.Into), merge.HadPage)
	}
	return append(text, endLine(text)...)
}

func sharedLength(a, b string) (length int) {
	for length < len(a) && length < len(b) && a[length] == b[length] {
		length++
	}
	return length
}

func endLine(textBefore []byte) string {
	return fmt.Sprintf("%s%08x\n", endTitle, crc32.ChecksumIEEE(textBefore))
}

// Parse reads the content of a manifest's file, in format 2 or 1. Errors call the file name.
func Parse(name string, data []byte) (*Manifest, error) {
	// Git on Windows changes the ends of lines, and an editor may add a byte order mark.
	text := strings.TrimPrefix(strings.ReplaceAll(string(data), "\r\n", "\n"), "\ufeff")
	firstLine, rest, _ := strings.Cut(text, "\n")
	var m *Manifest
	var linesBeforeFiles int
	switch firstLine {
	case format1Line:
		m = &Manifest{Files: lines(rest), Format1: true}
		linesBeforeFiles = 1
	case format2Line:
		m = parseFormat2(text)
		linesBeforeFiles = 4
	}
	if m == nil {
		return nil, message.New("publish.damaged-manifest", "file", name)
	}
	for i, path := range m.Files {
		if !mayBeOfASite(path) {
			return nil, message.New("publish.foreign-path", "file", name, "line", linesBeforeFiles+i+1, "path", path)
		}
	}
	slices.Sort(m.Files)
	return m, nil
}

// mayBeOfASite keeps a build from removing a file outside its folder, or one of Git's.
func mayBeOfASite(path string) bool {
	return filepath.IsLocal(path) && !strings.HasPrefix(filepath.Clean(path), ".")
}

// lines copies the text, so that the lines do not hold the whole file in memory.
func lines(text string) []string {
	return strings.FieldsFunc(strings.Clone(text), func(r rune) bool { return r == '\n' })
}

// parseFormat2 returns nil if the text is damaged.
func parseFormat2(text string) *Manifest {
	body, _, _ := strings.Cut(text, endTitle)
	if strings.TrimSpace(text[len(body):]) != strings.TrimSpace(endLine([]byte(body))) {
		return nil
	}
	head, rest, _ := strings.Cut(strings.TrimPrefix(body, format2Line), "\n"+filesTitle)
	files, rest, _ := strings.Cut(rest, recordsTitle)
	records, merges, _ := strings.Cut(rest, mergesTitle)

	m := &Manifest{Files: lines(files)}
	if !m.parseHead(head) || !m.parseRecords(records) || !m.parseMerges(merges) {
		return nil
	}
	return m
}

func (m *Manifest) parseHead(text string) (ok bool) {
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields() // a later version may know of a protection that this one would drop
	if decoder.Decode(&m.Head) != nil {
		return false
	}
	isLayout := m.Layout == address.Pages || m.Layout == address.Packed
	return isLayout && (m.Packs == 0 || address.IsNumberOfPacks(m.Packs))
}

func (m *Manifest) parseRecords(text string) (ok bool) {
	m.Records = slices.Grow(m.Records, strings.Count(text, "\n"))
	above := ""
	for line := range strings.Lines(text) {
		record, ok := parseRecord(strings.TrimSuffix(line, "\n"), above)
		if !ok {
			return false
		}
		m.Records = append(m.Records, record)
		above = record.ID
	}
	return true
}

func (m *Manifest) parseMerges(text string) (ok bool) {
	for _, line := range lines(text) {
		idText, line, _ := strings.Cut(line, " ")
		intoText, hadPage, _ := strings.Cut(line, " ")
		id, _ := url.QueryUnescape(idText) // it gives "" for a fault
		into, _ := url.QueryUnescape(intoText)
		if id == "" || into == "" {
			return false
		}
		m.Merges = append(m.Merges, Merge{ID: id, Into: into, HadPage: hadPage == "true"})
	}
	return true
}

// parseRecord reads a record's line. above is the id on the line before it.
func parseRecord(line, above string) (record Record, ok bool) {
	sharedText, line, _ := strings.Cut(line, " ")
	restText, digestText, _ := strings.Cut(line, " ")
	shared, err := strconv.ParseUint(sharedText, 10, 31)
	if err != nil || int(shared) > len(above) {
		return record, false
	}
	rest, err := url.QueryUnescape(restText)
	if err != nil {
		return record, false
	}
	digest, err := strconv.ParseUint(digestText, digestBase, 32)
	return Record{ID: strings.Clone(above[:shared] + rest), Digest: Digest(digest)}, err == nil
}
