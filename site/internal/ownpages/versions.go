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
	stem := withoutEnding(file)
	for _, tag := range s.Languages {
		if strings.EqualFold(path.Ext(stem), "."+tag) {
			return withoutEnding(stem) + path.Ext(file), tag
		}
	}
	return file, ""
}

// builtInPages have paths that no page of the library's may take.
var builtInPages = []string{address.Search, address.Recent, address.NotFound, address.SKOS}

// versions lists the pages of the folder in the order of their names.
func (s *Source) versions() (pages []versions, err error) {
	if s.Dir == "" {
		return nil, nil
	}
	entries, err := os.ReadDir(s.Dir)
	if err != nil {
		return nil, message.New("site.pages-folder", "cause", err)
	}
	atPath := map[string]versions{}
	for _, e := range entries {
		if lowerEnding(e.Name()) != ".md" || strings.HasPrefix(e.Name(), ".") {
			continue
		}
		plain, language := s.splitLanguage(e.Name())
		page := Path(plain)
		if slices.Contains(builtInPages, page) || atPath[page][language] != "" {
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

// choose returns the file for a language, and the language that it is in, or "" if it suits any.
// Every language has every page, if need be in the first language that has a file for it.
func (v versions) choose(wanted string, languages []string) (file, language string) {
	plain := v[""]
	switch {
	case len(languages) == 0:
		return plain, ""
	case v[wanted] != "":
		return v[wanted], wanted
	case plain != "" && v[languages[0]] != "": // it is then meant for all the others
		return plain, ""
	case plain != "":
		return plain, languages[0]
	}
	i := slices.IndexFunc(languages, func(language string) bool { return v[language] != "" })
	return v[languages[i]], languages[i]
}
