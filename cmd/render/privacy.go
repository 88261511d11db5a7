package main

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"kazalka/render/authority"
	"kazalka/render/message"
)

// shownPrivacy hides nothing from cataloguers that the public would otherwise see.
func (j *job) shownPrivacy() authority.Privacy {
	if j.staff {
		return authority.Privacy{Public: j.Public, ShowSuppressedRecords: true}
	}
	return j.Privacy()
}

// tellWithheld names what was left out as local or unknown. It is a note, and so fails no run.
func (j *job) tellWithheld(census authority.Census) {
	if len(census.Withheld) == 0 || j.staff {
		return
	}
	const mostListed = 40
	tags := slices.SortedFunc(maps.Keys(census.Withheld), func(a, b string) int {
		return cmp.Or(cmp.Compare(census.Withheld[b], census.Withheld[a]), cmp.Compare(a, b))
	})
	listed := slices.Sorted(slices.Values(tags[:min(len(tags), mostListed)]))
	for i, tag := range listed {
		listed[i] = fmt.Sprintf("%s (%d)", tag, census.Withheld[tag])
	}
	if len(tags) > mostListed {
		listed = append(listed, "…")
	}
	j.tell("note", message.New("privacy.withheld", "tags", strings.Join(listed, ", ")))
}
