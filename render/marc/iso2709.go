package marc

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

const (
	recordEnd     = "\x1d"
	fieldEnd      = "\x1e"
	subfieldStart = "\x1f"
	leaderLength  = 24
	entryLength   = 12 // of the directory: a tag, four digits of length and five of offset

	// The most that the digits of a leader and of an entry can state.
	longestRecord = 99_999
	longestField  = 9_999
)

// An isoReader frames records by their terminators, since lengths are often wrong.
type isoReader struct {
	*Reader
	in      *bufio.Reader
	decoder *charset.Decoder
	offset  int64
	rest    string // what was read and is not yet parsed; it may be several records with no terminator between them

	// The memory of these is used again for each record.
	buffer    []byte
	texts     []string // of the fields, in the order in which they are stored
	entries   []entry
	subfields []Subfield
}

func (r *isoReader) read() (*Record, error) {
	for isFiller(r.rest) {
		if err := r.fill(); err != nil {
			return nil, err
		}
	}
	data, stated := r.cutRecord()
	if strings.Count(data, fieldEnd) > scan.MaxFields {
		return nil, scan.ErrTooManyFields
	}
	record, fault := r.parse(data, stated == len(data))
	if fault == nil {
		if stated > 0 && stated != len(data) && len(data) <= longestRecord {
			r.note(0, "", "wrong-length", message.New("iso2709.wrong-length", "stated", stated, "actual", len(data)))
		}
		return record, nil
	}
	fileEndsInside := r.rest == "" && !strings.HasSuffix(data, recordEnd)
	if fileEndsInside {
		return nil, r.cutShort(fault)
	}
	if strings.Contains(data, zeroHole) {
		fault.Kind = kindCutShort
		fault.Err = errZeros
	}
	return nil, fault
}

// isFiller reports whether a text is no more than what exporters put between records.
func isFiller(text string) bool {
	return text == "" || text[0] <= ' ' && strings.Trim(text, " \t\r\n\x00\x1a"+recordEnd) == ""
}

// fill reads into r.rest everything up to the next terminator, or to the end of the file.
func (r *isoReader) fill() (err error) {
	r.buffer, err = readUntil(r.buffer[:0], r.in, recordEnd[0], scan.MaxRecord)
	lacksTerminator := err == io.EOF && len(r.buffer) > 0
	if err != nil && !lacksTerminator {
		return err
	}
	start := r.offset
	r.offset += int64(len(r.buffer))
	r.rest = string(r.buffer)
	if r.startsWithHole() {
		place := Place{File: r.place.File, Record: r.place.Record + 1, Offset: start}
		return &Error{Place: place, Kind: kindCutShort, Err: errZeros}
	}
	return nil
}

// cutRecord takes the next record off r.rest, and sets r.place to it. stated is its length by its leader, or -1.
func (r *isoReader) cutRecord() (data string, stated int) {
	const lengthDigits = 5
	data = r.rest
	r.rest = ""
	if !scan.IsDigit(data[0]) {
		data = strings.TrimLeft(data, "\r\n\x00\x1a\ufeff")
	}
	r.place.Record++
	r.place.Offset = r.offset - int64(len(data))
	stated = scan.Number(data[:min(lengthDigits, len(data))])
	if stated <= leaderLength || stated >= len(data) {
		return data, stated
	}
	// Another record may start where the terminator should be.
	record, next := data[:stated-1], data[stated-1:]
	if strings.HasSuffix(record, fieldEnd) && isoStart.MatchString(next) {
		r.rest = next
		return record, stated
	}
	return data, stated
}

// startsWithHole reports whether what was just read starts with more zeros than padding explains.
func (r *isoReader) startsWithHole() bool {
	if r.rest[0] >= ' ' {
		return false
	}
	text := strings.TrimLeft(r.rest, "\r\n")
	after := strings.TrimLeft(text, "\x00")
	return !isPadding(int64(len(text)-len(after)), r.offset-int64(len(after)))
}

// split parts the body of a record into the texts of its fields.
func (r *isoReader) split(body string) {
	r.texts = slices.AppendSeq(r.texts[:0], strings.SplitSeq(body, fieldEnd))
}

// parse reads a record. If it has the length that it states, its last field needs no terminator.
func (r *isoReader) parse(data string, hasStatedLength bool) (*Record, *Error) {
	record := &Record{Place: r.place}
	head, body, _ := strings.Cut(strings.TrimRight(data, recordEnd+"\r\n\x1a"), fieldEnd)
	body, closed := strings.CutSuffix(body, fieldEnd)
	r.split(body)
	leader, matches := r.readDirectory(head)
	if !matches || !closed && !hasStatedLength {
		startsWithID := len(head) > leaderLength+len("001") && strings.HasPrefix(head[leaderLength:], "001")
		if startsWithID && !strings.Contains(r.texts[0], subfieldStart) { // so that the message can name the record
			record.Fields = []Field{{Tag: "001", Value: r.texts[0]}}
		}
		return nil, r.damaged(record, "", message.New("iso2709.damaged"))
	}
	decoded, err := r.decoder.Decode(body)
	if err == nil && decoded != body {
		r.split(decoded)
	}
	if len(r.texts) != len(r.entries) {
		return nil, r.damaged(record, "", message.New("iso2709.cut-character"))
	}
	for _, e := range r.entries {
		r.draft.add(r.field(e.tag, r.texts[e.text]))
	}
	record.Leader = mendLeader(leader, r.decoder)
	record.Fields = r.draft.finish()
	if err != nil {
		return nil, r.damaged(record, r.undecodedTag(), err)
	}
	return record, nil
}

// undecodedTag returns the tag of the first field that is not valid in its character set.
func (r *isoReader) undecodedTag() string {
	for _, e := range r.entries {
		if _, err := r.decoder.Decode(r.texts[e.text]); err != nil {
			return e.tag
		}
	}
	return ""
}

// field reads the text of a field. Its subfields are valid until the next call.
func (r *isoReader) field(tag, text string) Field {
	indicators, rest, isData := strings.Cut(text, subfieldStart)
	if !isData {
		return Field{Tag: tag, Value: text}
	}
	r.subfields = r.subfields[:0]
	if utf8.RuneCountInString(indicators) > 2 {
		r.subfields = append(r.subfields, Subfield{'a', string([]rune(indicators)[2:])})
		r.note(0, tag, "no-first-code", message.New("iso2709.no-first-code"))
	}
	for piece := range strings.SplitSeq(rest, subfieldStart) {
		if code, size := utf8.DecodeRuneInString(piece); size > 0 {
			r.subfields = append(r.subfields, Subfield{code, piece[size:]})
		}
	}
	first, second := scan.Indicators(indicators)
	return Field{Tag: tag, Ind1: first, Ind2: second, Subfields: r.subfields}
}

// mendLeader makes the leader UTF-8, and has it say so where it said MARC-8.
func mendLeader(leader string, decoder *charset.Decoder) string {
	if decoder.Declared == charset.MARC8 && len(leader) > leaderCoding && leader[leaderCoding] == ' ' {
		leader = leader[:leaderCoding] + "a" + leader[leaderCoding+1:]
	}
	return strings.ToValidUTF8(leader, " ")
}

// An entry of the directory gives a tag to one of a record's texts.
type entry struct {
	tag    string
	text   int // the index of that text
	stated int // the offset that the directory gives
	offset int // the true offset of the text that has this entry's index
}

// readDirectory fills r.entries, one for each text, and reports whether the directory has just so many.
// It reads back from the directory's end, so that a leader of the wrong size does no harm.
func (r *isoReader) readDirectory(head string) (leader string, matches bool) {
	r.entries = r.entries[:0]
	offset := 0
	for i, text := range r.texts {
		r.entries = append(r.entries, entry{text: i, offset: offset})
		offset += len(text) + len(fieldEnd)
	}
	inOrder := true
	for i := len(r.entries) - 1; i >= 0; i-- {
		e := &r.entries[i]
		start := len(head) - lastEntrySize(head, len(r.texts[i])+len(fieldEnd), e.offset)
		if start < 0 || !e.read(head[start:]) {
			return "", false
		}
		head = head[:start]
		inOrder = inOrder && e.stated == e.offset
	}
	if !inOrder {
		followOffsets(r.entries)
	}
	hasEntriesLeft := len(head) >= leaderLength+entryLength-1 // for fields that are missing
	return head, !hasEntriesLeft
}

// lastEntrySize allows for exporters that let the numbers of a very long record overflow their columns.
func lastEntrySize(directory string, length, offset int) int {
	if length <= longestField && offset <= longestRecord {
		return entryLength
	}
	numbers := fmt.Sprintf("%04d%05d", length, offset)
	if strings.HasSuffix(directory, numbers) {
		return len("001") + len(numbers)
	}
	return entryLength
}

// read takes the tag and offset from the directory's text for the entry, and reports whether that is well-formed.
func (e *entry) read(text string) bool {
	e.tag = text[:3]
	e.stated = scan.Number(text[7:])
	return scan.IsTag(e.tag) && scan.Number(text[3:7]) >= 0 && e.stated >= 0
}

// followOffsets serves a directory that lists fields in another order than
// they are stored in. Offsets that are merely wrong change nothing.
func followOffsets(entries []entry) {
	texts := make(map[int]int, len(entries)) // by their true offsets
	order := make([]int, len(entries))
	for i, e := range entries {
		texts[e.offset] = i
	}
	for i, e := range entries {
		text, found := texts[e.stated]
		if !found {
			return
		}
		order[i] = text
		delete(texts, e.stated)
	}
	for i, text := range order {
		entries[i].text = text
	}
}
