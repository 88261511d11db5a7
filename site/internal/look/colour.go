// Package look takes the library's colour, and gives the CSS that makes it the accent and keeps links readable.
package look

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"kazalka/render/message"
)

// A Colour is red, green and blue of sRGB, each from 0 to 255.
type Colour [3]float64

// The backgrounds of site.css on which a link has the least contrast: --tint, in light and in dark.
var (
	lightGround = Colour{0xf1, 0xec, 0xe1}
	darkGround  = Colour{0x27, 0x25, 0x21}
)

// WCAG asks 4.5 of text. Thin light letters on a dark ground need more to read as well.
const (
	lightContrast = 4.8
	darkContrast  = 6.5
)

// ParseColour takes #rgb or #rrggbb.
func ParseColour(text string) (Colour, error) {
	digits, marked := strings.CutPrefix(text, "#")
	if len(digits) == 3 {
		digits = string([]byte{digits[0], digits[0], digits[1], digits[1], digits[2], digits[2]})
	}
	number, err := strconv.ParseUint(digits, 16, 24)
	if !marked || len(digits) != 6 || err != nil {
		return Colour{}, message.New("site.no-colour", "colour", message.Quote(text))
	}
	return Colour{float64(number >> 16), float64(number >> 8 & 0xff), float64(number & 0xff)}, nil
}

func (c Colour) String() string { return fmt.Sprintf("#%02x%02x%02x", int(c[0]), int(c[1]), int(c[2])) }

// CSS returns the rules that make c the accent. Bands have c itself, and links the nearest shade that can be read.
func (c Colour) CSS() string {
	return fmt.Sprintf(":root { --accent: %s; --link: %s; }\n"+
		"@media screen and (prefers-color-scheme: dark) { :root { --link: %s; } }\n",
		c, c.readableOn(lightGround, lightContrast), c.readableOn(darkGround, darkContrast))
}

// readableOn darkens or lightens c, keeping its hue, until it has that contrast with the ground.
func (c Colour) readableOn(ground Colour, least float64) Colour {
	shade := c
	for percent := 1.0; percent <= 100 && contrast(shade, ground) < least; percent++ {
		if ground.luminance() > .5 {
			shade = c.darkened(percent)
		} else {
			shade = c.lightened(percent)
		}
	}
	return shade
}

func (c Colour) darkened(percent float64) (shade Colour) {
	for i := range shade {
		shade[i] = math.Round(c[i] * (1 - percent/100))
	}
	return shade
}

// lightened makes c brighter as well as paler, since adding white alone would turn it grey.
func (c Colour) lightened(percent float64) (shade Colour) {
	mostGain := 255 / max(c[0], c[1], c[2], 1)
	gain := min(1+percent/50, mostGain)
	for i := range shade {
		bright := c[i] * gain
		shade[i] = math.Round(bright + (255-bright)*percent/100)
	}
	return shade
}

// contrast and luminance are those of WCAG 2.
func contrast(a, b Colour) float64 {
	x, y := a.luminance()+.05, b.luminance()+.05
	return max(x, y) / min(x, y)
}

func (c Colour) luminance() (sum float64) {
	for i, weight := range [...]float64{.2126, .7152, .0722} {
		if v := c[i] / 255; v <= .04045 {
			sum += weight * v / 12.92
		} else {
			sum += weight * math.Pow((v+.055)/1.055, 2.4)
		}
	}
	return sum
}
