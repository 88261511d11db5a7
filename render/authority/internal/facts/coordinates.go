package facts

import (
	"math"
	"strconv"
	"strings"

	"kazalka/render/authority/internal/tidy"
)

// addCoordinates keeps a record's first. Those on another globe get no code, since maps would take it for the Earth's.
func (r *Reader) addCoordinates(centre, globe string) {
	if centre == "" || r.hasCoordinates {
		return
	}
	r.hasCoordinates = true
	globe = strings.TrimSuffix(globe, ".")
	if globe == "" || strings.EqualFold(globe, "Earth") {
		r.add(Fact{Name: "coordinates", Code: centre})
	} else {
		r.add(Fact{Name: "coordinates", Text: strings.Replace(centre, ",", ", ", 1) + " (" + globe + ")"})
	}
}

// coordinates are the sides of a box, in degrees.
type coordinates struct {
	longitudes, latitudes []float64
}

func (c *coordinates) set(side, text string) {
	degrees, isRead := parseDegrees(text)
	isLongitude := side == "west" || side == "east"
	switch {
	case isRead && isLongitude && math.Abs(degrees) <= 180:
		c.longitudes = append(c.longitudes, degrees)
	case isRead && !isLongitude && math.Abs(degrees) <= 90:
		c.latitudes = append(c.latitudes, degrees)
	}
}

// centre returns "latitude,longitude", or "" if either is missing.
func (c *coordinates) centre() string {
	if len(c.longitudes) == 0 || len(c.latitudes) == 0 {
		return ""
	}
	west, east := c.longitudes[0], c.longitudes[len(c.longitudes)-1]
	if spansDateLine := west-east > 180; spansDateLine {
		east += 360
	}
	longitude := math.Remainder((west+east)/2, 360)
	latitude := (c.latitudes[0] + c.latitudes[len(c.latitudes)-1]) / 2
	return strconv.FormatFloat(latitude, 'f', 4, 64) + "," + strconv.FormatFloat(longitude, 'f', 4, 64)
}

// parseDegrees reads a hemisphere or sign, and then ddd.ddd, dddmm.mmm or dddmmss.sss.
func parseDegrees(text string) (degrees float64, isRead bool) {
	digits := strings.ReplaceAll(strings.TrimLeft(text, "NSEWnsew+- "), ",", ".")
	whole, _, _ := strings.Cut(digits, ".")
	number, err := strconv.ParseFloat(digits, 64)
	if err != nil || !tidy.IsDigits(whole) {
		return 0, false
	}
	switch len(whole) {
	case len("dddmmss"):
		minutes, seconds := math.Trunc(math.Mod(number, 1e4)/100), math.Mod(number, 100)
		number = math.Trunc(number/1e4) + minutes/60 + seconds/3600
	case len("dddmm"):
		number = math.Trunc(number/100) + math.Mod(number, 100)/60
	}
	if isWestOrSouth := strings.IndexByte("WSws-", text[0]) >= 0; isWestOrSouth {
		return -number, true
	}
	return number, true
}
