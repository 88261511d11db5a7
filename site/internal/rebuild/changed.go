package rebuild

import (
	"bytes"

	"kazalka/render/marc"
	"kazalka/site/internal/publish"
)

// A version is a record as one of the two sites has it.
type version struct {
	publish.File        // its download or its pack
	section      []byte // of a pack
}

// differ reports whether the published fields of a record have changed.
// If an edited template has left the fields out of a pack, any change of the record's section counts.
func (c *Comparison) differ(was, now version) (bool, error) {
	inPacks := was.section != nil && now.section != nil
	if was.Path == now.Path && !now.Staged || inPacks && bytes.Equal(was.section, now.section) {
		return false, nil
	}
	before, hadText, err := c.text(was)
	if err != nil {
		return false, err
	}
	after, hasText, err := c.text(now)
	if !hadText || !hasText {
		return inPacks, err
	}
	return before != after && fields([]byte(before)) != fields([]byte(after)), err
}

// text returns a record as it is written in its download or its section.
func (c *Comparison) text(v version) (text string, found bool, err error) {
	if v.section != nil {
		text, found = tagged(v.section)
		return text, found, nil
	}
	err = c.read(v.File, func(download []byte) { text, found = string(download), true })
	return text, found, err
}

// fields returns a record in a form that is the same however it was written, in any release.
// The lengths in its leader are left out, since they count the private fields too.
func fields(text []byte) string {
	record, err := marc.NewReader(bytes.NewReader(text), "").Read()
	if err != nil {
		return string(text)
	}
	if l := record.Leader; len(l) >= 17 {
		record.Leader = "00000" + l[5:12] + "00000" + l[17:]
	}
	return string(marc.AppendXML(nil, record))
}
