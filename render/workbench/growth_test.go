package workbench

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
)

// lines that make a record long, each in its own way.
var growingLines = map[string]string{
	"variants":          "410 02 $aMuzej %d\n",
	"equal variants":    "410 02 $aMuzej$9%d\n",
	"phrases":           "410 02 $0Glej %d$aMuzej\n",
	"related headings":  "510 02 $5a$3%d$aMuzej\n",
	"parallel headings": "710 02 $aMuseum %d\n",
	"faults":            "410 07 $5q$aMuzej %d$aKotor\n",
	"half-typed lines":  "410 02 %d\n",
	"notes":             "300 0# $aOpomba %d\n",
}

func longRecord(line string, count int) []byte {
	var typed strings.Builder
	typed.WriteString("210 02 $aPomorski muzej$cKotor\n")
	for n := range count {
		fmt.Fprintf(&typed, line, n)
	}
	return []byte(typed.String())
}

func TestMemoryGrowsInStepWithTheRecord(t *testing.T) {
	w := New(Options{})
	allocated := func(typed []byte) uint64 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		if _, err := w.Answer("display?lang=sl", typed); err != nil {
			t.Fatal(err)
		}
		runtime.ReadMemStats(&after)
		return after.TotalAlloc - before.TotalAlloc
	}
	for name, line := range growingLines {
		allocated(longRecord(line, 1)) // the templates are read once
		// Buffers grow in steps and are pooled, so the bound is loose. Growth by the square would give 200 or more.
		if short, long := allocated(longRecord(line, 100)), allocated(longRecord(line, 2000)); long > 50*short {
			t.Errorf("twenty times the %s take %d times the memory", name, long/short)
		}
	}
}

func BenchmarkLongRecord(b *testing.B) {
	w := New(Options{})
	for name, line := range growingLines {
		for _, count := range []int{2000, 20000} {
			b.Run(fmt.Sprint(name, "/", count), func(b *testing.B) {
				typed := longRecord(line, count)
				for b.Loop() {
					if _, err := w.Answer("display?lang=sl", typed); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
