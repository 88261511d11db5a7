package publish

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAFileHoldsOnlyItsWholeContent(t *testing.T) {
	name := filepath.Join(t.TempDir(), "page")
	for _, size := range []int{0, 1, len(chunk{}) - 1, len(chunk{}), 2*len(chunk{}) + 1} {
		text := strings.Repeat("a", size)
		for content, want := range map[string]bool{text + "a": true, text: false, text + "b": false, text + "aa": false} {
			if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
				t.Fatal(err)
			}
			if got := holds(name, []byte(text+"a")); got != want {
				t.Errorf("a file of %d bytes against %d: %v", len(content), size+1, got)
			}
		}
	}
}
