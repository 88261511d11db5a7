package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render/authority"
	"kazalka/render/message"
)

// A selection is the records that --id, --match and --kind choose.
type selection struct {
	ids   []string
	match string
	kinds kinds
}

func (s *selection) addFlags(c *cobra.Command) {
	c.Flags().StringArrayVar(&s.ids, "id", nil, "only the record with this `ID`; may be repeated")
	c.Flags().StringVar(&s.match, "match", "",
		"only records with these `WORDS` in a heading or variant, whatever the case, diacritics and script")
	c.Flags().Var(&s.kinds, "kind",
		"only records with this `KIND` of heading: "+strings.Join(kindNames(), ", ")+"; may be repeated")
	completeWith(c, "kind", kindNames)
}

// kinds is the value of --kind.
type kinds []string

func kindNames() (names []string) {
	for _, entity := range authority.Entities() {
		names = append(names, string(entity))
	}
	return names
}

func (k *kinds) String() string { return strings.Join(*k, ",") }
func (k *kinds) Type() string   { return "KIND" }

func (k *kinds) Set(list string) error {
	for name := range strings.SplitSeq(list, ",") {
		var kind string
		oneKind := choice{value: &kind, known: kindNames()}
		if err := oneKind.Set(strings.TrimSpace(name)); err != nil {
			return err
		}
		*k = append(*k, kind)
	}
	return nil
}

// noMatch is the error for a selection that is empty.
func (s *selection) noMatch() error {
	switch {
	case len(s.kinds) == 0:
		return message.New("command.no-match")
	case s.match == "" && len(s.ids) == 0:
		return message.New("selection.no-kind", "kinds", strings.Join(s.kinds, ", "))
	}
	return message.New("selection.no-match-of-kind", "kinds", strings.Join(s.kinds, ", "))
}

// isAll reports whether every record is chosen.
func (s *selection) isAll() bool { return len(s.ids) == 0 && s.match == "" && len(s.kinds) == 0 }

func (s *selection) matches(r *authority.Record) bool {
	isOfKind := len(s.kinds) == 0 || slices.Contains(s.kinds, string(r.Heading.Entity))
	return isOfKind && (s.match == "" || r.Matches(s.match))
}

// filter returns the test for a chosen record, or an error if none passes it.
func (s *selection) filter(file *authority.File) (func(*authority.Record) bool, error) {
	ids := map[string]bool{}
	for _, id := range s.ids {
		n, found := file.Find(id)
		if !found {
			n, found = file.Survivor(id)
		}
		if !found {
			return nil, message.New("command.unknown-id", "id", id)
		}
		ids[file.ID(n)] = true
	}
	chosen := func(r *authority.Record) bool {
		return (len(ids) == 0 || ids[r.ID]) && s.matches(r)
	}
	if s.match == "" && len(s.kinds) == 0 { // the ids have been found already
		return chosen, nil
	}
	for n := range file.Len() {
		if chosen(file.Record(n)) {
			return chosen, nil
		}
	}
	return nil, s.noMatch()
}
