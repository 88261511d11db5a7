package marc

import (
	"errors"
	"regexp"
	"strings"
	"unicode/utf8"
)

// This file reads the lines that programs write, as against people.

var yazCode = regexp.MustCompile(` \$\S(?: |$)`)

// yazField reads "100 1  $a Name $d 1900-", whose spaces around a code are layout.
func yazField(line string) (Field, error) {
	tag := line[:min(3, len(line))]
	if !isTag(tag) || len(line) > 3 && line[3] != ' ' {
		return Field{}, errBadField
	}
	codes := yazCode.FindAllStringIndex(line, -1)
	if len(codes) == 0 || codes[0][0] != 6 {
		if tag >= "010" && strings.Contains(line, "$") {
			return Field{}, errBadField
		}
		return Field{Tag: tag, Value: line[min(4, len(line)):]}, nil
	}
	subfields := make([]Subfield, len(codes))
	for i, at := range codes {
		end := len(line)
		if i+1 < len(codes) {
			end = codes[i+1][0]
		}
		code, _ := utf8.DecodeRuneInString(line[at[0]+2:])
		subfields[i] = Subfield{code, line[at[1]:end]}
	}
	return dataField(tag, line[4:6], subfields), nil
}

// marcEditField reads `=100  1\$aName`.
func marcEditField(f *textField) (Field, error) {
	tag := f.text[1:4]
	if !isTag(tag) {
		return Field{}, errBadField
	}
	text := strings.TrimPrefix(strings.TrimPrefix(f.text[4:], " "), " ")
	indicators, rest, isData := strings.Cut(text, "$")
	switch {
	case isData && len(indicators) <= 2:
		subfields := appendSubfields(nil, rest, "$")
		for i := range subfields {
			subfields[i].Value = fromMnemonics(subfields[i].Value)
		}
		if name := unknownMnemonic(rest); name != "" {
			f.note(f.Line, "unknown-mnemonic", errors.New("the mnemonic "+name+" is not known and stays as it is; save the file from MarcEdit as UTF-8"))
		}
		return dataField(tag, indicators, subfields), nil
	case tag >= "010" && tag <= "999":
		return Field{}, errBadField
	}
	return Field{Tag: tag, Value: fromMnemonics(strings.ReplaceAll(text, `\`, " "))}, nil
}

// alephField reads "000000001 1001  L $$aName".
func alephField(line string) Field {
	m := alephLine.FindStringSubmatch(line)
	if text, ok := strings.CutPrefix(m[5], "$$"); ok {
		return dataField(m[2], m[3]+m[4], appendSubfields(nil, text, "$$"))
	}
	return Field{Tag: m[2], Value: strings.ReplaceAll(m[5], "^", " ")}
}

// systemNumber is the record's number, with which each of Aleph's lines starts.
func systemNumber(line string) string { return line[:9] }
