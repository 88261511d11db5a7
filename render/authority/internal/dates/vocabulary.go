package dates

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"kazalka/render/authority/internal/filing"
)

type era uint8

const (
	noEra era = iota
	afterChrist
	beforeChrist
)

// An event is what a date is said to be of.
type event uint8

const (
	noEvent event = iota
	birth
	death
	activity
)

// words is what the words beside a year say of it.
type words struct {
	approximate bool
	era         era
	event       event
}

// The vocabularies list phrases in plain small letters, without their spaces and full stops.
var (
	wordsBefore = vocabulary(map[string]words{
		"approximately approx c ca cca circa about oko okoli ok okolo rreth um vers env": {approximate: true},

		"b born":    {event: birth},
		"d died":    {event: death},
		"active fl": {event: activity},
		"ad":        {era: afterChrist},
		"v":         {era: beforeChrist},
	})
	wordsAfter = vocabulary(map[string]words{
		"g god": {},

		"ad ce ne ns pokr poslekr posleh poslehrista slhr es aprjc apjc nchr dc": {era: afterChrist},

		"bc bce prne pne prns pns prkr prekr predkr prhr prehr prehrista prenoveere": {era: beforeChrist},
		"prednasimstetem gprne gpne done gdone pes pk avjc avantjc vchr vuz ac":      {era: beforeChrist},
	})
)

func vocabulary[T any](lists map[string]T) map[string]T {
	all := map[string]T{}
	for list, meaning := range lists {
		for phrase := range strings.FieldsSeq(list) {
			all[phrase] = meaning
		}
	}
	return all
}

// readWords reads the text before and after a date. Signs say nothing, but for the dagger of a death.
func readWords(before, after string) (w words, understood bool) {
	first, knowsFirst := lookUp(wordsBefore, before)
	second, knowsSecond := lookUp(wordsAfter, after)
	first.era = cmp.Or(second.era, first.era)
	if strings.Contains(before, "†") {
		first.event = death
	}
	return first, knowsFirst && knowsSecond
}

func lookUp(vocabulary map[string]words, text string) (w words, known bool) {
	phrase := strings.ReplaceAll(filing.Fold(text), " ", "")
	w, known = vocabulary[phrase]
	return w, known || phrase == ""
}

// months has their names in the languages of the locales and in German, in the cases that dates use.
var months = sync.OnceValue(func() (folded [12][]string) {
	for i, names := range [12]string{
		"january januarja januara januari janvier jänner siječnja siječanj janar януари",
		"february februarja februara février veljače veljača shkurt февруари",
		"march marec marca marta mars märz ožujka ožujak",
		"aprila avril travnja travanj prill",
		"may maja mai svibnja svibanj май",
		"june junija juna juin lipnja lipanj qershor юни",
		"july julija jula juillet srpnja srpanj korrik юли",
		"augusta avgusta août kolovoza gusht",
		"september septembra septembre septembar rujna rujan shtator септември",
		"october octobre oktober oktobra oktobar listopada tetor октомври",
		"november novembra novembre novembar studenoga studeni nëntor ноември",
		"december decembra décembre decembar dezember prosinca prosinac dhjetor декември",
	} {
		folded[i] = strings.Fields(filing.Fold(names))
	}
	return folded
})

// monthNamed takes a name or its start, in any script. It returns 0 for a word that names no month.
func monthNamed(word string) int {
	word = filing.Fold(word)
	isName := func(name string) bool { return word != "" && strings.HasPrefix(name, word) }
	for i, names := range months() {
		if slices.ContainsFunc(names, isName) {
			return i + 1
		}
	}
	return 0
}
