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

// shownPrivacy returns the privacy that records are read with. With --staff, the settings hide nothing.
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
	const mostTags = 40
	commonestFirst := slices.SortedFunc(maps.Keys(census.Withheld), func(a, b string) int {
		return cmp.Or(cmp.Compare(census.Withheld[b], census.Withheld[a]), cmp.Compare(a, b))
	})
	tags := commonestFirst[:min(len(commonestFirst), mostTags)]
	slices.Sort(tags)
	var listed []string
	for _, tag := range tags {
		listed = append(listed, fmt.Sprintf("%s (%d)", tag, census.Withheld[tag]))
	}
	if len(commonestFirst) > mostTags {
		listed = append(listed, "…")
	}
	j.tell("note", message.New("privacy.withheld", "tags", strings.Join(listed, ", ")))
}
