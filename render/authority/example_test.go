package authority_test

import (
	"fmt"
	"log"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/marc"
)

func ExampleLoad() {
	file, err := authority.Load("../../testdata/sample.txt")
	if err != nil {
		log.Fatal(err)
	}
	n, _ := file.Find("6208099")
	for _, related := range file.Record(n).Related {
		fmt.Println(related.Relation, related.Target)
	}
	// Output: earlier-name 6209123
}

func ExampleRecords() {
	src := marc.Open("../../testdata/sample.txt")
	defer func() { _ = src.Close() }()
	for record, err := range authority.Records(src, authority.Options{}) {
		if err != nil {
			log.Fatal(err)
		}
		if record.Status != "" {
			fmt.Println(record.ID, record.Status)
		}
	}
	// Output:
	// 1061 deleted
	// 1062 split
}

func ExampleFile_Check() {
	src := marc.NewReader(strings.NewReader("210 02 $aMuzej$aKotor"), "typed.txt")
	file, err := authority.Read(src, authority.Options{KeepHeadless: true})
	if err != nil {
		log.Fatal(err)
	}
	for _, finding := range file.Check(authority.CheckOptions{}) {
		fmt.Println(finding.Rule, finding.Tag, finding.Message)
	}
	// Output: repeated-subfield 210 $a may stand only once
}
