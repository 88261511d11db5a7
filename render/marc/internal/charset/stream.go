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
	var zeros [2]int // at even and at odd offsets
	sample := head[:min(len(head), 512)]
	for i := range len(sample) {
		if sample[i] == 0 {
			zeros[i%2]++
		}
	}
	first := strings.IndexByte(sample, 0)
	switch {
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
	last    byte // the latest byte of the output
	isSeam  bool // the next text was appended by another program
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
		taken := pass(window, limit)
		_, _ = s.in.Discard(taken)
	}
	return s.out.Read(p)
}

// put adds text to the output. It starts a new line at a seam, since the part before may lack its last line end.
func (s *stream) put(text []byte) {
	if len(text) == 0 {
		return
	}
	if s.isSeam && !isLineEnd(s.last) && !isLineEnd(text[0]) {
		s.out.WriteByte('\n')
	}
	s.out.Write(text)
	s.last = text[len(text)-1]
	s.isSeam = false
}

func isLineEnd(c byte) bool { return c == '\n' || c == '\r' }

// startsRecord matches the first line of a file of typed records.
var startsRecord = regexp.MustCompile(`^(?:=?LDR|=?00\d\s|=?\d{3}\s+\S{0,2}\s*[$|‡ǂ\x{fffd}]\w)`)

// passNarrow puts out the bytes before limit, or before any UTF-16, as they are. It returns how many it took.
func (s *stream) passNarrow(window []byte, limit int) (taken int) {
	const firstLine = 20 // bytes, enough for startsRecord
	end, order := findUTF16(window, limit)
	for {
		searched := window[taken:min(len(window), end+len(utf8Mark)-1)] // a mark may start just before the end
		mark := bytes.Index(searched, []byte(utf8Mark))
		if mark < 0 {
			break
		}
		s.put(window[taken : taken+mark])
		taken += mark + len(utf8Mark)
		end = max(end, taken)
		// A mark before a record starts an appended file. Any other is a character of no width.
		if startsRecord.Match(window[taken:min(len(window), taken+firstLine)]) {
			s.isSeam = true
		}
		if !s.isSeam {
			s.put([]byte(utf8Mark))
		}
	}
	s.put(window[taken:end])
	if order != nil {
		s.order = order
		s.isSeam = true
	}
	return end
}

// cyrillicHighByte is the largest high byte of a European letter in UTF-16.
const cyrillicHighByte = 4

// findUTF16 returns where UTF-16 starts before limit, and its order. Otherwise it returns limit and nil.
func findUTF16(window []byte, limit int) (start int, order binary.ByteOrder) {
	zero := firstZeroOfUTF16(window, limit+margin/2)
	if zero < 0 {
		return limit, nil
	}
	if bytes.HasSuffix(window[:zero], []byte(bigMark)) {
		return zero - len(bigMark), binary.BigEndian
	}
	// The first words may be Cyrillic or Greek, which have no zero bytes.
	start = max(0, zero-1)
	for start >= 2 && window[start-1] <= cyrillicHighByte {
		start -= 2
	}
	if bytes.HasSuffix(window[:start], []byte(littleMark)) {
		start -= len(littleMark)
	}
	return start, binary.LittleEndian
}

// firstZeroOfUTF16 returns the index, up to last, of a zero byte that UTF-16 follows, or -1.
func firstZeroOfUTF16(window []byte, last int) int {
	from := 0
	for {
		next := bytes.IndexByte(window[from:], 0)
		zero := from + next
		if next < 0 || zero > last {
			return -1
		}
		if alternates(window[zero:]) {
			return zero
		}
		from = zero + 1
	}
}

// alternates reports whether bytes that start with a zero go on as UTF-16 of a European language does.
func alternates(b []byte) bool {
	const units = 4
	if len(b) < 2*units-1 {
		return string(b) == "\x00\n\x00" // only a line end was appended
	}
	for i := 1; i < 2*units-1; i += 2 {
		if b[i] == 0 || b[i+1] > cyrillicHighByte {
			return false
		}
	}
	return true
}

// passUTF16 puts out as UTF-8 the UTF-16 before limit, or before other text. It returns how many bytes it took.
func (s *stream) passUTF16(window []byte, limit int) (taken int) {
	// Two bytes of other text, read as one unit, give a character beyond the alphabets of Europe and the Near East.
	const firstSuspect = 0x900
	const byteOrderMark, swappedMark = 0xfeff, 0xfffe
	s.decoder.hasUTF16 = true
	text := make([]byte, 0, limit)
	startsLine := isLineEnd(s.last) || s.isSeam
	for taken < limit {
		rest := window[taken:]
		if len(rest) == 1 {
			s.order = nil
			s.put(appendOddByte(text, rest[0]))
			return taken + 1
		}
		hasJustBegun := taken == 0 && s.isSeam
		if s.order.Uint16(rest) >= firstSuspect && !hasJustBegun && endsUTF16(rest, startsLine) {
			s.put(text)
			s.order = nil
			s.isSeam = true
			return taken
		}
		r, size := decodeUTF16(rest, s.order)
		taken += size
		if r == swappedMark { // a part in the other order starts
			s.order = utf16Order(string(rest[:2]))
		} else if r != byteOrderMark || !startsLine {
			text = utf8.AppendRune(text, r)
			startsLine = r == '\n' || r == '\r'
		}
	}
	s.put(text)
	return taken
}

// appendOddByte deals with a last byte that has no partner. It is half a character, unless another program added it.
func appendOddByte(text []byte, c byte) []byte {
	const endOfFile = 0x1a // of DOS
	if isLineEnd(c) || c == endOfFile || c == 0 {
		return text
	}
	return utf8.AppendRune(text, utf8.RuneError)
}

// decodeUTF16 returns the first character of at least two bytes, and its size.
func decodeUTF16(b []byte, order binary.ByteOrder) (r rune, size int) {
	r = rune(order.Uint16(b))
	if !utf16.IsSurrogate(r) || len(b) < 4 {
		return r, 2
	}
	r = utf16.DecodeRune(r, rune(order.Uint16(b[2:])))
	if r == utf8.RuneError {
		return r, 2
	}
	return r, 4
}

// endsUTF16 reports whether a file that was UTF-16 goes on in bytes of another kind.
func endsUTF16(rest []byte, startsLine bool) bool {
	rest = rest[:min(len(rest), margin)]
	mayStartFile := isLineEnd(rest[0]) || scan.IsDigit(rest[0]) || rest[0] == utf8Mark[0]
	if !startsLine && !mayStartFile {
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
