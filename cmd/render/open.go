package main

import (
	"os/exec"
	"runtime"
)

// commandLine turns a double click on render.exe, which gives no command, into opening the workbench.
func commandLine(args []string, isFromExplorer bool) []string {
	if isFromExplorer && len(args) == 0 {
		return []string{"serve", "--open"}
	}
	return args
}

// openInBrowser shows an address in the user's own browser. It may return only when the browser ends.
func openInBrowser(address string) error {
	switch runtime.GOOS {
	case "windows":
		return exec.Command("rundll32", "url.dll,FileProtocolHandler", address).Run()
	case "darwin":
		return exec.Command("open", address).Run()
	}
	return exec.Command("xdg-open", address).Run()
}
