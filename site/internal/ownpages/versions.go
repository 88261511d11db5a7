package ownpages

import (
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"kazalka/render/message"
	"kazalka/site/internal/address"
)

// versions are the files of one page, by the language that each names, or "".
type versions map[string]string

// splitLanguage turns about.en.md into about.md and "en", if that is one of the site's languages.
func (s *Source) splitLanguage(file string) (plain, language string) {
	ending := path.Ext(file)
	stem := strings.TrimSuffix(file, ending)
	for _, tag := range s.Languages {
		if strings.EqualFold(path.Ext(stem), "."+tag) {
			return strings.TrimSuffix(stem, path.Ext(stem)) + ending, tag
		}
	}
	return file, ""
}

// versions lists the pages of the folder in the order of their names.
func (s *Source) versions() (pages []versions, err error) {
	if s.Dir == "" {
		return nil, nil
	}
	entries, err := os.ReadDir(s.Dir)
	if err != nil {
		return nil, message.New("site.pages-folder", "cause", err)
	}
	ours, atPath := []string{address.Search, address.Recent, address.NotFound, address.SKOS}, map[string]versions{}
	for _, e := range entries {
		if !strings.EqualFold(path.Ext(e.Name()), ".md") || e.Name()[0] == '.' {
			continue
		}
		plain, language := s.splitLanguage(e.Name())
		page := Path(plain)
		if slices.Contains(ours, page) || atPath[page][language] != "" {
			return nil, message.New("site.page-taken", "file", filepath.Join(s.Dir, e.Name()), "page", page)
		}
		if atPath[page] == nil {
			atPath[page] = versions{}
			pages = append(pages, atPath[page])
		}
		atPath[page][language] = e.Name()
	}
	return pages, nil
}

// choose returns the file for a language, and the language that it is in. A file that
// names none counts as being in the site's first. Every language has every page.
func (v versions) choose(wanted string, languages []string) (file, language string) {
	if len(languages) == 0 {
		return v[""], ""
	}
	if v[wanted] == "" && v[""] != "" {
		if v[languages[0]] != "" { // then the plain file serves all the others
			return v[""], ""
		}
		return v[""], languages[0]
	}
	for _, language = range append([]string{wanted}, languages...) {
		if v[language] != "" {
			break
		}
	}
	return v[language], language
}
