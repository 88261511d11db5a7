package preview_test

import (
	"context"
	"fmt"
	"log"
	"net"
	"os"
	"os/signal"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/site"
	"kazalka/site/preview"
)

// This serves the site of records.txt until Ctrl+C, and builds it again whenever that file is saved.
func ExampleServe() {
	l, err := net.Listen("tcp", "127.0.0.1:8210")
	if err != nil {
		log.Fatal(err)
	}
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	defer stop()
	err = preview.Serve(ctx, l, func() (preview.Input, error) {
		file, err := authority.Load("records.txt")
		return preview.Input{
			File:   file,
			Render: render.Options{Language: "sl"},
			Site:   site.Options{Title: "Normativna datoteka"},
			Watch:  []string{"records.txt"},
		}, err
	})
	if err != nil {
		log.Print(err)
	}
}

func ExampleIsLoopback() {
	for _, host := range []string{"localhost:8210", "[::1]", "192.0.2.7:8210", "example.org"} {
		fmt.Println(host, preview.IsLoopback(host))
	}
	// Output:
	// localhost:8210 true
	// [::1] true
	// 192.0.2.7:8210 false
	// example.org false
}
