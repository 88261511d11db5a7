package authority

import (
	"math"
	"strconv"
	"strings"

	"kazalka/render/internal/cldr"
)

// The words for UNIMARC's 120 $a and ISO 5218, and for 150 $a. Codes that say "unknown" or "other" have none.
var (
	genders = map[string]string{"a": "female", "b": "male", "c": "changed", "1": "male", "2": "female"}
	bodies  = map[string]string{
		"a": "national-body", "b": "regional-body", "c": "county-body", "d": "local-body", "e": "joint-body",
		"f": "intergovernmental-body", "g": "exiled-body",
	}
)

func (r *factReader) readCode(name, text string) {
	fact := Fact{Name: name}
	switch name {
	case "gender":
		if fact.Code = genders[text[:1]]; len(text) > 2 { // MARC 21 has terms too
			fact.Code, fact.Text = "", text
		}
	case "kind":
		fact.Code = bodies[text[:1]]
	case "language":
		if fact.Code = languageTag(text, r.Dialect); len(text) == 2 {
			fact.Code = strings.ToLower(text)
		}
	case "country":
		// The GND has the continent before the country, and may have a state after it.
		if parts := strings.Split(text, "-"); len(parts) > 1 && text[0] == 'X' {
			text = parts[1]
		} else {
			text = parts[0]
		}
		if region, ok := cldr.ParseCountry(text); ok {
			fact.Code = region.String()
		}
	}
	if fact.Code != "" || fact.Text != "" {
		r.add(fact)
	}
}

// coordinates are the sides of a box, in degrees.
type coordinates struct {
	longitudes, latitudes []float64
}

func (c *coordinates) set(side, text string) {
	degrees, ok := parseDegrees(text)
	switch isLongitude := side == "west" || side == "east"; {
	case ok && isLongitude && math.Abs(degrees) <= 180:
		c.longitudes = append(c.longitudes, degrees)
	case ok && !isLongitude && math.Abs(degrees) <= 90:
		c.latitudes = append(c.latitudes, degrees)
	}
}

// centre returns "latitude,longitude", or "" if either is missing.
func (c *coordinates) centre() string {
	if len(c.longitudes) == 0 || len(c.latitudes) == 0 {
		return ""
	}
	west, east := c.longitudes[0], c.longitudes[len(c.longitudes)-1]
	if west > east && west-east > 180 { // the box spans the date line
		east += 360
	}
	longitude, latitude := math.Remainder((west+east)/2, 360), (c.latitudes[0]+c.latitudes[len(c.latitudes)-1])/2
	return strconv.FormatFloat(latitude, 'f', 4, 64) + "," + strconv.FormatFloat(longitude, 'f', 4, 64)
}

// parseDegrees reads a hemisphere or sign, and then ddd.ddd, dddmm.mmm or dddmmss.sss.
func parseDegrees(text string) (degrees float64, ok bool) {
	sign := 1.0
	if strings.IndexByte("WSws-", text[0]) >= 0 {
		sign = -1
	}
	text = strings.ReplaceAll(strings.TrimLeft(text, "NSEWnsew+- "), ",", ".")
	whole, _, _ := strings.Cut(text, ".")
	number, err := strconv.ParseFloat(text, 64)
	switch {
	case err != nil || !isDigits(whole):
		return 0, false
	case len(whole) == len("dddmmss"):
		number = math.Trunc(number/1e4) + math.Trunc(math.Mod(number, 1e4)/100)/60 + math.Mod(number, 100)/3600
	case len(whole) == len("dddmm"):
		number = math.Trunc(number/100) + math.Mod(number, 100)/60
	}
	return sign * number, true
}
