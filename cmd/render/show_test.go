package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func manyRecords(count int) string {
	var records strings.Builder
	for i := range count {
		fmt.Fprintf(&records, "ID=%d\n100 ## $cslv\n210 02 $aDruštvo %d\n410 02 $5d$aD%d\n\n", i, i, i)
	}
	return records.String()
}

func TestStreamingShowsTheSame(t *testing.T) {
	records := "ID=old\n001 ## $ad$x5500\n210 02 $aStaro\n\n210 Unreadable\n\n" + manyRecords(6000) + "ID=older\n001 ## $ad$xold\n210 02 $aStarejše\n"
	name := filepath.Join(t.TempDir(), "records.txt")
	if err := os.WriteFile(name, []byte(records), 0o666); err != nil {
		t.Fatal(err)
	}
	for _, flags := range []string{"", "--format marc", "--format marcxml", "--match 5777", "--match nothing"} {
		args := append([]string{"show", name}, strings.Fields(flags)...)
		streamed, diagnostics, exit := execute("", args...)
		if whole, want, wantExit := execute("", append(args, "--replace")...); streamed != whole || diagnostics != want || exit != wantExit {
			t.Errorf("%s: exit %d, %s%.300s", flags, exit, diagnostics, streamed)
		}
		if flags == "" && strings.Count(streamed, "\n> Društvo 5500\n") != 2 {
			t.Error("withdrawn records must name their successor")
		}
	}
	house := t.TempDir()
	if err := os.WriteFile(filepath.Join(house, "entry.tmpl"), []byte("{{range .Related}}to {{.Target}}{{end}}"), 0o666); err != nil {
		t.Fatal(err)
	}
	if out := succeed(t, "210 02 $aA\n510 02 $aDruštvo 5555\n\n"+manyRecords(6000), "show", "-", "--templates", house); !strings.HasPrefix(out, "to 5555") {
		t.Errorf("an own template may print links: %.50q", out)
	}
	if out, diagnostics, _ := execute(records, "show", "-"); !strings.Contains(out, "\n> 5500\n") || !strings.Contains(diagnostics, "as the record names them") {
		t.Errorf("from a pipe: %s%.200s", diagnostics, out)
	}
}

type endless struct{ rest string }

func (e *endless) Read(p []byte) (int, error) {
	if e.rest == "" {
		e.rest = manyRecords(100)
	}
	n := copy(p, e.rest)
	e.rest = e.rest[n:]
	return n, nil
}

func TestShowWritesBeforeTheInputEnds(t *testing.T) {
	r, w := io.Pipe()
	exit := make(chan int)
	go func() {
		exit <- run([]string{"show", "-"}, new(endless), newConsole(stream{Writer: w}, stream{Writer: io.Discard}))
	}()
	start := make([]byte, 1<<20)
	_, err := io.ReadFull(r, start)
	_ = r.CloseWithError(errors.New("enough"))
	if err != nil || !strings.HasPrefix(string(start), "Društvo 0\n< D0 (akronim)\n\n") || <-exit != 1 {
		t.Errorf("%.50s: %v", start, err)
	}
}
