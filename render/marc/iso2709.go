package marc

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/charset"
)

const (
	recordEnd     = "\x1d"
	fieldEnd      = "\x1e"
	subfieldStart = "\x1f"
	leaderLength  = 24
	entryLength   = 12
)

// isoRecords frames records by their terminators, since lengths are often wrong.
func (r *Reader) isoRecords(in *bufio.Reader, decoder *charset.Decoder) func() (*Record, error) {
	var offset int64
	var buffer []byte
	var rest string // of records that had no terminator between them
	return func() (*Record, error) {
		for strings.Trim(rest, " \r\n\x00\x1a"+recordEnd) == "" {
			var err error
			if buffer, err = readUntil(buffer[:0], in, recordEnd[0]); err != nil && (err != io.EOF || len(buffer) == 0) {
				return nil, err
			}
			offset, rest = offset+int64(len(buffer)), string(buffer)
		}
		rest = strings.TrimLeft(rest, "\r\n\x00\x1a\ufeff")
		r.place.Record, r.place.Offset = r.place.Record+1, offset-int64(len(rest))
		data := rest
		stated, _ := strconv.Atoi(data[:min(5, len(data))])
		if rest = ""; stated > leaderLength && stated < len(data) && data[stated-2] == fieldEnd[0] && isoStart.MatchString(data[stated-1:]) {
			data, rest = data[:stated-1], data[stated-1:]
		}
		if strings.Count(data, fieldEnd) > maxFields {
			return nil, errTooManyFields
		}
		record, err := r.parseISO(data, decoder)
		if err == nil && stated != 0 && stated != len(data) && len(data) <= 99999 {
			r.warn(r.place, "wrong-length", fmt.Errorf("the leader says %d bytes and the record has %d; it is read whole, and nothing need be done", stated, len(data)))
		}
		return record, err
	}
}

func (r *Reader) parseISO(data string, decoder *charset.Decoder) (*Record, error) {
	record := &Record{Place: r.place}
	whole := strings.HasPrefix(data, fmt.Sprintf("%05d", len(data)))
	head, body, _ := strings.Cut(strings.TrimRight(data, recordEnd+"\r\n\x1a"), fieldEnd)
	body, closed := strings.CutSuffix(body, fieldEnd)
	texts := strings.Split(body, fieldEnd)
	leader, entries := readDirectory(head, texts)
	if entries == nil || !closed && !whole {
		if len(head) > leaderLength+3 && head[leaderLength:leaderLength+3] == "001" && !strings.Contains(texts[0], subfieldStart) {
			record.Fields = []Field{{Tag: "001", Value: texts[0]}}
		}
		return nil, r.damaged(record, "", errors.New("the record is cut short, or its directory does not match its fields; export it again"))
	}
	decoded, err := decoder.Decode(body)
	if err == nil && decoded != body {
		texts = strings.Split(decoded, fieldEnd)
	}
	if len(texts) != len(entries) {
		return nil, r.damaged(record, "", errors.New("a character is cut short at the end of a field; export the record again, in UTF-8"))
	}
	record.Leader, record.Fields = mendLeader(leader, decoder), make([]Field, len(entries))
	for i, e := range entries {
		f := &record.Fields[i]
		f.Tag = e.tag
		indicators, rest, isData := strings.Cut(texts[e.text], subfieldStart)
		if !isData {
			f.Value = indicators
			continue
		}
		f.Ind1, f.Ind2 = indicatorPair(indicators)
		f.Subfields = splitSubfields(rest, subfieldStart)
		if runes := utf8.RuneCountInString(indicators); runes > 2 { // text that lost its delimiter
			f.Subfields = append([]Subfield{{'a', string([]rune(indicators)[2:])}}, f.Subfields...)
			r.warn(r.place, "no-first-code", fmt.Errorf("field %s has text before its first subfield, which is read as $a; check the field", f.Tag))
		}
	}
	if err != nil {
		return nil, r.damaged(record, "", err)
	}
	return record, nil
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
	tag  string
	text int
}

// readDirectory reads back from the end of the directory, one entry for each
// text, so that a leader of the wrong size does no harm. It returns no entries
// if they do not match the texts.
func readDirectory(head string, texts []string) (leader string, entries []entry) {
	offsets := make([]int, len(texts)+1)
	for i, text := range texts {
		offsets[i+1] = offsets[i] + len(text) + 1
	}
	entries = make([]entry, len(texts))
	stated, inOrder := make([]int, len(texts)), true
	for i := len(texts) - 1; i >= 0; i-- {
		size := entryLength
		// Some exporters let the numbers of a very long record overflow their columns.
		if length := len(texts[i]) + 1; length > 9999 || offsets[i] > 99999 {
			if wide := fmt.Sprintf("%04d%05d", length, offsets[i]); strings.HasSuffix(head, wide) {
				size = 3 + len(wide)
			}
		}
		if len(head) < size {
			return "", nil
		}
		text := head[len(head)-size:]
		head = head[:len(head)-size]
		if !isTag(text[:3]) || strings.Trim(text[3:], "0123456789") != "" {
			return "", nil
		}
		entries[i] = entry{text[:3], i}
		stated[i], _ = strconv.Atoi(text[7:])
		inOrder = inOrder && stated[i] == offsets[i]
	}
	if len(head) >= leaderLength+entryLength-1 { // it holds entries for fields that are missing
		return "", nil
	}
	if !inOrder {
		followOffsets(entries, stated, offsets)
	}
	return head, entries
}

// followOffsets serves a directory that lists fields in another order than
// they are stored in. Offsets that are merely wrong change nothing.
func followOffsets(entries []entry, stated, offsets []int) {
	texts := make(map[int]int, len(entries))
	for i := range entries {
		texts[offsets[i]] = i
	}
	for i, offset := range stated {
		text, found := texts[offset]
		if !found {
			return
		}
		stated[i] = text
		delete(texts, offset)
	}
	for i := range entries {
		entries[i].text = stated[i]
	}
}
