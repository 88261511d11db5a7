package marc

import (
	"bufio"
	"bytes"
	"strings"

	"golang.org/x/text/encoding/unicode"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/message"
)

// CheckEncoding returns an error, which lists the known names, if a Reader
// cannot decode the named character set.
func CheckEncoding(name string) (err error) {
	if name != "" {
		_, err = charset.Named(name)
	}
	return err
}

// openText returns the bytes that a format's reader reads, and their decoder. head is how in starts.
func (r *Reader) openText(in *bufio.Reader, head string) (*bufio.Reader, *charset.Decoder, error) {
	decoder, err := r.newDecoder()
	if err != nil {
		return nil, nil, err
	}
	if order, is16 := utf16Order(head); is16 {
		in = bufio.NewReaderSize(sticky(unicode.UTF16(order, unicode.UseBOM).NewDecoder().Reader(in)), lookAhead)
		decoder.Forced = charset.UTF8
	} else if strings.HasPrefix(head, "\ufeff") {
		_, _ = in.Discard(len("\ufeff"))
	}
	decoder.Ahead = func() string {
		ahead, _ := in.Peek(lookAhead)
		return string(ahead)
	}
	return in, decoder, nil
}

func (r *Reader) newDecoder() (d *charset.Decoder, err error) {
	d = new(charset.Decoder)
	d.Assumed = func(chosen *charset.Set) {
		cause := message.New("charset.assumed", "set", chosen.Name)
		if d.Declared != nil {
			cause = message.New("charset.not-as-declared", "set", chosen.Name, "declared", d.Declared.Name)
		}
		r.warn(&Error{Place: Place{File: r.place.File}, Kind: "assumed-encoding", Err: cause})
	}
	if r.Encoding != "" {
		d.Forced, err = charset.Named(r.Encoding)
	}
	return d, err
}

// utf16Order recognises UTF-16 by its mark, or by the zero bytes of ASCII letters.
func utf16Order(head string) (order unicode.Endianness, is16 bool) {
	var zeros [2]int
	sample := []byte(head[:min(len(head), 512)])
	for i, c := range sample {
		if c == 0 {
			zeros[i%2]++
		}
	}
	big := bytes.HasPrefix(sample, []byte("\xfe\xff")) || zeros[0] > len(sample)/8 && zeros[0] > 4*zeros[1]
	little := bytes.HasPrefix(sample, []byte("\xff\xfe")) || zeros[1] > len(sample)/8 && zeros[1] > 4*zeros[0]
	return unicode.Endianness(little), big || little
}
