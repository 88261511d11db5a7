package identity

import (
	"strings"
	"time"

	"kazalka/render/authority/internal/fields"
	"kazalka/render/authority/internal/tidy"
	"kazalka/render/internal/schema"
	"kazalka/render/marc"
)

// The two lengths of a Version, as layouts of package time.
const (
	toTheDay    = "20060102"
	toTheSecond = "20060102150405"
)

// A Version is when a record was last changed, as digits from the year down to the second. It may be empty.
type Version string

// VersionOf takes a record's date of change as YYYY-MM-DD or "", and adds the time of day if the record has one.
func VersionOf(m *marc.Record, d *schema.Dialect, changed string) Version {
	day := strings.ReplaceAll(changed, "-", "")
	stamp, _, _ := strings.Cut(tidy.Text(fields.Value(m, d, schema.Changed)), ".")
	if day != "" && len(stamp) == len(toTheSecond) && tidy.IsDigits(stamp) && strings.HasPrefix(stamp, day) {
		return Version(stamp)
	}
	return Version(day)
}

// VersionOfDatestamp reads the datestamp of an OAI-PMH header. It is empty for anything else.
func VersionOfDatestamp(datestamp string) Version {
	if moment, err := time.Parse(time.RFC3339, datestamp); err == nil {
		return Version(moment.UTC().Format(toTheSecond))
	}
	if day, err := time.Parse(time.DateOnly, datestamp); err == nil {
		return Version(day.Format(toTheDay))
	}
	return ""
}

// BeforeInAnyZone is Before for two versions whose clocks may differ: a datestamp is in UTC, and a record's date local.
func (v Version) BeforeInAnyZone(other Version) bool {
	const furthestZone = 14 * time.Hour
	layout := toTheSecond[:len(v)]
	latest, err := time.Parse(layout, string(v))
	if v == "" || err != nil {
		return false
	}
	if layout == toTheDay {
		latest = latest.Add(24*time.Hour - time.Second)
	}
	return Version(latest.Add(furthestZone).Format(toTheSecond)).Before(other)
}

// Before compares two versions as far as both go.
func (v Version) Before(other Version) bool {
	length := min(len(v), len(other))
	return v[:length] < other[:length]
}

// String writes a version as in 2026-01-31 23:59:59.
func (v Version) String() string {
	const dayLength = len(toTheDay)
	if v == "" {
		return ""
	}
	day := v[:4] + "-" + v[4:6] + "-" + v[6:dayLength]
	if len(v) == dayLength {
		return string(day)
	}
	return string(day + " " + v[8:10] + ":" + v[10:12] + ":" + v[12:])
}
