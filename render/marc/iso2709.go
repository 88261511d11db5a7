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
	entryLength   = 12
)

// An isoReader frames records by their terminators, since lengths are often wrong.
type isoReader struct {
	*Reader
	in      *bufio.Reader
	decoder *charset.Decoder
	offset  int64
	rest    string // of records that had no terminator between them

	// These serve one record after another.
	buffer    []byte
	texts     []string
	entries   []entry
	subfields []Subfield
}

func (r *isoReader) read() (*Record, error) {
	for r.rest == "" || r.rest[0] <= ' ' && strings.Trim(r.rest, " \t\r\n\x00\x1a"+recordEnd) == "" {
		var err error
		if r.buffer, err = readUntil(r.buffer[:0], r.in, recordEnd[0], scan.MaxRecord); err != nil && (err != io.EOF || len(r.buffer) == 0) {
			return nil, err
		}
		r.offset, r.rest = r.offset+int64(len(r.buffer)), string(r.buffer)
		if r.startsWithHole() {
			place := Place{File: r.place.File, Record: r.place.Record + 1, Offset: r.offset - int64(len(r.buffer))}
			return nil, &Error{Place: place, Kind: kindCutShort, Err: errZeros}
		}
	}
	data := r.rest
	if r.rest = ""; !scan.IsDigit(data[0]) {
		data = strings.TrimLeft(data, "\r\n\x00\x1a\ufeff")
	}
	r.place.Record, r.place.Offset = r.place.Record+1, r.offset-int64(len(data))
	stated := scan.Number(data[:min(5, len(data))])
	if stated > leaderLength && stated < len(data) && data[stated-2] == fieldEnd[0] && isoStart.MatchString(data[stated-1:]) {
		data, r.rest = data[:stated-1], data[stated-1:]
	}
	if strings.Count(data, fieldEnd) > scan.MaxFields {
		return nil, scan.ErrTooManyFields
	}
	record, err := r.parse(data, stated == len(data))
	if fault, ok := err.(*Error); ok && r.rest == "" && !strings.HasSuffix(data, recordEnd) {
		return nil, r.cutShort(fault)
	} else if ok && strings.Contains(data, zeroHole) {
		fault.Kind, fault.Err = kindCutShort, errZeros
	}
	if err == nil && stated > 0 && stated != len(data) && len(data) <= 99999 {
		r.note(0, "", "wrong-length", message.New("iso2709.wrong-length", "stated", stated, "actual", len(data)))
	}
	return record, err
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

func (r *isoReader) split(body string) {
	r.texts = slices.AppendSeq(r.texts[:0], strings.SplitSeq(body, fieldEnd))
}

// parse reads a record, which is whole if it has the length that it states.
func (r *isoReader) parse(data string, whole bool) (*Record, error) {
	record := &Record{Place: r.place}
	head, body, _ := strings.Cut(strings.TrimRight(data, recordEnd+"\r\n\x1a"), fieldEnd)
	body, closed := strings.CutSuffix(body, fieldEnd)
	r.split(body)
	leader, matches := r.readDirectory(head)
	if !matches || !closed && !whole {
		if len(head) > leaderLength+3 && head[leaderLength:leaderLength+3] == "001" && !strings.Contains(r.texts[0], subfieldStart) {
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
	if record.Leader, record.Fields = mendLeader(leader, r.decoder), r.draft.finish(); err != nil {
		return nil, r.damaged(record, r.undecodedTag(), err)
	}
	return record, nil
}

func (r *isoReader) undecodedTag() string {
	for _, e := range r.entries {
		if _, err := r.decoder.Decode(r.texts[e.text]); err != nil {
			return e.tag
		}
	}
	return ""
}

// field is valid until the next one is read.
func (r *isoReader) field(tag, text string) Field {
	indicators, rest, isData := strings.Cut(text, subfieldStart)
	if !isData {
		return Field{Tag: tag, Value: text}
	}
	if r.subfields = r.subfields[:0]; len(indicators) > 2 && utf8.RuneCountInString(indicators) > 2 {
		r.subfields = append(r.subfields, Subfield{'a', string([]rune(indicators)[2:])})
		r.note(0, tag, "no-first-code", message.New("iso2709.no-first-code"))
	}
	r.subfields = appendSubfields(r.subfields, rest, subfieldStart)
	first, second := scan.Indicators(indicators)
	return Field{Tag: tag, Ind1: first, Ind2: second, Subfields: r.subfields}
}

// mendLeader makes the leader UTF-8, and has it say so where it said MARC-8.
func mendLeader(leader string, decoder *charset.Decoder) string {
	if decoder.Declared == charset.MARC8 && len(leader) > 9 && leader[9] == ' ' {
		leader = leader[:9] + "a" + leader[10:]
	}
	return strings.ToValidUTF8(leader, " ")
}

// An entry of the directory gives a tag to one of a record's texts.
type entry struct {
	tag            string
	text           int
	stated, offset int // where the directory says that the text starts, and where it does
}

// readDirectory reads back from the end of the directory, one entry for each
// text, so that a leader of the wrong size does no harm.
func (r *isoReader) readDirectory(head string) (leader string, matches bool) {
	r.entries = r.entries[:0]
	offset, inOrder := 0, true
	for i, text := range r.texts {
		r.entries = append(r.entries, entry{text: i, offset: offset})
		offset += len(text) + 1
	}
	for i := len(r.texts) - 1; i >= 0; i-- {
		e, size := &r.entries[i], entryLength
		// Some exporters let the numbers of a very long record overflow their columns.
		if length := len(r.texts[i]) + 1; length > 9999 || e.offset > 99999 {
			if wide := fmt.Sprintf("%04d%05d", length, e.offset); strings.HasSuffix(head, wide) {
				size = 3 + len(wide)
			}
		}
		if len(head) < size {
			return "", false
		}
		text := head[len(head)-size:]
		head, e.tag, e.stated = head[:len(head)-size], text[:3], scan.Number(text[7:])
		if !scan.IsTag(e.tag) || scan.Number(text[3:7]) < 0 || e.stated < 0 {
			return "", false
		}
		inOrder = inOrder && e.stated == e.offset
	}
	if !inOrder {
		followOffsets(r.entries)
	}
	return head, len(head) < leaderLength+entryLength-1 // a longer one holds entries for fields that are missing
}

// followOffsets serves a directory that lists fields in another order than
// they are stored in. Offsets that are merely wrong change nothing.
func followOffsets(entries []entry) {
	texts, order := make(map[int]int, len(entries)), make([]int, len(entries))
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
