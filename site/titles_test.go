package site

import (
	"strings"
	"testing"
)

func TestTitlesReachThePagesAndTheSearch(t *testing.T) {
	const records = "ID=1\n200 #1 $aNovak$bAna$f1900-\n\nID=2\n200 #1 $aNovak$bAna$f1950-\n"
	first := inMemory(t, records, Options{Titles: []int{70, 0}})
	second := inMemory(t, records, Options{Titles: []int{0, 70}})
	searchDiffers := false
	var counted []string
	for path, content := range first {
		searchDiffers = searchDiffers || strings.HasPrefix(path, "search/") && content != second[path]
		if strings.Contains(content, " 70</p>") {
			counted = append(counted, path)
		}
	}
	if !searchDiffers || len(counted) != 1 || !strings.HasSuffix(counted[0], "/1.html") {
		t.Errorf("the search differs: %v; the count is on %v", searchDiffers, counted)
	}
}
