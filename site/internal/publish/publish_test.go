package publish

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestAFileHoldsOnlyItsWholeContent(t *testing.T) {
	folder, err := Open(t.TempDir())
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = folder.Close() }()
	name := filepath.Join(folder.dir, "page")
	for _, size := range []int{0, 1, len(chunk{}) - 1, len(chunk{}), 2*len(chunk{}) + 1} {
		text := strings.Repeat("a", size)
		for content, want := range map[string]bool{text + "a": true, text: false, text + "b": false, text + "aa": false} {
			if err := os.WriteFile(name, []byte(content), 0o666); err != nil {
				t.Fatal(err)
			}
			if got := folder.published.holds("page", []byte(text+"a")); got != want {
				t.Errorf("a file of %d bytes against %d: %v", len(content), size+1, got)
			}
		}
	}
}
