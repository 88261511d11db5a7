package dates

import (
	"slices"
	"strings"

	"kazalka/render/authority/internal/filing"
)

type era uint8

const (
	noEra era = iota
	afterChrist
	beforeChrist
)

// words is what the words beside a year say of it.
type words struct {
	understood, uncertain bool
	era                   era
}

// A vocabulary lists phrases in plain small letters, without their spaces and full stops.
type vocabulary struct{ plain, uncertain, afterChrist, beforeChrist string }

var wordsBefore = vocabulary{
	plain:        "b d born died active fl",
	uncertain:    "approximately approx c ca cca circa about oko okoli ok okolo rreth um vers env",
	afterChrist:  "ad",
	beforeChrist: "v",
}

var wordsAfter = vocabulary{
	plain:       "g god",
	afterChrist: "ad ce ne ns pokr poslekr posleh poslehrista slhr es aprjc apjc nchr dc",
	beforeChrist: "bc bce prne pne prns pns prkr prekr predkr prhr prehr prehrista prenoveere prednasimstetem " +
		"gprne gpne done gdone pes pk avjc avantjc vchr vuz ac",
}

func readWords(text string, v vocabulary) words {
	phrase := strings.ReplaceAll(filing.Fold(text), " ", "")
	has := func(list string) bool { return slices.Contains(strings.Fields(list), phrase) }
	switch {
	case phrase == "", has(v.plain):
		return words{understood: true}
	case has(v.uncertain):
		return words{understood: true, uncertain: true}
	case has(v.afterChrist):
		return words{understood: true, era: afterChrist}
	case has(v.beforeChrist):
		return words{understood: true, era: beforeChrist}
	}
	return words{}
}
