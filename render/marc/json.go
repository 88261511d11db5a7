package marc

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"iter"
	"regexp"
	"strings"
	"unicode/utf8"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// jsonLines recognises a record a line, where a damaged line need not end the file.
var jsonLines = regexp.MustCompile(`^\{.*\n\s*\{"`)

var errStopped = errors.New("the reader was closed")

// jsonRecords reads MARC-in-JSON: every object with "fields", however it is wrapped.
func (r *Reader) jsonRecords(in *bufio.Reader, decoder *charset.Decoder, head string) func() (*Record, error) {
	next, stop := iter.Pull2(func(yield func(*Record, error) bool) {
		w := jsonWalker{Reader: r, in: in, decoder: decoder, yield: yield}
		read := w.readStream
		if jsonLines.MatchString(head) {
			read = w.readLines
		}
		if err := read(); err != errStopped {
			yield(nil, err)
		}
	})
	r.closers = append(r.closers, closerFunc(stop))
	return func() (*Record, error) {
		record, err, _ := next()
		return record, err
	}
}

// A jsonWalker goes through nested values, and yields the records in them.
type jsonWalker struct {
	*Reader
	in      *bufio.Reader
	decoder *charset.Decoder
	yield   func(*Record, error) bool
	size    int // bytes read since the last value began
}

// readStream reads the whole input as JSON, up to the first fault. It returns io.EOF if there is none.
func (w *jsonWalker) readStream() error {
	err := w.readValues(w.decoded())
	if _, isBroken := errors.AsType[*json.SyntaxError](err); isBroken {
		return message.New("json.broken", "cause", err)
	}
	return err
}

// readLines reads each line by itself, and returns io.EOF after the last.
func (w *jsonWalker) readLines() error {
	for {
		line, err := readUntil(nil, w.in, '\n', scan.MaxMarkedUp)
		if len(line) == 0 {
			return err
		}
		w.place.Line++
		text, fault := w.decoder.Decode(string(line))
		if fault == nil && strings.TrimSpace(text) != "" && !json.Valid([]byte(text)) {
			fault = message.New("json.broken-line")
		}
		if fault == nil {
			if err := w.readValues(strings.NewReader(text)); err != io.EOF {
				return err
			}
			continue
		}
		w.place.Record++
		damaged := w.damaged(new(Record), "", fault)
		if err != nil { // the line has no end
			damaged = w.cutShort(damaged)
		}
		if !w.yield(nil, damaged) {
			return errStopped
		}
	}
}

// decoded gives the input as UTF-8, and bounds what one value can take.
func (w *jsonWalker) decoded() io.Reader {
	var waiting string
	return readerFunc(func(p []byte) (int, error) {
		if waiting == "" {
			raw, err := readUntil(nil, w.in, '}', scan.MaxMarkedUp)
			if len(raw) == 0 {
				return 0, err
			}
			w.size += len(raw)
			if w.size > scan.MaxMarkedUp {
				return 0, scan.TooLong(scan.MaxMarkedUp)
			}
			waiting, err = w.decoder.Decode(strings.TrimPrefix(string(raw), "\ufeff"))
			if err != nil {
				return 0, err
			}
		}
		n := copy(p, waiting)
		waiting = waiting[n:]
		return n, nil
	})
}

// readValues yields the records of one value after another, and returns io.EOF after the last.
func (w *jsonWalker) readValues(in io.Reader) error {
	d := json.NewDecoder(in)
	for {
		if err := w.readItem(d, 0); err != nil {
			return err
		}
	}
}

// A wrapper is what an object and the objects in it hold. Its records wait for
// its end, since the mark that hides them from the public may come after them.
type wrapper struct {
	records      []*Record
	isSuppressed bool
}

// mostInWrapper records are held back. An object with more is a list, and wraps none of them.
const mostInWrapper = 16

// readItem reads a value that no mark outside it applies to, and yields its records.
func (w *jsonWalker) readItem(d *json.Decoder, depth int) error {
	item, err := w.walk(d, depth)
	if err != nil {
		return err
	}
	return w.yieldAll(item.records)
}

func (w *jsonWalker) yieldAll(records []*Record) error {
	for _, record := range records {
		if !w.yield(record, nil) {
			return errStopped
		}
	}
	return nil
}

// walk reads the next value.
func (w *jsonWalker) walk(d *json.Decoder, depth int) (wrapper, error) {
	if depth > maxNesting {
		return wrapper{}, errTooDeep
	}
	w.size = 0
	token, err := d.Token()
	if text, isText := token.(string); isText && isPackedRecord(text) {
		return w.walk(json.NewDecoder(strings.NewReader(text)), depth+1)
	}
	var found wrapper
	switch token {
	case json.Delim('['):
		err = w.readArray(d, depth)
	case json.Delim('{'):
		found, err = w.readObject(d, depth)
	default:
		return wrapper{}, err
	}
	if err == io.EOF {
		err = io.ErrUnexpectedEOF
	}
	return found, err
}

// isPackedRecord recognises a record that FOLIO has packed as a string.
func isPackedRecord(text string) bool {
	return strings.HasPrefix(text, `{"`) && strings.Contains(text, `"fields"`) && json.Valid([]byte(text))
}

// readArray reads what follows an opening bracket.
func (w *jsonWalker) readArray(d *json.Decoder, depth int) error {
	for d.More() {
		if err := w.readItem(d, depth+1); err != nil {
			return err
		}
	}
	_, err := d.Token()
	return err
}

// A jsonObject is an object that is being read. It may be a record, a wrapper, or neither.
type jsonObject struct {
	wrapper
	leader, fields any
}

// readObject reads what follows an opening brace.
func (w *jsonWalker) readObject(d *json.Decoder, depth int) (wrapper, error) {
	var object jsonObject
	for d.More() {
		if err := w.readMember(d, &object, depth); err != nil {
			return wrapper{}, err
		}
	}
	if _, err := d.Token(); err != nil {
		return wrapper{}, err
	}
	if fields, isRecord := object.fields.([]any); isRecord {
		if len(fields) > scan.MaxFields {
			return wrapper{}, scan.ErrTooManyFields
		}
		record, fault := w.record(object.leader, fields)
		if fault == nil {
			object.records = append(object.records, record)
		} else if !w.yield(nil, fault) {
			return wrapper{}, errStopped
		}
	}
	if object.isSuppressed && len(object.records) > 0 {
		for _, record := range object.records {
			markSuppressed(record)
		}
		object.isSuppressed = false // it has found the records that it is about
	}
	return object.wrapper, nil
}

func (w *jsonWalker) readMember(d *json.Decoder, object *jsonObject, depth int) error {
	name, err := d.Token()
	if err != nil {
		return err
	}
	switch name {
	case "leader":
		return d.Decode(&object.leader)
	case "fields":
		return d.Decode(&object.fields)
	case "suppressDiscovery", "discoverySuppress", "suppressFromDiscovery", "suppressed": // FOLIO's three, and Sierra's
		var value any
		err := d.Decode(&value)
		object.isSuppressed = object.isSuppressed || value == true || value == "true"
		return err
	}
	inner, err := w.walk(d, depth+1)
	if err != nil {
		return err
	}
	object.isSuppressed = object.isSuppressed || inner.isSuppressed
	object.records = append(object.records, inner.records...)
	if len(object.records) <= mostInWrapper {
		return nil
	}
	list := object.records
	object.records = nil
	return w.yieldAll(list)
}

func (w *jsonWalker) record(leader any, fields []any) (*Record, error) {
	w.place.Record++
	record := &Record{Place: w.place}
	record.Leader, _ = leader.(string)
	for _, item := range fields {
		tag, content := onlyMember(item)
		f, ok := jsonField(tag, content)
		if !ok {
			return nil, w.damaged(record, tag, message.New("json.bad-field"))
		}
		f.Line = w.place.Line
		record.Fields = append(record.Fields, f)
	}
	return record, nil
}

// jsonField reads a control field's string, or a data field's object.
func jsonField(tag string, content any) (f Field, ok bool) {
	if !scan.IsTag(tag) {
		return Field{}, false
	}
	if value, isControl := content.(string); isControl {
		return Field{Tag: tag, Value: value}, true
	}
	object, _ := content.(map[string]any)
	subfields, ok := object["subfields"].([]any)
	if !ok {
		return Field{}, false
	}
	first, _ := object["ind1"].(string)
	second, _ := object["ind2"].(string)
	f = Field{Tag: tag, Ind1: scan.Indicator(first), Ind2: scan.Indicator(second)}
	for _, item := range subfields {
		name, content := onlyMember(item)
		text, isText := content.(string)
		code, _ := utf8.DecodeRuneInString(name)
		if !isText || string(code) != name {
			return Field{}, false
		}
		f.Subfields = append(f.Subfields, Subfield{code, text})
	}
	return f, true
}

// onlyMember returns the member of an object that has just one, and otherwise nothing.
func onlyMember(item any) (name string, value any) {
	if object, _ := item.(map[string]any); len(object) == 1 {
		for name, value := range object {
			return name, value
		}
	}
	return "", nil
}
