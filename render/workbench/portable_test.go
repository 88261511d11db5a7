package workbench

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

func TestCoreBuildsForTheBrowserAndStandsAlone(t *testing.T) {
	if testing.Short() {
		t.Skip("it compiles everything again, for the browser")
	}
	list := func(arguments ...string) []string {
		command := exec.Command("go", append([]string{"list"}, arguments...)...)
		command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
		command.Stderr = os.Stderr
		out, err := command.Output()
		if err != nil {
			t.Fatal(err)
		}
		return strings.Fields(string(out))
	}
	// -export compiles the package and all that it imports.
	for _, name := range list("-export", "-f", `{{join .Imports " "}}`, ".") {
		if slices.Contains([]string{"os", "net", "path/filepath", "syscall"}, name) {
			t.Errorf("the core imports %s", name)
		}
	}
	for _, name := range list("-deps", ".") {
		if name == "os/exec" || name == "net/http" || strings.HasPrefix(name, "kazalka/site") {
			t.Errorf("the core depends on %s", name)
		}
	}
}
