// Package browsers takes an HTML page, and returns the PDF that an installed Chrome, Chromium or Edge makes of it.
package browsers

import (
	"bytes"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

var (
	commands = []string{
		"chromium", "chromium-browser", "google-chrome", "google-chrome-stable",
		"microsoft-edge", "microsoft-edge-stable", "chrome", "msedge", "/snap/bin/chromium",
	}
	macApplications = []string{"Google Chrome", "Chromium", "Microsoft Edge"}
	windowsPrograms = []string{
		`\Google\Chrome\Application\chrome.exe`,
		`\Microsoft\Edge\Application\msedge.exe`,
		`\Chromium\Application\chrome.exe`,
	}
	flatpaks = []string{"org.chromium.Chromium", "com.google.Chrome", "com.microsoft.Edge"}
)

// Find returns the path of the named browser, or of each installed one if the name is empty.
func Find(named string) (programs []string) {
	candidates := []string{named}
	if named == "" {
		candidates = usualPlaces()
	}
	var seen []string
	for _, name := range candidates {
		path, err := exec.LookPath(name)
		if err != nil {
			continue
		}
		// Several names may be links to one browser.
		if target, err := filepath.EvalSymlinks(path); err != nil || !slices.Contains(seen, target) {
			programs = append(programs, path)
			seen = append(seen, target)
		}
	}
	return programs
}

func usualPlaces() []string {
	places := slices.Clone(commands)
	applications := []string{"/Applications"}
	flatpakRoots := []string{"/var/lib"}
	if home, err := os.UserHomeDir(); err == nil {
		applications = append(applications, filepath.Join(home, "Applications"))
		flatpakRoots = append(flatpakRoots, filepath.Join(home, ".local", "share"))
	}
	if data := os.Getenv("XDG_DATA_HOME"); data != "" {
		flatpakRoots = append(flatpakRoots, data)
	}
	for _, dir := range applications {
		for _, app := range macApplications {
			places = append(places, filepath.Join(dir, app+".app", "Contents", "MacOS", app))
		}
	}
	for _, variable := range []string{"ProgramFiles", "ProgramFiles(x86)", "LocalAppData"} {
		for _, program := range windowsPrograms {
			if dir := os.Getenv(variable); dir != "" {
				places = append(places, dir+program)
			}
		}
	}
	for _, id := range flatpaks {
		places = append(places, id) // where the exports are on the PATH
		for _, root := range flatpakRoots {
			places = append(places, filepath.Join(root, "flatpak", "exports", "bin", id))
		}
	}
	return places
}

// workFolders lists the folders in which a browser may be given its files, the
// likeliest first. A snap or Flatpak has a temporary folder of its own, and
// cannot see ours. A snap sees what is not hidden in the home folder, and a
// Flatpak its own data folder.
func workFolders(program string) []string {
	home, err := os.UserHomeDir()
	id := filepath.Base(program)
	switch {
	case err != nil:
		return []string{os.TempDir()}
	case slices.Contains(flatpaks, id):
		return []string{filepath.Join(home, ".var", "app", id, "cache"), home}
	case isSnap(program):
		return []string{home, os.TempDir()}
	}
	return []string{os.TempDir(), home}
}

// isSnap reports whether a program is a snap, or a short script that starts one, as Ubuntu's chromium-browser is.
func isSnap(program string) bool {
	const longestScript = 16 << 10
	if strings.Contains(program, "/snap/bin/") {
		return true
	}
	if info, err := os.Stat(program); err != nil || info.Size() > longestScript {
		return false
	}
	script, _ := os.ReadFile(program) // what cannot be read is not known to be a snap
	return bytes.Contains(script, []byte("/snap/bin/"))
}
