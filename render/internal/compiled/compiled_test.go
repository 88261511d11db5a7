package compiled

import (
	"flag"
	"fmt"
	"html/template"
	"reflect"
	"strings"
	"testing"
	"text/template/parse"

	"pgregory.net/rapid"
)

type page struct {
	Text  string
	Link  template.URL
	Count int
	Items []string
	Next  *page
}

// The seed is fixed, so that a run can be repeated. -rapid.seed=0 draws a new one.
func init() { _ = flag.Set("rapid.seed", "1") }

func TestAgreesWithTheStandardPackage(t *testing.T) {
	funcs := map[string]any{"upper": strings.ToUpper, "has": strings.Contains, "split": strings.Fields, "repeat": strings.Repeat}
	for source, compiles := range map[string]bool{
		`<title>{{.Text}}</title><p title="{{.Text}}">{{.Text | upper}} {{.Count}}</p>`:                                         true,
		`<a href="{{.Text}}"></a><a href="x/{{.Text}}"></a><a href="{{.Link}}"></a>`:                                            true,
		`{{range .Items}}{{if or (eq . "a" "") (not $.Count)}}{{.}}{{else}}-{{end}}{{else}}none{{end}}`:                         true,
		`{{define "x"}}{{$}}{{end}}{{$t := .Text}}{{with .Next}}{{template "x" .Text}}{{else}}{{$t}}{{end}}`:                    true,
		`{{if and (has .Text "a") .Items}}{{range split .Text}}{{.}}{{end}}{{end}}{{.Next.Text}}`:                               true,
		`{{printf "%q %03d %v" .Text .Count .Items}}{{print .Text 7 .Count .Link}}{{if ne .Text "a"}}{{repeat .Text 2}}{{end}}`: true,
		`{{repeat .Text 010}}`:                           false,
		`{{with .Next}}{{len .Text}}{{end}}`:             true,
		`<script>{{.Text}}</script>`:                     false,
		`<a href="?q={{.Text}}"></a><p title={{.Text}}>`: false,
		`{{or .Text "x"}}`:                               false,
	} {
		standard := template.Must(template.New("t").Funcs(funcs).Parse(source))
		set := &Set{Execute: standard.ExecuteTemplate, Funcs: funcs, Tree: func(name string) *parse.Tree { return standard.Lookup(name).Tree }}
		text := rapid.OneOf(rapid.String(), rapid.StringOf(rapid.RuneFrom([]rune("aF2g(:/%%<>&'\"+ \x00"))), rapid.Just("javascript:x"))
		rapid.Check(t, func(t *rapid.T) {
			data := &page{Text: text.Draw(t, "text"), Count: rapid.IntRange(-1, 1).Draw(t, "count"), Items: rapid.SliceOf(text).Draw(t, "items")}
			if data.Link = template.URL(data.Text); rapid.Bool().Draw(t, "next") {
				data.Next = &page{Text: data.Text}
			}
			var want strings.Builder
			wantErr := standard.Execute(&want, data)
			if got, err := set.Append(nil, "t", data); string(got) != want.String() || fmt.Sprint(err) != fmt.Sprint(wantErr) {
				t.Fatalf("%s: %q, %v; want %q, %v", source, got, err, want.String(), wantErr)
			}
		})
		if got := set.compile(key{"t", reflect.TypeFor[*page]()}) != nil; got != compiles {
			t.Errorf("%s: compiles = %v", source, got)
		}
	}
}

func TestAFunctionThatPanicsGivesTheStandardError(t *testing.T) {
	funcs := map[string]any{"first": func(s string) string { return s[:1] }, "repeat": strings.Repeat}
	for _, source := range []string{`{{first .Text}}`, `{{repeat .Text .Count}}`} {
		standard := template.Must(template.New("t").Funcs(funcs).Parse(source))
		set := &Set{Execute: standard.ExecuteTemplate, Funcs: funcs, Tree: func(string) *parse.Tree { return standard.Tree }}
		if out, err := set.Append(nil, "t", &page{Text: "a", Count: 1}); string(out) != "a" || err != nil {
			t.Fatalf("%s: %q, %v", source, out, err)
		}
		if _, err := set.Append(nil, "t", &page{Count: -1}); !strings.Contains(fmt.Sprint(err), "error calling") {
			t.Errorf("%s: %v", source, err)
		}
	}
}

func TestAFaultOfThePackageIsNotHidden(t *testing.T) {
	broken := &program{run: func(*state, reflect.Value) { panic("fault") }}
	broken.states.New = func() any { return new(state) }
	set := &Set{Tree: func(string) *parse.Tree { panic("fault") }}
	for name, work := range map[string]func(){
		"running":   func() { broken.try(nil, &page{}) },
		"compiling": func() { set.compile(key{"t", reflect.TypeFor[*page]()}) },
	} {
		t.Run(name, func(t *testing.T) {
			defer func() {
				if got := recover(); got != "fault" {
					t.Errorf("the panic is %v", got)
				}
			}()
			work()
		})
	}
}

func TestAddressesAreNormalised(t *testing.T) {
	for address, want := range map[string]string{
		"a%2F": "a%2F", "a%2": "a%252", "%g0%0g": "%25g0%250g", "č b": "%c4%8d%20b", "?a&b+c": "?a&amp;b&#43;c",
	} {
		if got := string(appendURL(nil, address)); got != want {
			t.Errorf("%s: %s, want %s", address, got, want)
		}
	}
}
