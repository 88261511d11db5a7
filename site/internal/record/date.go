package record

import (
	"strconv"
)

// A Date is a day as the number YYYYMMDD, or 0 for none.
type Date int32

// parseDate takes YYYY-MM-DD, or "".
func parseDate(text string) (d Date) {
	for _, c := range text {
		if c != '-' {
			d = d*10 + Date(c-'0')
		}
	}
	return d
}

// String returns YYYY-MM-DD, or "".
func (d Date) String() string {
	if d == 0 {
		return ""
	}
	const padding = 100_000_000 // keeps the zeros before an early year
	digits := strconv.Itoa(padding + int(d))[1:]
	return digits[:4] + "-" + digits[4:6] + "-" + digits[6:]
}
