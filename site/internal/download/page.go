package download

import (
	"fmt"

	"kazalka/site/internal/address"
	"kazalka/site/internal/page"
)

// pageData is given to skos.html.
type pageData struct {
	Frame page.Frame
	Files []offer
}

type offer struct{ URL, Name, Format, Size string }

// WritePage writes the page that offers the whole file: as MARCXML, if there is such a download, and as SKOS.
func WritePage(w *page.Writer, marcXML, skos []page.File) error {
	title := w.Renderer.Word("site.skos")
	if len(marcXML) > 0 {
		title = w.Renderer.Word("site.download")
	}
	data := &pageData{Frame: w.Frames.At(address.SKOS, title)}
	data.add(marcXML, "MARCXML")
	data.add(skos, "SKOS")
	return w.Write(address.SKOS, "site/skos.html", data)
}

func (d *pageData) add(files []page.File, format string) {
	for _, f := range files {
		d.Files = append(d.Files, offer{URL: d.Frame.Shared + f.Path, Name: f.Path, Format: format, Size: inWords(f.Size)})
	}
}

func inWords(bytes int64) string {
	if bytes > 2e6 {
		return fmt.Sprintf("%.0f MB", float64(bytes)/1e6)
	}
	return fmt.Sprintf("%d kB", (bytes+999)/1000)
}
