package main

import (
	"bufio"
	"crypto/sha256"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"
)

const checkout = "../.."

// A user has the program, and a folder away from the checkout.
type user struct {
	*testing.T
	program, dir string
	env          []string
}

func (u *user) command(dir, name string, args ...string) *exec.Cmd {
	c := exec.Command(name, args...)
	c.Dir, c.Env = dir, append(os.Environ(), u.env...)
	return c
}

func (u *user) run(dir, name string, args ...string) string {
	u.Helper()
	out, err := u.command(dir, name, args...).CombinedOutput()
	if err != nil {
		u.Fatalf("%s %v: %v\n%s", name, args, err, out)
	}
	return string(out)
}

// has skips what needs a tool that is missing, except in CI.
func (u *user) has(tool string) bool {
	_, err := exec.LookPath(tool)
	return err == nil || os.Getenv("CI") != ""
}

// serve waits for the first page that the preview names to show something.
func (u *user) serve(args []string, want string) {
	c := u.command(u.dir, u.program, append(args, "--addr", "127.0.0.1:0")...)
	c.Env = append(c.Env, "TMPDIR="+u.TempDir())
	diagnostics, _ := c.StderrPipe()
	if err := c.Start(); err != nil {
		u.Fatal(err)
	}
	defer func() { _, _ = c.Process.Kill(), c.Wait() }()
	var said, address string
	for lines := bufio.NewScanner(diagnostics); address == "" && lines.Scan(); { // a note may come first
		said += lines.Text() + "\n"
		address = regexp.MustCompile(`http://127\.0\.0\.1:\S+`).FindString(lines.Text())
	}
	for range 600 {
		response, err := http.Get(address)
		if err != nil {
			u.Fatalf("%v: %s%v", args, said, err)
		}
		page, _ := io.ReadAll(response.Body)
		if _ = response.Body.Close(); response.Request.URL.String() == address && strings.Contains(string(page), want) {
			return
		}
		time.Sleep(50 * time.Millisecond)
	}
	u.Errorf("%v: %s does not show %q", args, address, want)
}

// types runs a command of the manual.
func (u *user) types(line string) {
	u.Helper()
	words := regexp.MustCompile(`"[^"]*"|\S+`).FindAllString(line, -1)
	for i := range words {
		words[i] = strings.Trim(words[i], `"`)
	}
	starts := func(start string) bool { return strings.HasPrefix(line, start) }
	switch {
	case line == "render init start" || line == "cd start": // done for every page
	case starts("render serve"):
		u.serve(words[1:], "<main")
	case starts("render "):
		if !strings.Contains(line, ".pdf") || u.has("chromium") {
			u.run(u.dir, u.program, words[1:]...)
		}
	case starts("git "):
		u.run(u.dir, "git", words[1:]...)
	case starts("go run ./cmd/render site"):
		u.run(checkout, "go", append(words[1:], "-o", u.TempDir())...)
	case starts("go run ./site/internal/benchmark"):
		if job := len(words) - 1; u.has("hugo") && u.has("chromium") {
			u.run(checkout, "go", slices.Concat(words[1:job], []string{"-records", "400", "-hub", "50", "-rounds", "1", "-dir", u.TempDir()}, words[job:])...)
		}
	case line == "go install ./cmd/render", starts("go run ./cmd/render/internal/release"), line == "go test ./...":
		// These are run by TestManual and TestRelease, or run them.
	case starts("go run ./site/preview/internal/benchmark"): // TestWorkbenchFile builds and opens the same file
	case starts("npx wrangler"): // it needs an account
	default:
		u.Errorf("the manual has a command that this test cannot run: %s", line)
	}
}

func TestManual(t *testing.T) {
	if testing.Short() {
		t.Skip("it installs the program and needs a browser")
	}
	t.Parallel()
	bin := t.TempDir()
	(&user{T: t, env: []string{"GOBIN=" + bin}}).run(checkout, "go", "install", "./cmd/render")
	pages, _ := filepath.Glob(checkout + "/docs/*.md")
	for _, page := range append(pages, checkout+"/README.md") {
		t.Run(filepath.Base(page), func(t *testing.T) {
			text, err := os.ReadFile(page)
			if err != nil {
				t.Fatal(err)
			}
			home := t.TempDir()
			u := &user{T: t, program: filepath.Join(bin, "render"), dir: filepath.Join(home, "start"), env: localGit(home)}
			u.run(home, u.program, "init", "start")
			u.run(home, "git", "init", "--bare", "OWNER/authorities.git")
			for _, block := range regexp.MustCompile("(?s)```sh\n(.*?)```").FindAllStringSubmatch(string(text), -1) {
				for line := range strings.Lines(block[1]) {
					u.types(strings.TrimSpace(line))
				}
			}
			for _, link := range regexp.MustCompile(`\]\(([^):#]+)(#.*?)?\)`).FindAllStringSubmatch(regexp.MustCompile("`[^`\n]*`").ReplaceAllString(string(text), ""), -1) {
				if _, err := os.Stat(filepath.Join(filepath.Dir(page), link[1])); err != nil {
					t.Error(err)
				}
			}
		})
	}
}

// localGit has a folder stand in for GitHub.
func localGit(dir string) []string {
	return []string{
		"GIT_ALLOW_PROTOCOL=file", "GIT_CONFIG_COUNT=3", "GIT_CONFIG_KEY_0=url." + dir + "/.insteadOf", "GIT_CONFIG_VALUE_0=https://github.com/",
		"GIT_CONFIG_KEY_1=user.name", "GIT_CONFIG_VALUE_1=test", "GIT_CONFIG_KEY_2=user.email", "GIT_CONFIG_VALUE_2=test@example.org",
	}
}

// TestRelease makes this platform's archive, and does the three jobs with what is in it. .ci/run makes the others.
func TestRelease(t *testing.T) {
	if runtime.GOOS != "linux" || os.Getenv("CI") == "" || testing.Short() {
		t.Skip("it compiles everything again, so it runs only on Linux with CI=true")
	}
	t.Parallel()
	u, name := &user{T: t, dir: t.TempDir()}, "kazalka-v1.2.3-linux-"+runtime.GOARCH
	u.run(checkout, "go", "run", "./cmd/render/internal/release", "-o", u.dir, "-only", "linux/"+runtime.GOARCH, "v1.2.3")
	archive, _ := os.ReadFile(filepath.Join(u.dir, name+".tar.gz"))
	if sums, err := os.ReadFile(filepath.Join(u.dir, "SHA256SUMS")); !strings.HasSuffix(string(sums), fmt.Sprintf("kazalka-workbench.html\n%x  %s.tar.gz\n", sha256.Sum256(archive), name)) {
		t.Errorf("checksums %s: %v", sums, err)
	}
	u.run(u.dir, "tar", "xf", name+".tar.gz")
	u.program = filepath.Join(u.dir, name, "render")
	if got := u.run(u.dir, u.program, "--version"); got != "render (Kazalka) v1.2.3\n" {
		t.Error(got)
	}
	u.run(u.dir, u.program, "init", ".")
	u.types("render site records.txt --config site.toml -o public --strict")
	u.serve([]string{"serve", "records.txt", "--config", "site.toml"}, "Our library")
	u.types("render handout lesson.md -o lesson.pdf")
	for file, want := range map[string]string{
		"public/browse/all/i.html": "IZUM", "public/about.html": "About", "lesson.pdf": "%PDF", name + "/THIRD-PARTY.txt": "goldmark", name + "/docs/input.md": "ISO 2709",
		name + "/kazalka-workbench.html": `id="program"`,
	} {
		if text, err := os.ReadFile(filepath.Join(u.dir, file)); !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q: %v", file, want, err)
		}
	}
}

func TestEveryCommandHasAnExampleThatWorks(t *testing.T) {
	if testing.Short() {
		t.Skip("some examples need a browser")
	}
	t.Parallel()
	for _, c := range rootCommand(new(job).aside()).Commands() {
		u := &user{T: t, program: "render", dir: t.TempDir()} // TestMain puts it on the path
		u.run(u.dir, u.program, "init", ".")
		for _, export := range []string{"january.mrc", "february.mrc"} {
			if err := os.Link(filepath.Join(u.dir, "records.txt"), filepath.Join(u.dir, export)); err != nil {
				t.Fatal(err)
			}
		}
		if !strings.Contains(c.Example, "render "+c.Name()) {
			t.Errorf("%s has no example", c.Name())
		}
		for line := range strings.Lines(c.Example) {
			u.types(strings.TrimSpace(line))
		}
	}
}
