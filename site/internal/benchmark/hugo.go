package main

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"

	"kazalka/render/marc"
	"kazalka/site/internal/synthetic"
)

// bareTheme gives a page a record and a paged list, and nothing else.
var bareTheme = map[string]string{
	"config.toml": `baseURL = "https://example.org/"
paginate = 200
disableKinds = ["taxonomy", "term", "section", "RSS", "sitemap", "robotsTXT", "404"]
`,
	"layouts/_default/single.html": `<!DOCTYPE html><title>{{.Title}}</title><h1>{{.Title}}</h1>{{.Content}}`,
	"layouts/index.html": `<!DOCTYPE html><title>Index</title>
<ul>{{range (.Paginate site.RegularPages.ByTitle).Pages}}<li><a href="{{.RelPermalink}}">{{.Title}}</a></li>{{end}}</ul>
{{with .Paginator.Next}}<a href="{{.URL}}">Next</a>{{end}}`,
}

func (b *bench) againstHugo() error {
	version, err := exec.Command("hugo", "version").Output()
	if err != nil {
		return fmt.Errorf("%w; on Debian, install it with: apt-get install hugo", err)
	}
	records, err := b.writeRecords("records.mrc", b.file)
	if err := errors.Join(err, b.writeHugoSource()); err != nil {
		return err
	}
	fmt.Printf("%s", version)
	hugo := program{"hugo", []string{"hugo", "--quiet", "--source", b.path("hugo"), "--destination", b.path("site")}}
	ours, err := b.compareBuilds(b.buildSite(records, "pages"), hugo)
	if err != nil {
		return err
	}
	return b.rebuild(b.buildSite(records, "pages"), ours)
}

func (b *bench) writeHugoSource() error {
	write := func(name, text string) error {
		name = b.path("hugo", name)
		return errors.Join(os.MkdirAll(filepath.Dir(name), 0o777), os.WriteFile(name, []byte(text), 0o666))
	}
	for name, text := range bareTheme {
		if err := write(name, text); err != nil {
			return err
		}
	}
	for n := range b.file.Records {
		if err := write("content/records/"+synthetic.ID(n)+".md", markdown(b.file.Record(n))); err != nil {
			return err
		}
	}
	return nil
}

// markdown gives Hugo a record with its headings already joined.
func markdown(record *marc.Record) (page string) {
	for _, f := range record.Fields {
		switch text := textOf(&f); f.Tag[0] {
		case '2':
			page += fmt.Sprintf("---\ntitle: %q\n---\n", text)
		case '3':
			page += text + "\n\n"
		case '4':
			page += "- " + text + "\n"
		case '5':
			page += fmt.Sprintf("- [%s](../%s/)\n", text, f.Subfield('3'))
		}
	}
	return page
}

func textOf(f *marc.Field) string {
	var texts []string
	for _, s := range f.Subfields {
		if s.Code >= 'a' {
			texts = append(texts, s.Value)
		}
	}
	return strings.Join(texts, ", ")
}
