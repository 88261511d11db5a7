package marc

import (
	"bufio"

	"kazalka/render/marc/internal/charset"
)

// CheckEncoding returns an error, which lists the usual names, if a Reader
// cannot decode the named character set.
func CheckEncoding(name string) (err error) {
	if name != "" {
		_, err = charset.Named(name)
	}
	return err
}

// openText returns the bytes that a format's reader reads, and their decoder. head is how in starts.
func (r *Reader) openText(in *bufio.Reader, head string) (*bufio.Reader, *charset.Decoder, error) {
	d := &charset.Decoder{Language: r.Language}
	if r.Encoding != "" {
		set, err := charset.Named(r.Encoding)
		if err != nil {
			return nil, nil, err
		}
		d.Forced = set
	}
	text := bufio.NewReaderSize(sticky(d.Open(in, head)), lookAhead)
	d.Ahead = func() string {
		ahead, _ := text.Peek(lookAhead)
		return string(ahead)
	}
	// The warning about a guessed character set waits for the file's end, since a late line can change the guess.
	file := Place{File: r.place.File}
	r.closers = append(r.closers, closerFunc(func() {
		if assumption := d.Assumption(); assumption != nil {
			r.warn(&Error{Place: file, Kind: "assumed-encoding", Err: assumption})
		}
	}))
	return text, d, nil
}
