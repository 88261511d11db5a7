package main

import (
	"github.com/spf13/cobra"

	"kazalka/render/authority"
	"kazalka/render/message"
)

// A selection is the records that --id and --match choose.
type selection struct {
	ids   []string
	match string
}

func (s *selection) addFlags(c *cobra.Command) {
	c.Flags().StringArrayVar(&s.ids, "id", nil, "only the record with this `ID`; may be repeated")
	c.Flags().StringVar(&s.match, "match", "", "only records with these `WORDS` in a heading or variant, whatever the case, diacritics and script")
}

var errNoMatch error = message.New("command.no-match")

func (s *selection) matches(r *authority.Record) bool { return s.match == "" || r.Matches(s.match) }

// filter returns the test for a chosen record, or an error if none passes it.
func (s *selection) filter(file *authority.File) (func(*authority.Record) bool, error) {
	ids := map[string]bool{}
	for _, id := range s.ids {
		n, found := file.Find(id)
		if !found {
			return nil, message.New("command.unknown-id", "id", id)
		}
		ids[file.ID(n)] = true
	}
	chosen := func(r *authority.Record) bool {
		return (len(ids) == 0 || ids[r.ID]) && s.matches(r)
	}
	if s.match == "" { // the ids have been found already
		return chosen, nil
	}
	for n := range file.Len() {
		if chosen(file.Record(n)) {
			return chosen, nil
		}
	}
	return nil, errNoMatch
}
