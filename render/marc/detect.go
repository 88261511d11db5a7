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

// signatures are the first bytes of the files that people mistake for exports.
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

// lookAhead is how many bytes the detection of a format or character set may see.
const lookAhead = 128 << 10

// detect sets r.next by what the input starts with, or pushes the members of a zip.
// file is the same input, if that is a file on disk.
func (r *Reader) detect(src io.Reader, file *meteredFile) error {
	const signatureLength = 4
	buffered := bufio.NewReader(sticky(src))
	peeked, err := buffered.Peek(signatureLength)
	if len(peeked) == 0 && err != io.EOF {
		return err
	}
	signature := string(peeked)
	isGzip := strings.HasPrefix(signature, "\x1f\x8b")
	isZip := signature == "PK\x03\x04" || signature == "PK\x05\x06"
	if !isGzip && !isZip {
		return r.detectUnpacked(buffered)
	}
	r.current.archives++
	if r.current.archives > maxArchives {
		return message.New("read.nested-archives", "limit", maxArchives)
	}
	if isZip {
		return r.pushZip(buffered, file)
	}
	unpacked, err := gzip.NewReader(buffered)
	if err != nil {
		return err
	}
	return r.detect(r.current.budget.limitUnpacked(unpacked), nil)
}

func (r *Reader) detectUnpacked(src io.Reader) error {
	r.zeros = &zeroWatcher{in: src}
	raw := bufio.NewReaderSize(r.zeros, lookAhead)
	head, _ := raw.Peek(lookAhead) // the format's reader will meet any error again
	in, decoder, err := r.openText(raw, string(head))
	if err != nil {
		return err
	}
	return r.detectFormat(in, decoder)
}

func (r *Reader) detectFormat(in *bufio.Reader, decoder *charset.Decoder) error {
	head := strings.TrimLeft(decoder.Ahead(), " \t\r\n\ufeff")
	_, err := in.Peek(lookAhead)
	if refusal := r.refusal(head, err == io.EOF); refusal != nil {
		return refusal
	}
	if marc8Leader.MatchString(head) {
		decoder.Declared = charset.MARC8
	}
	startsWithManyBlankLines := head == "" && err == nil
	switch {
	case isXML(head):
		if m := xmlEncoding.FindStringSubmatch(head); m != nil {
			decoder.Declared, _ = charset.Named(m[1]) // an unknown label is no hint
		}
		r.next = newXMLReader(r, in, decoder).read
	case jsonStart.MatchString(head):
		r.isEmptyCollection = jsonEmpty.MatchString(head)
		r.next = r.jsonRecords(in, decoder, head)
	case isoStart.MatchString(head), strings.Contains(head, fieldEnd+recordEnd):
		decoder.Library = true
		if iso5426Label.MatchString(head) {
			decoder.Declared = charset.ISO5426
		}
		r.zeros.framed = true
		r.next = (&isoReader{Reader: r, in: in, decoder: decoder}).read
	case startsWithManyBlankLines, !isBinary(head) && typed.HoldsFields(head):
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

// refusal returns the error for a file whose start shows that it holds no records, and otherwise nil.
func (r *Reader) refusal(head string, isWholeFile bool) error {
	for signature, instead := range signatures {
		if strings.HasPrefix(head, signature) {
			return instead
		}
	}
	const tarMarkAt = 257
	isBlank := head == "" && isWholeFile
	startsWithHole := strings.HasPrefix(head, zeroHole) && !strings.Contains(head, fieldEnd+recordEnd)
	switch {
	case startsWithHole, isBlank && r.zeros.lostText():
		return errZeros
	case isBlank:
		return errEmpty
	case len(head) > tarMarkAt && strings.HasPrefix(head[tarMarkAt:], "ustar"):
		return errArchive
	}
	return nil
}

// isXML tells XML from typed text that starts with a title in angle brackets, or with a table of HTML.
func isXML(head string) bool {
	return xmlStart.MatchString(head) && (xmlRecord.MatchString(head) || !typed.HoldsFields(head))
}

// isBinary reports whether zero bytes are strewn all over a file. A run of them counts once, as it may be a hole in text.
func isBinary(head string) bool {
	pieces := 0
	for range strings.FieldsFuncSeq(head, func(r rune) bool { return r == 0 }) {
		pieces++
	}
	return pieces > len(head)/100+2
}
