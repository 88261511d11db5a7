package compiled_test

import (
	"io/fs"
	"os"
	"testing"

	"github.com/google/go-cmp/cmp"

	"kazalka/render"
	"kazalka/render/authority"
	"kazalka/render/handout"
	"kazalka/render/internal/compiled"
	"kazalka/render/workbench"
	"kazalka/site"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// outputs makes sites of both layouts, entries, lists, cards, a handout and the workbench, and returns their files by name.
func outputs(t *testing.T) map[string]string {
	files := map[string]string{}
	file := must(authority.Load("../../../testdata/sample.txt", "testdata/marc21.txt"))
	for layout, options := range map[string]render.Options{"pages": {Language: "en"}, "packed": {Language: "fr", Staff: true}} {
		r, dir := must(render.New(options)), t.TempDir()
		must(site.Build(t.Context(), dir, file, r, site.Options{
			Layout: layout, BaseURL: "https://example.org/a/", Pages: "../../../testdata/pages", Logo: "../../../testdata/logo.svg",
		}))
		err := fs.WalkDir(os.DirFS(dir), ".", func(name string, e fs.DirEntry, err error) error {
			if err == nil && !e.IsDir() && name[0] != '.' {
				files[layout+"/"+name] = string(must(os.ReadFile(dir + "/" + name)))
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
		files[layout+" list"] = string(must(handout.List(t.Context(), file, r, handout.ListOptions{})))
		files[layout+" cards"] = string(must(handout.List(t.Context(), file, r, handout.ListOptions{Cards: true})))
	}
	const lesson = "../../../docs/handouts/corporate-headings.md"
	files["handout"] = string(must(handout.Page(lesson, must(os.ReadFile(lesson)), handout.Options{Answers: true})))
	bench := workbench.New(workbench.Options{File: file, HasSite: true})
	for _, request := range []string{"workbench", "display"} {
		files[request] = string(must(bench.Answer(request, []byte("210 05 $aMuzej$cKotor\n410 02 $5d$aMK"))))
	}
	return files
}

func TestBuiltInTemplatesCompile(t *testing.T) {
	compiled.FailOnUnsupported(t)
	outputs(t)
}

func TestOutputIsTheSameWithoutCompiling(t *testing.T) {
	on := outputs(t)
	compiled.SwitchOff(t)
	if diff := cmp.Diff(outputs(t), on); diff != "" || len(on) < 200 {
		t.Errorf("%d files (-standard +compiled):\n%s", len(on), diff)
	}
}
