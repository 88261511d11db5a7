package preview

import (
	"errors"
	"maps"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"kazalka/render/authority"
	"kazalka/render/marc"
	"kazalka/render/workbench"
)

func TestWhatIsWatched(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"a.mrc", "b.txt", ".named", "own/c.css", "own/.draft", "own/.git/d"} {
		name = filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		save(t, name, "x")
	}
	t.Chdir(dir)
	paths := []string{"*.mrc", ".named", "own", "missing"}
	before, _ := snapshot(paths)
	want := []string{".named", "a.mrc", filepath.Join("own", "c.css")}
	if got := slices.Sorted(maps.Keys(before)); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	save(t, "a.mrc", "longer")
	if after, _ := snapshot(paths); maps.Equal(before, after) {
		t.Error("an edit is not seen")
	}
}

func TestWhatIsServedAfterEachLoad(t *testing.T) {
	records := func(heading string) Input {
		file, err := authority.Read(marc.NewReader(strings.NewReader("210 02 $a"+heading), "r.txt"), authority.Options{})
		if err != nil {
			t.Fatal(err)
		}
		return Input{File: file}
	}
	s := &server{dir: t.TempDir()}
	s.state.Store(&state{workbench: workbench.New(workbench.Options{})})
	home := func() string {
		answer := httptest.NewRecorder()
		s.handler().ServeHTTP(answer, httptest.NewRequest("GET", "http://localhost/", nil))
		return answer.Body.String()
	}
	if !strings.Contains(home(), "being built") {
		t.Errorf("before the first build: %s", home())
	}
	broken := errors.New("broken")
	for _, step := range []struct {
		name         string
		input        Input
		fault        error
		shows, tells string
	}{
		{"no records yet", Input{}, broken, WorkbenchPath, "broken"},
		{"the first records, with a fault", records("Arhiv"), broken, "Arhiv", "broken"},
		{"a good edit", records("Muzej"), nil, "Muzej", ""},
		{"a broken edit", records("Zavod"), broken, "Muzej", "broken"},
		{"a handout", Input{Handout: []byte("Lesson</body>")}, nil, `Lesson<script src="/_preview/reload.js"`, ""},
	} {
		s.rebuild(t.Context(), step.input, step.fault)
		if fault := s.state.Load().Fault; !strings.Contains(home(), step.shows) || fault != step.tells {
			t.Errorf("%s: fault %q, page %s", step.name, fault, home())
		}
	}
}
