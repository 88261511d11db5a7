package dates

import (
	"regexp"
	"strings"
	"time"
)

const monthNames = "jan feb mar apr may jun jul aug sep oct nov dec"

// wholeDate matches 1950-05-03, 3. 5. 1950, 1950 May 3 and 3 May 1950, in that order, with three groups for each.
var wholeDate = func() func() *regexp.Regexp {
	month := `(` + strings.ReplaceAll(monthNames, " ", "|") + `)[a-z]*\.?`
	return pattern(`(?i)\b(?:(\d{4})-(\d\d)-(\d\d)|(\d\d?)\. ?(\d\d?)\. ?(\d{4})|` +
		`(\d{4}),? ` + month + ` (\d\d?)|(\d\d?)\.? ` + month + ` (\d{4}))\b`)
}()

// takeDays replaces each whole date by its year, and returns their days as MMDD, or the first that does not exist.
func takeDays(text string) (years string, days []int, noSuchDay string) {
	years = wholeDate().ReplaceAllStringFunc(text, func(date string) string {
		m := wholeDate().FindStringSubmatch(date)
		// Only one of the four forms has matched, and the groups of the others are empty.
		year, month, day := m[1]+m[6]+m[7]+m[12], number(m[2]+m[5]), number(m[3]+m[4]+m[9]+m[10])
		if name := strings.ToLower(m[8] + m[11]); name != "" {
			month = strings.Index(monthNames, name)/len("jan ") + 1
		}
		if !isDay(number(year), month, day) && noSuchDay == "" {
			noSuchDay = date
		}
		if day != 0 {
			days = append(days, month*100+day)
		}
		return year
	})
	return years, days, noSuchDay
}

// lastJulianYear is when the last country of Europe gave up the calendar in which 1900 was a leap year.
const lastJulianYear = 1923

// isDay takes a month or day of 0 for one that is not known.
func isDay(year, month, day int) bool {
	switch {
	case month > 12, day > 31:
		return false
	case month == 0, day == 0, month == 2 && day == 29 && year%4 == 0 && year <= lastJulianYear:
		return true
	}
	return time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Day() == day
}
