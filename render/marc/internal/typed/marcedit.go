package typed

import (
	"regexp"
	"strings"

	"kazalka/render/marc/internal/scan"
	"kazalka/render/message"
)

// marcEdit is the .mrk file of MarcEdit: `=100  1\$aName`.
type marcEdit struct{ selfEvident }

var marcEditLine = regexp.MustCompile(`^=(?:\w{3}  |(?:\d{3}|LDR)(?:\s|$))`)

func (marcEdit) parse(t *Reader, f *textField) (Field, error) {
	tag := f.text[1:4]
	if !scan.IsTag(tag) {
		return Field{}, errBadField
	}
	// Two spaces follow the tag. In a line that was edited, there may be one.
	text := strings.TrimPrefix(strings.TrimPrefix(f.text[4:], " "), " ")
	indicators, rest, isData := strings.Cut(text, "$")
	switch {
	case isData && len(indicators) <= 2:
		subfields := splitSubfields(rest, "$")
		for i := range subfields {
			subfields[i].Value = fromMnemonics(subfields[i].Value)
		}
		if name := unknownMnemonic(rest); name != "" {
			f.note(f.Line, "unknown-mnemonic", message.New("typed.unknown-mnemonic", "mnemonic", name))
		}
		return dataField(tag, t.bothIndicators(tag, indicators), subfields), nil
	case tag >= "010" && tag <= "999":
		return Field{}, errBadField
	}
	return Field{Tag: tag, Value: fromMnemonics(strings.ReplaceAll(text, `\`, " "))}, nil
}
