package migrate

import (
	"bytes"
	"context"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/parallel"
	"kazalka/site/internal/address"
	"kazalka/site/internal/manifest"
)

// A survey is what the records of a site tell about it.
// Only those at the site's root are read, since other languages repeat them.
type survey struct {
	in       Input
	idByPage func() map[string]string // of the new file's records

	mutex        sync.Mutex
	records      []manifest.Record
	shown        map[string]bool // the fields and subfields that any record has, as in "340" and "340$c"
	showsPrivate bool            // a record has something that the build hides, or could not be read
}

func surveyRecords(ctx context.Context, in Input, layout address.Layout) (*survey, error) {
	s := &survey{in: in, shown: map[string]bool{}}
	s.idByPage = sync.OnceValue(func() map[string]string { return idsByPage(in.File) })
	err := parallel.Each(ctx, len(in.Site.Files), nil, func(i int) error {
		file := in.Site.Files[i]
		if layout == address.Pages && isDownload(file) {
			return s.addDownload(file)
		}
		if layout == address.Packed && address.IsPack(file) {
			return s.addPack(file)
		}
		return nil
	})
	slices.SortFunc(s.records, func(a, b manifest.Record) int { return strings.Compare(a.ID, b.ID) })
	return s, err
}

// A publishedCopy is a record as the site has it.
type publishedCopy struct {
	page string // its address in the pages layout
	text []byte // its download, or its tagged form; nil if the site lacks that
}

func (s *survey) addDownload(file string) error {
	text, err := s.in.Site.Read(file)
	s.add([]publishedCopy{{page: strings.TrimSuffix(file, ".xml") + ".html", text: text}})
	return err
}

func (s *survey) addPack(file string) error {
	text, err := s.in.Site.Read(file)
	var copies []publishedCopy
	for _, section := range sections(text) {
		copies = append(copies, publishedCopy{page: path.Dir(file) + "/" + section.name + ".html", text: section.tagged()})
	}
	s.add(copies)
	return err
}

// add reads the records of one file together, since telling their format takes much longer than reading them.
func (s *survey) add(copies []publishedCopy) {
	var texts [][]byte
	for _, c := range copies {
		texts = append(texts, c.text)
	}
	text := bytes.Join(texts, []byte("\n"))
	published := readAll(text)
	allRead := len(published) == len(copies)
	records := make([]manifest.Record, len(copies))
	for i, c := range copies {
		records[i].ID = s.idAt(c.page, c.text)
		if allRead {
			records[i].Digest = manifest.DigestOf(published[i])
		}
	}
	showsPrivate := s.in.Damaged && !s.in.Staff && s.countAllPublic(text) != len(copies)

	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.records = append(s.records, records...)
	s.showsPrivate = s.showsPrivate || showsPrivate
	for _, record := range published {
		notePlaces(s.shown, record)
	}
}

// readAll returns the records of a text, up to its first fault.
func readAll(text []byte) (records []*marc.Record) {
	source := marc.NewReader(bytes.NewReader(text), "")
	for {
		record, err := source.Read()
		if err != nil {
			return records
		}
		records = append(records, record)
	}
}

// idAt returns the id of the record that has a page. Most ids stand in the address as they are.
// If the id cannot be found out, the name in the address stands for it.
func (s *survey) idAt(page string, text []byte) string {
	_, name := address.Split(page)
	if pageOf(name) == page {
		return name
	}
	if id, found := s.idByPage()[page]; found {
		return id
	}
	for _, record := range interpret(text, authority.Privacy{ShowSuppressedRecords: true}) {
		if pageOf(record.ID) == page {
			return record.ID
		}
	}
	return name
}

func pageOf(id string) string { return string(address.Pages.Append(nil, id)) }

func idsByPage(file *authority.File) map[string]string {
	ids := make(map[string]string, file.Len())
	for n := range file.Len() {
		ids[pageOf(file.ID(n))] = file.ID(n)
	}
	return ids
}

// countAllPublic counts the records of a text whose every field the build would publish.
func (s *survey) countAllPublic(text []byte) (count int) {
	for _, record := range interpret(text, s.in.File.Privacy()) {
		if manifest.DigestOf(record.Public()) == manifest.DigestOf(record.MARC) {
			count++
		}
	}
	return count
}

// interpret leaves out the records of a text that are withheld, and all from its first fault on.
func interpret(text []byte, privacy authority.Privacy) (records []*authority.Record) {
	source := marc.NewReader(bytes.NewReader(text), "")
	for record, err := range authority.Records(source, authority.Options{Privacy: privacy}) {
		if err != nil {
			break
		}
		records = append(records, record)
	}
	return records
}

func notePlaces(places map[string]bool, record *marc.Record) {
	for _, field := range record.Fields {
		places[field.Tag] = true
		for _, subfield := range field.Subfields {
			places[field.Tag+"$"+string(subfield.Code)] = true
		}
	}
}

// revealedBy names what the file's version of the site's records has, and the site shows nowhere.
func (s *survey) revealedBy(file *authority.File) (names []string) {
	if len(s.shown) == 0 { // no record could be read, so there is nothing to compare with
		return nil
	}
	places := map[string]bool{}
	for _, record := range s.records {
		if n, found := file.Find(record.ID); found {
			notePlaces(places, file.Record(n).Tombstone().Public())
		}
	}
	for _, place := range slices.Sorted(maps.Keys(places)) {
		tag, _, isSubfield := strings.Cut(place, "$")
		isNamedByItsField := isSubfield && !s.shown[tag]
		if !s.shown[place] && !isNamedByItsField {
			names = append(names, place)
		}
	}
	return names
}
