package marc

import (
	"fmt"
	"io"
	"strings"
	"testing"
)

// typical is a record of the usual size in a national authority file.
const typical = `000 6208099
001 ## $an$bx$cb
100 ## $ba$cslv$gba
150 ## $ay$b0
210 02 $aUniverza v Ljubljani$bPedagoška fakulteta
300 0# $aUstanovljena leta 1947 kot višja šola, fakulteta je od leta 1990.
410 02 $5d$aPeF
410 02 $9eng$aUniversity of Ljubljana$bFaculty of Education
410 02 $aPedagoška fakulteta$cLjubljana
510 02 $36209123$5a$aPedagoška akademija$cLjubljana
`

func BenchmarkRead(b *testing.B) {
	record := read(typical).records[0]
	var isoFields, jsonFields []string
	for _, f := range record.Fields {
		if f.Subfields == nil {
			isoFields, jsonFields = append(isoFields, f.Tag+f.Value), append(jsonFields, fmt.Sprintf("{%q:%q}", f.Tag, f.Value))
			continue
		}
		text, members := fmt.Sprintf("%s%c%c", f.Tag, f.Ind1, f.Ind2), []string{}
		for _, s := range f.Subfields {
			text, members = fmt.Sprintf("%s$%c%s", text, s.Code, s.Value), append(members, fmt.Sprintf(`{"%c":%q}`, s.Code, s.Value))
		}
		isoFields = append(isoFields, text)
		jsonFields = append(jsonFields, fmt.Sprintf(`{%q:{"ind1":"%c","ind2":"%c","subfields":[%s]}}`, f.Tag, f.Ind1, f.Ind2, strings.Join(members, ",")))
	}
	for _, format := range [][2]string{
		{"ISO2709", iso("a", isoFields...)}, {"tagged", typical + "\n"}, {"XML", string(AppendXML(nil, record))},
		{"JSON", `{"fields":[` + strings.Join(jsonFields, ",") + "]}\n"},
	} {
		b.Run(format[0], func(b *testing.B) {
			b.SetBytes(int64(len(format[1])))
			r := NewReader(endless(format[1]), "in")
			for b.Loop() {
				if got, err := r.Read(); err != nil || len(got.Fields) != len(record.Fields) {
					b.Fatal(got, err)
				}
			}
			_ = r.Close()
		})
	}
}

func endless(text string) io.Reader {
	rest := ""
	return readerFunc(func(p []byte) (n int, _ error) {
		for n < len(p) {
			if rest == "" {
				rest = text
			}
			copied := copy(p[n:], rest)
			n, rest = n+copied, rest[copied:]
		}
		return n, nil
	})
}

func BenchmarkAppend(b *testing.B) {
	record := read(typical).records[0]
	for name, write := range map[string]func([]byte, *Record) []byte{"tagged": AppendTagged, "XML": AppendXML} {
		b.Run(name, func(b *testing.B) {
			var out []byte
			for b.Loop() {
				out = write(out[:0], record)
			}
		})
	}
}

func BenchmarkWrite(b *testing.B) {
	record := read(typical).records[0]
	for name, write := range map[string]func([]byte, *Record) []byte{"tagged": AppendTagged, "XML": AppendXML} {
		b.Run(name, func(b *testing.B) {
			var written []byte
			for b.Loop() {
				written = write(written[:0], record)
			}
		})
	}
}
