package site

import (
	"cmp"
	"slices"
	"strconv"

	"kazalka/render"
)

type change struct {
	render.Form
	Date string
}

const recentAtHome, recentInAll = 8, 200

func (b *builder) recentChanges() (changes []change) {
	var latest []int
	latestFirst := func(m, n int) int { return cmp.Or(cmp.Compare(b.changed[n], b.changed[m]), m-n) }
	for n, date := range b.changed {
		if date != 0 && (len(latest) < recentInAll || date > b.changed[latest[recentInAll-1]]) {
			place, _ := slices.BinarySearchFunc(latest, n, latestFirst)
			latest = slices.Insert(latest[:min(len(latest), recentInAll-1)], place, n)
		}
	}
	for _, n := range latest {
		form := b.heading(n)
		form.URL = b.address(n)
		changes = append(changes, change{form, string(appendDate(nil, b.changed[n]))})
	}
	return changes
}

// dateNumber turns YYYY-MM-DD into YYYYMMDD, and no date into 0.
func dateNumber(date string) (number int32) {
	for _, c := range date {
		if c != '-' {
			number = number*10 + c - '0'
		}
	}
	return number
}

func appendDate(dst []byte, number int32) []byte {
	d := strconv.Itoa(int(number))
	return append(dst, d[:4]+"-"+d[4:6]+"-"+d[6:]...)
}
