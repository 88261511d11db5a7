package render_test

import (
	"fmt"
	"log"

	"kazalka/render"
	"kazalka/render/authority"
)

func Example() {
	file, err := authority.Load("../testdata/sample.txt")
	if err != nil {
		log.Fatal(err)
	}
	r, err := render.New(render.Options{Language: "en"})
	if err != nil {
		log.Fatal(err)
	}
	n, _ := file.Find("6208099")
	entry, err := r.Entry(file.Record(n))
	if err != nil {
		log.Fatal(err)
	}
	text, err := r.Text(entry)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Print(text)
	// Output:
	// Institut informacijskih znanosti (Maribor)
	// < IZUM (acronym)
	// < Institute of Information Science (Maribor)
	// << Univerza v Mariboru. Institut informacijskih znanosti (1990-1992) (earlier name)
}
