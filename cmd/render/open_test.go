package main

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"
	"time"
)

func TestDoubleClickOpensTheWorkbench(t *testing.T) {
	for want, got := range map[string][]string{
		"[serve --open]": commandLine(nil, true),
		"[]":             commandLine(nil, false),
		"[check a.mrc]":  commandLine([]string{"check", "a.mrc"}, true), // as from a shortcut
	} {
		if fmt.Sprint(got) != want {
			t.Errorf("got %v, want %s", got, want)
		}
	}
}

func TestServeOpensTheBrowser(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the stand-in is for xdg-open")
	}
	t.Parallel()
	dir := t.TempDir()
	opened := filepath.Join(dir, "opened")
	if err := os.WriteFile(filepath.Join(dir, "xdg-open"), []byte("#!/bin/sh\necho \"$1\" > '"+opened+"'\n"), 0o777); err != nil {
		t.Fatal(err)
	}
	u := &user{T: t, env: []string{"PATH=" + dir, "TMPDIR=" + dir}}
	c := u.command(dir, "render", "serve", "--open", "--addr", "127.0.0.1:0") // TestMain puts it on the path
	if err := c.Start(); err != nil {
		t.Fatal(err)
	}
	defer func() { _, _ = c.Process.Kill(), c.Wait() }()
	for range 1200 {
		if address, _ := os.ReadFile(opened); strings.HasSuffix(string(address), "/_preview/workbench\n") {
			return
		}
		time.Sleep(50 * time.Millisecond)
	}
	t.Error("the browser was not given the workbench's address")
}
