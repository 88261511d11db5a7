package site

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"strings"
	"sync"
	"testing"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/marc"
)

// slovenian is shared, since reading the templates takes longer than building a small site.
var slovenian = sync.OnceValues(func() (*render.Renderer, error) { return render.New(render.Options{Language: "sl"}) })

func load(t *testing.T, records string, privacy authority.Privacy) (*authority.File, *render.Renderer) {
	t.Helper()
	file, err := authority.Read(marc.NewReader(strings.NewReader(records), "test"), authority.Options{Privacy: privacy})
	r, rendererFault := slovenian()
	if err := errors.Join(err, rendererFault); err != nil {
		t.Fatal(err)
	}
	return file, r
}

func mustBuild(t *testing.T, dir, records string, privacy authority.Privacy, o Options) Summary {
	t.Helper()
	file, r := load(t, records, privacy)
	summary, err := Build(t.Context(), dir, file, r, o)
	if err != nil {
		t.Fatal(err)
	}
	return summary
}

func TestWriteGivesTheFilesThatBuildDoes(t *testing.T) {
	privacy := authority.Privacy{Private: []string{"400"}}
	for _, layout := range layouts {
		o := Options{Layout: string(layout), Languages: []string{"sl", "en"}, BaseURL: "https://example.org", MaxRemoved: "1"}
		dir, written := t.TempDir(), map[string]string{}
		built := mustBuild(t, dir, many(3), privacy, o)
		file, r := load(t, many(3), privacy)
		summary, err := Write(t.Context(), func(path string, data []byte) error {
			written[path] = string(data)
			return nil
		}, file, r, o)
		if err != nil || !maps.Equal(written, contents(t, dir)) || fmt.Sprint(summary) != fmt.Sprint(built) {
			t.Errorf("%s: the files or the summary %+v differ: %v", layout, summary, err)
		}
	}
}

func TestAStoppedBuildDoesNotWaitForSlowWork(t *testing.T) {
	dir := t.TempDir()
	before := build(t, dir, many(2))
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	file, r := load(t, many(3), authority.Privacy{})
	_, err := Build(ctx, dir, file, r, Options{Progress: func(done float64) {
		if done > .5 {
			stop()
			<-t.Context().Done()
		}
	}})
	if !errors.Is(err, context.Canceled) || !maps.Equal(before, contents(t, dir)) {
		t.Errorf("the site has changed, or: %v", err)
	}
}

func TestAStopIsHeededUntilTheFilesMove(t *testing.T) {
	dir := t.TempDir()
	before := build(t, dir, many(2))
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	file, r := load(t, many(3), authority.Privacy{})
	_, err := Build(ctx, dir, file, r, Options{Moving: stop})
	if !errors.Is(err, context.Canceled) || !maps.Equal(before, contents(t, dir)) {
		t.Errorf("the site has changed, or: %v", err)
	}
}

func TestABuildWithoutASettingsFile(t *testing.T) {
	hiding := authority.Privacy{Private: []string{"400"}, HideSuppressed: true}
	for _, c := range []struct {
		privacy authority.Privacy
		earlier Options
		flags   []string
		want    string
	}{
		{},
		{earlier: Options{Settings: []string{"title"}}, flags: []string{"title"}},
		{earlier: Options{Settings: []string{"title"}, NoSettingsFile: true}}, // that was a flag
		{privacy: hiding, want: "; these settings stay in force: private (400), hide_suppressed"},
		{earlier: Options{MaxRemoved: "5%"}, want: "; these settings stay in force: max_removed (5%)"},
		{
			earlier: Options{Settings: []string{"title", "logo", "languages"}, Languages: []string{"sl", "en"}},
			flags:   []string{"title"},
			want:    "; the site would lose these settings: languages (en), logo",
		},
	} {
		dir := t.TempDir()
		mustBuild(t, dir, many(1), c.privacy, c.earlier)
		for night := range 2 { // the warning comes until a file is named
			kept, err := KeptPrivacy(dir)
			var got string
			mustBuild(t, dir, many(1), kept, Options{NoSettingsFile: true, Settings: c.flags, Warn: func(w *marc.Error) {
				_, got, _ = strings.Cut(w.Error(), "none is named now")
			}})
			if night > 0 {
				c.want = strings.Replace(c.want, " (en)", "", 1)
			}
			if err != nil || got != c.want {
				t.Errorf("night %d: got %q, want %q: %v", night, got, c.want, err)
			}
		}
	}
}

func TestWithoutASettingsFileTheFoldersProtectionHolds(t *testing.T) {
	dir, hiding := t.TempDir(), authority.Privacy{Private: []string{"400"}}
	mustBuild(t, dir, many(3), hiding, Options{MaxRemoved: "1"})
	before := contents(t, dir)
	for _, c := range []struct {
		records string
		privacy authority.Privacy
		confirm bool
		want    string
	}{
		{many(3), authority.Privacy{}, true, "were not read with the privacy settings"},
		{many(1), hiding, true, `more than max_removed = "1"`},
		{many(4), hiding, false, "the site is not built"},
	} {
		file, r := load(t, c.records, c.privacy)
		o := Options{NoSettingsFile: true, Confirm: func(*marc.Error) bool { return c.confirm }}
		if _, err := Build(t.Context(), dir, file, r, o); !strings.Contains(fmt.Sprint(err), c.want) || !maps.Equal(before, contents(t, dir)) {
			t.Errorf("%v, want %s and the site as it was", err, c.want)
		}
	}
	summary := mustBuild(t, dir, many(1), authority.Privacy{Public: []string{"810"}}, Options{})
	if got := strings.Join(summary.Advice, "\n"); summary.Removed != 2 || !strings.HasSuffix(got, "now public: 400, 810") {
		t.Errorf("with named settings: %+v", summary)
	}
}

// inMemory returns the files of a new site, by their paths.
func inMemory(t *testing.T, records string, o Options) map[string]string {
	t.Helper()
	files := map[string]string{}
	file, r := load(t, records, authority.Privacy{})
	_, err := Write(t.Context(), func(path string, data []byte) error {
		files[path] = string(data)
		return nil
	}, file, r, o)
	if err != nil {
		t.Fatal(err)
	}
	return files
}
