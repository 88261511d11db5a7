package charset

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"io"
	"regexp"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"kazalka/render/marc/internal/scan"
)

const (
	utf8Mark   = "\ufeff"
	littleMark = "\xff\xfe"
	bigMark    = "\xfe\xff"

	// margin is how far a stream must see past a place, to tell whether the encoding changes there.
	margin = 256
)

// Open returns the bytes of a file in which tags and delimiters are ASCII, for [Decoder.Decode]
// to be given the texts between them. head is how in starts.
func (d *Decoder) Open(in *bufio.Reader, head string) io.Reader {
	d.head = head
	set := d.Forced
	if strings.HasPrefix(head, littleMark+"\x00\x00") || strings.HasPrefix(head, "\x00\x00"+bigMark) {
		set = registeredSet("utf-32")
	}
	if set != nil && set.toUTF8 != nil {
		d.Forced = UTF8
		return set.toUTF8(in)
	}
	s := &stream{decoder: d, in: in, order: utf16Order(head), last: '\n'}
	if strings.HasPrefix(head, utf8Mark) {
		d.hasMark = true
		_, _ = in.Discard(len(utf8Mark))
	}
	return s
}

// utf16Order recognises UTF-16 by its mark, or by the zero bytes of ASCII letters. It returns nil for other text.
func utf16Order(head string) binary.ByteOrder {
	var zeros [2]int
	sample := head[:min(len(head), 512)]
	for i := range len(sample) {
		if sample[i] == 0 {
			zeros[i%2]++
		}
	}
	switch first := strings.IndexByte(sample, 0); {
	case strings.HasPrefix(sample, littleMark):
		return binary.LittleEndian
	case strings.HasPrefix(sample, bigMark):
		return binary.BigEndian
	case first > 1 && isNarrow([]byte(sample[:first-1])): // the UTF-16 was appended
		return nil
	case zeros[1] > len(sample)/8 && zeros[1] > 4*zeros[0]:
		return binary.LittleEndian
	case zeros[0] > len(sample)/8 && zeros[0] > 4*zeros[1]:
		return binary.BigEndian
	}
	return nil
}

// A stream turns the parts of a file that are in UTF-16 into UTF-8, and passes on the rest.
// Windows PowerShell's >> appends UTF-16 to any file, and Add-Content a code page to UTF-16.
type stream struct {
	decoder *Decoder
	in      *bufio.Reader
	order   binary.ByteOrder // nil outside UTF-16
	out     bytes.Buffer
	last    byte // that was put out
	isSeam  bool // what is put out next was written by another program than the last
}

func (s *stream) Read(p []byte) (int, error) {
	for s.out.Len() == 0 {
		window, err := s.in.Peek(min(s.in.Size(), 32<<10))
		if len(window) == 0 {
			return 0, err
		}
		limit := len(window)
		if err == nil {
			limit -= margin
		}
		pass := s.passNarrow
		if s.order != nil {
			pass = s.passUTF16
		}
		_, _ = s.in.Discard(pass(window, limit))
	}
	return s.out.Read(p)
}

// put starts a new line at a seam, since the part before may lack its last line end.
func (s *stream) put(text []byte) {
	if len(text) == 0 {
		return
	}
	if s.isSeam && !isLineEnd(s.last) && !isLineEnd(text[0]) {
		s.out.WriteByte('\n')
	}
	s.out.Write(text)
	s.last, s.isSeam = text[len(text)-1], false
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// startsRecord matches the first line of a file of typed records.
var startsRecord = regexp.MustCompile(`^(?:=?LDR|=?00\d\s|=?\d{3}\s+\S{0,2}\s*[$|‡ǂ\x{fffd}]\w)`)

// passNarrow puts out the bytes before limit, or before a seam, and returns how many it took.
func (s *stream) passNarrow(window []byte, limit int) (taken int) {
	end, order := findUTF16(window, limit)
	for {
		mark := bytes.Index(window[taken:min(len(window), end+len(utf8Mark)-1)], []byte(utf8Mark))
		if mark < 0 {
			break
		}
		s.put(window[taken : taken+mark])
		taken += mark + len(utf8Mark)
		// Elsewhere the mark is left to the format's reader, as a character of no width.
		if s.isSeam = s.isSeam || startsRecord.Match(window[taken:min(len(window), taken+20)]); !s.isSeam {
			s.put([]byte(utf8Mark))
		}
		end = max(end, taken)
	}
	s.put(window[taken:end])
	if order != nil {
		s.order, s.isSeam = order, true
	}
	return end
}

// findUTF16 returns where UTF-16 starts before limit, and its order. Otherwise it returns limit and nil.
func findUTF16(window []byte, limit int) (start int, order binary.ByteOrder) {
	for zero := 0; ; zero++ {
		next := bytes.IndexByte(window[zero:], 0)
		if zero += next; next < 0 || zero > limit+margin/2 {
			return limit, nil
		}
		if !alternates(window[zero:]) {
			continue
		}
		if bytes.HasSuffix(window[:zero], []byte(bigMark)) {
			return zero - len(bigMark), binary.BigEndian
		}
		// The first words may be Cyrillic or Greek, which have no zero bytes.
		for start = max(0, zero-1); start >= 2 && window[start-1] <= 4; {
			start -= 2
		}
		if bytes.HasSuffix(window[:start], []byte(littleMark)) {
			start -= len(littleMark)
		}
		return start, binary.LittleEndian
	}
}

// alternates reports whether bytes that start with a zero go on as UTF-16 of a European language does.
func alternates(b []byte) bool {
	const units = 4
	if len(b) < 2*units-1 {
		return string(b) == "\x00\n\x00" // only a line end was appended
	}
	for i := 1; i < 2*units-1; i += 2 {
		if b[i] == 0 || b[i+1] > 4 {
			return false
		}
	}
	return true
}

// passUTF16 is passNarrow for UTF-16.
func (s *stream) passUTF16(window []byte, limit int) (taken int) {
	s.decoder.hasUTF16 = true
	text := make([]byte, 0, limit)
	startsLine := isLineEnd(s.last) || s.isSeam
	for ; taken < limit; taken += 2 {
		rest := window[taken:]
		if len(rest) == 1 { // a line end that another program added, or half a character
			if s.order = nil; !isLineEnd(rest[0]) && rest[0] != 0x1a && rest[0] != 0 {
				text = utf8.AppendRune(text, utf8.RuneError)
			}
			taken++
			break
		}
		r := rune(s.order.Uint16(rest))
		if r >= 0x900 && (taken > 0 || !s.isSeam) && endsUTF16(rest, startsLine) {
			s.put(text)
			s.order, s.isSeam = nil, true
			return taken
		}
		if utf16.IsSurrogate(r) && len(rest) >= 4 {
			if r = utf16.DecodeRune(r, rune(s.order.Uint16(rest[2:]))); r != utf8.RuneError {
				taken += 2
			}
		}
		switch {
		case r == 0xfffe: // the mark of a part in the other order
			s.order = utf16Order(string(rest[:2]))
		case r != 0xfeff || !startsLine:
			text, startsLine = utf8.AppendRune(text, r), r == '\n' || r == '\r'
		}
	}
	s.put(text)
	return taken
}

// endsUTF16 reports whether a file that was UTF-16 goes on in bytes of another kind.
func endsUTF16(rest []byte, startsLine bool) bool {
	rest = rest[:min(len(rest), margin)]
	if !startsLine && !isLineEnd(rest[0]) && !scan.IsDigit(rest[0]) && rest[0] != utf8Mark[0] {
		return false
	}
	if zero := bytes.IndexByte(rest, 0); zero >= 0 {
		rest = rest[:max(0, zero-1)]
	}
	rest = bytes.TrimPrefix(rest, []byte(utf8Mark))
	if startsLine || bytes.HasPrefix(rest, []byte("\r\n")) {
		return isNarrow(rest) || string(rest) == "\r\n"
	}
	return startsRecord.Match(bytes.TrimLeft(rest, "\n"))
}

// isNarrow reports whether bytes are lines of text that start in ASCII, and are no East Asian UTF-16.
func isNarrow(b []byte) bool {
	const asciiStart = 4
	b = bytes.TrimPrefix(b, []byte(utf8Mark))
	isControl := func(r rune) bool { return r < '\t' }
	return len(b) >= asciiStart && firstHighByte(string(b[:asciiStart])) < 0 &&
		bytes.ContainsAny(b, " \t") && !bytes.ContainsFunc(b, isControl)
}
