package site_test

import (
	"context"
	"fmt"
	"log"
	"os"
	"path/filepath"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site"
)

func ExampleBuild() {
	dir, err := os.MkdirTemp("", "public")
	if err != nil {
		log.Fatal(err)
	}
	defer func() { _ = os.RemoveAll(dir) }()

	file, err := authority.Load("../testdata/sample.txt")
	if err != nil {
		log.Fatal(err)
	}
	r, err := render.New(render.Options{Census: file.Census()})
	if err != nil {
		log.Fatal(err)
	}
	if _, err := site.Build(context.Background(), dir, file, r, site.Options{Title: "Normativna datoteka"}); err != nil {
		log.Fatal(err)
	}

	pages, _ := filepath.Glob(filepath.Join(dir, "records", "*", "*.html"))
	fmt.Println(len(pages), "record pages")
	// Output: 62 record pages
}
