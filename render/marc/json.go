package marc

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"iter"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// jsonLines recognises a record a line, where a damaged line need not end the file.
var jsonLines = regexp.MustCompile(`^\{.*\n\s*\{"`)

type closerFunc func()

func (f closerFunc) Close() error { f(); return nil }

// jsonRecords reads MARC-in-JSON: every object with "fields", however it is wrapped.
func (r *Reader) jsonRecords(in *bufio.Reader, decoder *charset.Decoder, head string) func() (*Record, error) {
	next, stop := iter.Pull2(func(yield func(*Record, error) bool) {
		w := jsonWalker{Reader: r, yield: yield}
		var err error
		if jsonLines.MatchString(head) {
			err = w.lines(in, decoder)
		} else if err = w.all(w.decoded(in, decoder)); isJSONFault(err) {
			err = message.New("json.broken", "cause", err)
		}
		if err != errStopped {
			yield(nil, err)
		}
	})
	r.closers = append(r.closers, closerFunc(stop))
	return func() (*Record, error) {
		record, err, _ := next()
		return record, err
	}
}

var errStopped = errors.New("the reader was closed")

func isJSONFault(err error) bool {
	_, syntax := errors.AsType[*json.SyntaxError](err)
	return syntax
}

type jsonWalker struct {
	*Reader
	yield func(*Record, error) bool
	size  int // read since the last whole value
}

func (w *jsonWalker) lines(in *bufio.Reader, decoder *charset.Decoder) error {
	for {
		line, err := readUntil(nil, in, '\n', scan.MaxMarkedUp)
		if len(line) == 0 {
			return err
		}
		w.place.Line++
		text, fault := decoder.Decode(string(line))
		if fault == nil && strings.TrimSpace(text) != "" && !json.Valid([]byte(text)) {
			fault = message.New("json.broken-line")
		}
		if fault != nil {
			w.place.Record++
			damaged := w.damaged(new(Record), "", fault)
			if err != nil { // the line has no end
				damaged = w.cutShort(damaged)
			}
			if !w.yield(nil, damaged) {
				return errStopped
			}
		} else if err := w.all(strings.NewReader(text)); err != io.EOF {
			return err
		}
	}
}

// decoded gives the input as UTF-8, and bounds what one value can take.
func (w *jsonWalker) decoded(in *bufio.Reader, decoder *charset.Decoder) io.Reader {
	var raw []byte
	var text string
	return readerFunc(func(p []byte) (n int, err error) {
		if text == "" {
			if raw, err = readUntil(raw[:0], in, '}', scan.MaxMarkedUp); len(raw) == 0 {
				return 0, err
			}
			if w.size += len(raw); w.size > scan.MaxMarkedUp {
				return 0, scan.TooLong(scan.MaxMarkedUp)
			}
			if text, err = decoder.Decode(strings.TrimPrefix(string(raw), "\ufeff")); err != nil {
				return 0, err
			}
		}
		n = copy(p, text)
		text = text[n:]
		return n, nil
	})
}

// all returns io.EOF when it has walked every value.
func (w *jsonWalker) all(in io.Reader) (err error) {
	for d := json.NewDecoder(in); err == nil; {
		err = w.walk(d, 0)
	}
	return err
}

func (w *jsonWalker) walk(d *json.Decoder, depth int) (err error) {
	if w.size = 0; depth > maxNesting {
		return errTooDeep
	}
	token, err := d.Token()
	if text, ok := token.(string); ok && strings.HasPrefix(text, `{"`) && strings.Contains(text, `"fields"`) && json.Valid([]byte(text)) {
		return w.walk(json.NewDecoder(strings.NewReader(text)), depth+1) // FOLIO may pack a record as a string
	}
	if token != json.Delim('{') && token != json.Delim('[') {
		return err
	}
	var leader, fields any
	for err == nil && d.More() {
		var key json.Token
		if token == json.Delim('{') {
			key, err = d.Token()
		}
		switch {
		case err != nil:
		case key == "leader":
			err = d.Decode(&leader)
		case key == "fields":
			err = d.Decode(&fields)
		default:
			err = w.walk(d, depth+1)
		}
	}
	if err == nil {
		_, err = d.Token()
	}
	switch list, isRecord := fields.([]any); {
	case err == io.EOF:
		return io.ErrUnexpectedEOF
	case err != nil || !isRecord:
		return err
	case len(list) > scan.MaxFields:
		return scan.ErrTooManyFields
	case !w.yield(w.record(leader, list)):
		return errStopped
	}
	return nil
}

func (w *jsonWalker) record(leader any, fields []any) (*Record, error) {
	w.place.Record++
	record := &Record{Place: w.place}
	record.Leader, _ = leader.(string)
	for _, item := range fields {
		tag, content := member(item)
		f, ok := jsonField(tag, content)
		if !ok {
			return nil, w.damaged(record, tag, message.New("json.bad-field"))
		}
		f.Line = w.place.Line
		record.Fields = append(record.Fields, f)
	}
	return record, nil
}

func jsonField(tag string, content any) (f Field, ok bool) {
	f.Tag = tag
	if f.Value, ok = content.(string); ok {
		return f, scan.IsTag(tag)
	}
	object, _ := content.(map[string]any)
	subfields, ok := object["subfields"].([]any)
	first, _ := object["ind1"].(string)
	second, _ := object["ind2"].(string)
	f.Ind1, f.Ind2 = scan.Indicator(first), scan.Indicator(second)
	for _, item := range subfields {
		code, content := member(item)
		text, isText := content.(string)
		r, _ := utf8.DecodeRuneInString(code)
		f.Subfields, ok = append(f.Subfields, Subfield{r, text}), ok && isText && string(r) == code
	}
	return f, ok && scan.IsTag(tag)
}

// member returns the one member of an object, or nothing.
func member(item any) (name string, value any) {
	if object, _ := item.(map[string]any); len(object) == 1 {
		name = slices.Collect(maps.Keys(object))[0]
		return name, object[name]
	}
	return "", nil
}
