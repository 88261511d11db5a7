package quote

import "testing"

func TestWhatIsEscaped(t *testing.T) {
	for text, want := range map[string]string{
		"":         `""`,
		"Čop, M.'": `"Čop, M.'"`,
		`a"b\c`:    `"a\u0022b\u005Cc"`,
		"</i>&":    `"\u003C/i\u003E\u0026"`,
		"\n\x1f ":  `"\u000A\u001F "`,
	} {
		if got := string(Append([]byte("x"), "", text)); got != "x"+want {
			t.Errorf("%q: %s, want %s", text, got, want)
		}
	}
}
