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

func (s *survey) addDownload(file string) error {
	text, err := s.in.Site.Read(file)
	s.add(strings.TrimSuffix(file, ".xml")+".html", text)
	return err
}

func (s *survey) addPack(file string) error {
	text, err := s.in.Site.Read(file)
	for _, section := range sections(text) {
		s.add(path.Dir(file)+"/"+section.name+".html", section.tagged())
	}
	return err
}

// add takes a record as it was published, and the address that it has in the pages layout.
func (s *survey) add(page string, text []byte) {
	record := manifest.Record{ID: s.idAt(page, text)}
	published, err := marc.NewReader(bytes.NewReader(text), "").Read()
	if err == nil {
		record.Digest = manifest.DigestOf(published)
	}
	showsPrivate := s.in.Damaged && !s.isAllPublic(text)

	s.mutex.Lock()
	defer s.mutex.Unlock()
	s.records = append(s.records, record)
	s.showsPrivate = s.showsPrivate || showsPrivate
	if err == nil {
		notePlaces(s.shown, published)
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
	if record := readRecord(text, authority.Privacy{}); record != nil && pageOf(record.ID) == page {
		return record.ID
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

// isAllPublic reports whether the build would publish every field of a record's text.
func (s *survey) isAllPublic(text []byte) bool {
	if s.in.Staff {
		return true
	}
	record := readRecord(text, s.in.File.Privacy())
	return record != nil && manifest.DigestOf(record.Public()) == manifest.DigestOf(record.MARC)
}

// readRecord returns nil if the text holds no record, or one that is withheld.
func readRecord(text []byte, privacy authority.Privacy) *authority.Record {
	source := marc.NewReader(bytes.NewReader(text), "")
	for record, err := range authority.Records(source, authority.Options{Privacy: privacy}) {
		if err == nil {
			return record
		}
	}
	return nil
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
