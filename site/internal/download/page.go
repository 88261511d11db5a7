package download

import (
	"strconv"
	"strings"

	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

// An Offer is the whole file in one format.
type Offer struct {
	Files   []page.File // none if the site does not offer it
	Records int         // in all of them
}

// pageData is given to skos.html.
type pageData struct {
	Frame   page.Frame
	Formats []format
	Files   []link // of all formats
}

type format struct {
	Name, About string
	Records     int
	Files       []link
}

type link struct{ URL, Name, Format, Size string }

// WritePage writes the page that offers the whole file: as MARCXML, if there is such a download, and as SKOS.
func WritePage(w *page.Writer, marcXML, skos Offer) error {
	word := w.Renderer.Word
	title := word("site.skos")
	if len(marcXML.Files) > 0 {
		title = word("site.download")
	}
	data := &pageData{Frame: w.Frames.At(address.SKOS, title)}
	data.add(format{Name: "MARCXML", About: word("download.marcxml")}, marcXML, word)
	data.add(format{Name: "SKOS", About: word("download.skos")}, skos, word)
	return w.Write(address.SKOS, "site/skos.html", data)
}

func (d *pageData) add(f format, offer Offer, word func(key string) string) {
	if len(offer.Files) == 0 {
		return
	}
	f.Records = offer.Records
	for _, file := range offer.Files {
		size := inWords(file.Size, word)
		f.Files = append(f.Files, link{URL: d.Frame.Shared + file.Path, Name: file.Path, Format: f.Name, Size: size})
	}
	d.Formats = append(d.Formats, f)
	d.Files = append(d.Files, f.Files...)
}

func inWords(bytes int64, word func(key string) string) string {
	key, size := "download.kilobytes", (bytes+999)/1000
	if bytes > 2e6 {
		key, size = "download.megabytes", (bytes+5e5)/1e6
	}
	return strings.Replace(word(key), "{size}", strconv.FormatInt(size, 10), 1)
}
