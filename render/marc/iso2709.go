package marc

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"
	"unicode/utf8"
)

const (
	recordEnd     = 0x1d
	fieldEnd      = 0x1e
	subfieldStart = "\x1f"
	leaderLength  = 24
	entryLength   = 12
)

// isoRecords frames records by their terminators, since lengths are often wrong.
func (r *Reader) isoRecords(in io.Reader) func() (*Record, error) {
	scanner := newScanner(in, func(data []byte, atEOF bool) (int, []byte, error) {
		if i := bytes.IndexByte(data, recordEnd); i >= 0 {
			return i + 1, data[:i+1], nil
		}
		if atEOF && len(data) > 0 {
			return len(data), data, nil
		}
		return 0, nil, nil
	})
	var offset int64
	return func() (*Record, error) {
		for scanner.Scan() {
			offset += int64(len(scanner.Bytes()))
			data := strings.TrimLeft(scanner.Text(), "\r\n\x00\x1a")
			if strings.TrimSpace(data) == "" {
				continue
			}
			r.place.Record, r.place.Offset = r.place.Record+1, offset-int64(len(data))
			record, err := parseISO(data)
			if err != nil {
				return nil, &Error{Place: r.place, Kind: "damaged-record", Err: err}
			}
			record.Place = r.place
			return record, nil
		}
		return nil, scanEnd(scanner)
	}
}

func parseISO(data string) (*Record, error) {
	head, body, _ := strings.Cut(strings.TrimSuffix(data, string(rune(recordEnd))), string(rune(fieldEnd)))
	texts := strings.Split(strings.TrimSuffix(body, string(rune(fieldEnd))), string(rune(fieldEnd)))
	start := len(head) - entryLength*len(texts)
	switch {
	case start != leaderLength || !strings.HasSuffix(body, string(rune(fieldEnd))):
		return nil, fmt.Errorf("the record is cut short, or its directory does not match its %d fields; export it again", len(texts))
	case !utf8.ValidString(head) || !utf8.ValidString(body):
		return nil, errNotUTF8
	case strings.Contains(body, "\x1b"):
		return nil, errors.New("the text is in MARC-8; export the file again as UTF-8")
	}
	record := &Record{Leader: head[:start], Fields: make([]Field, len(texts))}
	// The directory may list fields in another order than they are stored in.
	byOffset, offset := make(map[int]string, len(texts)), 0
	for _, text := range texts {
		byOffset[offset], offset = text, offset+len(text)+1
	}
	stored := make([]string, len(texts))
	for i := range texts {
		entry := head[start+i*entryLength:][:entryLength]
		record.Fields[i].Tag = entry[:3]
		at, err := strconv.Atoi(entry[7:])
		text, found := byOffset[at]
		if delete(byOffset, at); err == nil && found {
			stored[i] = text
		}
	}
	if len(byOffset) == 0 {
		texts = stored
	}
	for i, text := range texts {
		f := &record.Fields[i]
		indicators, rest, isData := strings.Cut(text, subfieldStart)
		if !isData {
			f.Value = text
			continue
		}
		f.Ind1, f.Ind2 = indicatorPair(indicators)
		f.Subfields = splitSubfields(rest, subfieldStart)
	}
	return record, nil
}

// splitSubfields reads what follows a field's first delimiter.
func splitSubfields(text, delimiter string) []Subfield {
	subfields := make([]Subfield, 0, strings.Count(text, delimiter)+1)
	for s := range strings.SplitSeq(text, delimiter) {
		if code, size := utf8.DecodeRuneInString(s); size > 0 {
			subfields = append(subfields, Subfield{code, s[size:]})
		}
	}
	return subfields
}

func indicatorPair(s string) (first, second rune) {
	pair := []rune(s + "  ")
	for i, c := range pair[:2] {
		if strings.ContainsRune(`#_\□⊔`, c) {
			pair[i] = ' '
		}
	}
	return pair[0], pair[1]
}
