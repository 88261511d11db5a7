package diff_test

import (
	"context"
	"log"
	"os"
	"strings"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/diff"
	"kazalka/render/marc"
)

func Example() {
	r, err := render.New(render.Options{Language: "en"})
	if err != nil {
		log.Fatal(err)
	}
	take := func(records string) *diff.Snapshot {
		file, err := authority.Read(marc.NewReader(strings.NewReader(records), "export"), authority.Options{})
		if err != nil {
			log.Fatal(err)
		}
		snapshot, err := diff.Take(context.Background(), file, r, nil)
		if err != nil {
			log.Fatal(err)
		}
		return snapshot
	}
	january := take("ID=7\n210 02 $aZavod za šolstvo")
	february := take("ID=7\n210 02 $aZavod Republike Slovenije za šolstvo\n410 02 $aZRSŠ")

	changes, err := diff.Compare(january, february)
	if err != nil {
		log.Fatal(err)
	}
	if err := diff.WriteText(os.Stdout, changes, r); err != nil {
		log.Fatal(err)
	}
	// Output:
	// Changed headings (1)
	//
	// Zavod za šolstvo → Zavod Republike Slovenije za šolstvo [7]
	//   + < ZRSŠ
}
