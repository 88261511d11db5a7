package marc_test

import (
	"fmt"
	"io"
	"strings"

	"kazalka/render/marc"
)

// Reading goes on after a damaged record.
func ExampleReader() {
	r := marc.NewReader(strings.NewReader("210 Name\n\n210 02 $aPomorski muzej$cKotor"), "typed.txt")
	defer func() { _ = r.Close() }()
	for {
		record, err := r.Read()
		if err == io.EOF {
			break
		} else if err != nil {
			fmt.Println("fault in", err.(*marc.Error).Place)
			continue
		}
		fmt.Println(record.Field("210").Subfield('c'))
	}
	// Output:
	// fault in typed.txt:1: record 1
	// Kotor
}
