package look

import (
	"io/fs"
	"math"
	"strings"
	"testing"

	"kazalka/templates"
)

func TestContrastIsThatOfWCAG(t *testing.T) {
	white := Colour{255, 255, 255}
	for c, want := range map[Colour]float64{{0, 0, 0}: 21, {0x76, 0x76, 0x76}: 4.54, {255, 0, 0}: 4, {0, 0, 255}: 8.59} {
		if got := contrast(c, white); math.Abs(got-want) > .01 {
			t.Errorf("%s on white: %.2f, want %.2f", c, got, want)
		}
	}
}

func TestEveryColourGetsReadableShades(t *testing.T) {
	for i := range 6 * 6 * 6 {
		c := Colour{float64(i / 36 * 51), float64(i / 6 % 6 * 51), float64(i % 6 * 51)}
		light, dark := c.readableOn(lightGround, lightContrast), c.readableOn(darkGround, darkContrast)
		if contrast(light, lightGround) < 4.5 || contrast(dark, darkGround) < 4.5 {
			t.Errorf("%s gives %s and %s", c, light, dark)
		}
	}
	css, _ := fs.ReadFile(templates.FS, "site/site.css")
	for _, ground := range []Colour{lightGround, darkGround} {
		if !strings.Contains(string(css), "--tint: "+ground.String()) {
			t.Errorf("site.css has no longer the ground %s", ground)
		}
	}
}

func TestParseColour(t *testing.T) {
	for text, want := range map[string]string{
		"#0A5C36": "--accent: #0a5c36; --link: #0a5c36;", "#00f": "--accent: #0000ff; --link: #0000ff;",
		"0a5c36": "", "green": "", "#12345": "", "#+12345": "", "#fff;}": "",
	} {
		c, err := ParseColour(text)
		if (err != nil) != (want == "") || !strings.Contains(c.CSS(), want) {
			t.Errorf("%s: %s, %v", text, c.CSS(), err)
		}
	}
}
