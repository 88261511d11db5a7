package extension

import (
	"archive/zip"
	"bytes"
	"compress/flate"
	"io"
	"time"

	"kazalka/render"
	"kazalka/render/workbench"
	"kazalka/site"
)

// zipSite gives a zip archive of the files that "render site" writes for the export and the form's settings.
func zipSite(q *workbench.Question) (any, error) {
	f, err := readForm(q)
	if err != nil {
		return nil, err
	}
	if err := f.refusal(q.File.Len()); err != nil {
		return nil, err
	}
	f.dropOtherFiles()

	const readingShare = 0.05
	file, err := q.Reread(f.Privacy(), f.SiteLanguage(), func(done float64) { q.Progress(readingShare * done) })
	if err != nil {
		return nil, err
	}
	// It is not the page's Renderer, which may show what is meant for staff.
	renderer, err := render.New(render.Options{Language: f.SiteLanguage(), Style: f.Style, Census: file.Census()})
	if err != nil {
		return nil, err
	}
	o := f.SiteOptions()
	o.LogoData = f.logo
	o.Progress = func(done float64) { q.Progress(readingShare + (1-readingShare)*done) }

	archive := newArchive()
	if _, err := site.Write(q.Context, archive.put, file, renderer, o); err != nil {
		return nil, err
	}
	err = archive.writer.Close()
	return archive.data.Bytes(), err
}

// An archive is a zip file in memory.
type archive struct {
	data   bytes.Buffer
	writer *zip.Writer
}

func newArchive() *archive {
	a := new(archive)
	a.writer = zip.NewWriter(&a.data)
	// The usual level would take most of the time, in clearing its tables for each small file.
	packer, _ := flate.NewWriter(nil, flate.BestSpeed) // the level is a valid one
	a.writer.RegisterCompressor(zip.Deflate, func(w io.Writer) (io.WriteCloser, error) {
		packer.Reset(w)
		return packer, nil
	})
	return a
}

func (a *archive) put(path string, data []byte) error {
	header := &zip.FileHeader{Name: path, Method: zip.Deflate, Modified: time.Now()}
	header.SetMode(0o644) // a web server must be able to read it
	member, err := a.writer.CreateHeader(header)
	if err != nil {
		return err
	}
	_, err = member.Write(data)
	return err
}
