package marc

import (
	"bufio"
	"compress/gzip"
	"io"
	"regexp"
	"strings"

	"kazalka/render/marc/internal/charset"
	"kazalka/render/marc/internal/typed"
	"kazalka/render/message"
)

var signatures = map[string]notRecords{
	"%PDF": errPDF, "\xd0\xcf\x11\xe0": errOffice, `{\rtf`: errWord,
	"<!DOCTYPE html": errWebPage, "<!doctype html": errWebPage, "<html": errWebPage,
	"7z\xbc\xaf": errArchive, "Rar!": errArchive, "BZh": errArchive, "\xfd7zXZ": errArchive,
}

var (
	xmlStart     = regexp.MustCompile(`^<(?:[?!]|[A-Za-z_][\w.:-]*(?:[\s>/]|$))`)
	xmlRecord    = regexp.MustCompile(`^<\?xml|<(?:[\w.-]+:)?(?:record|datafield|controlfield)\b`)
	xmlEncoding  = regexp.MustCompile(`^<\?xml[^>]*encoding\s*=\s*["']([^"']+)`)
	jsonStart    = regexp.MustCompile(`^(?:\[\s*)*(?:\{\s*["}]|\]|[\[{]\s*$)`)
	jsonEmpty    = regexp.MustCompile(`^(?:\[\s*\]|\{[^{}\[\]]*"\w*[Rr]ecords"\s*:\s*\[\s*\][^{}\[\]]*\})\s*$`)
	isoStart     = regexp.MustCompile(`^[^\n\x1e]*\d{9}\x1e`)
	isoCutShort  = regexp.MustCompile(`^\d{5}[a-z ]{2}...22[^\n]*$`) // before its first field
	marc8Leader  = regexp.MustCompile(`^(?:=LDR  )?[0-9 ]{5}.z..[ \\]22`)
	iso5426Label = regexp.MustCompile(`\x1fa\d{8}[a-z ]{5}(?:0103|03  )`) // in UNIMARC's 100
)

const lookAhead = 128 << 10

// detect sets r.next by what the input starts with. file is the same input,
// if that is a file on disk.
func (r *Reader) detect(src io.Reader, file *meteredFile) error {
	const signatureLength = 4
	packed := bufio.NewReader(sticky(src))
	peeked, err := packed.Peek(signatureLength)
	if len(peeked) == 0 && err != io.EOF {
		return err
	}
	head := string(peeked)
	if gzipped := strings.HasPrefix(head, "\x1f\x8b"); gzipped || head == "PK\x03\x04" || head == "PK\x05\x06" {
		if r.current.archives++; r.current.archives > maxArchives {
			return message.New("read.nested-archives", "limit", maxArchives)
		}
		if !gzipped {
			return r.pushZip(packed, file)
		}
		unpacked, err := gzip.NewReader(packed)
		if err != nil {
			return err
		}
		return r.detect(r.current.budget.limitUnpacked(unpacked), nil)
	}
	r.zeros = &zeroWatcher{in: packed}
	in := bufio.NewReaderSize(r.zeros, lookAhead)
	peeked, _ = in.Peek(lookAhead)
	head = string(peeked)
	in, decoder, err := r.openText(in, head)
	if err != nil {
		return err
	}
	return r.detectFormat(in, decoder)
}

func (r *Reader) detectFormat(in *bufio.Reader, decoder *charset.Decoder) error {
	head := strings.TrimLeft(decoder.Ahead(), " \t\r\n\ufeff")
	for signature, kind := range signatures {
		if strings.HasPrefix(head, signature) {
			return kind
		}
	}
	if marc8Leader.MatchString(head) {
		decoder.Declared = charset.MARC8
	}
	switch _, err := in.Peek(lookAhead); {
	case head == "" && err == io.EOF && r.zeros.lostText(), strings.HasPrefix(head, zeroHole) && !strings.Contains(head, "\x1e\x1d"):
		return errZeros
	case head == "" && err == io.EOF:
		return errEmpty
	case len(head) > 262 && head[257:262] == "ustar":
		return errArchive
	case xmlStart.MatchString(head) && (xmlRecord.MatchString(head) || !typed.HoldsFields(head)):
		if m := xmlEncoding.FindStringSubmatch(head); m != nil {
			decoder.Declared, _ = charset.Named(m[1]) // an unknown label is no hint
		}
		r.next = newXMLReader(r, in, decoder).read
	case jsonStart.MatchString(head):
		r.isEmptyCollection = jsonEmpty.MatchString(head)
		r.next = r.jsonRecords(in, decoder, head)
	case isoStart.MatchString(head), strings.Contains(head, "\x1e\x1d"):
		if decoder.Library = true; iso5426Label.MatchString(head) {
			decoder.Declared = charset.ISO5426
		}
		r.zeros.framed = true
		r.next = (&isoReader{Reader: r, in: in, decoder: decoder}).read
	case head == "" && err == nil, !isBinary(head) && typed.HoldsFields(head):
		decoder.Library = decoder.Declared != nil
		r.next = r.typedRecords(in, decoder)
	case err != nil && err != io.EOF:
		return err
	case isoCutShort.MatchString(head):
		return io.ErrUnexpectedEOF
	default:
		return errNoRecords
	}
	return nil
}

// isBinary reports whether zero bytes are strewn over a file. A hole of zeros is one such place.
func isBinary(head string) bool {
	places := 0
	for range strings.FieldsFuncSeq(head, func(r rune) bool { return r == 0 }) {
		places++
	}
	return places > len(head)/100+2
}
