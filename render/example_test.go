package render_test

import (
	"context"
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

// With the file's Census, the records choose the language.
func ExampleRenderer_List() {
	file, err := authority.Load("../testdata/sample.txt")
	if err != nil {
		log.Fatal(err)
	}
	r, err := render.New(render.Options{Census: file.Census()})
	if err != nil {
		log.Fatal(err)
	}
	list, err := r.List(context.Background(), file, render.ListOptions{
		Select: func(record *authority.Record) bool { return record.Matches("kuhar") },
	})
	if err != nil {
		log.Fatal(err)
	}
	for line, reference := range list.Items() {
		if fmt.Println(line.Heading); reference != nil {
			fmt.Println(reference.See[0].Phrase, reference.See[0].Heading)
		}
	}
	// Output:
	// Kuhar, Lovro
	// Glej pod psevdonimom: Prežihov Voranc, 1893-1950
	// Prežihov Voranc, 1893-1950
}
