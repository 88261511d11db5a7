//go:build !unix && !windows

package browsers

import (
	"os"
	"os/exec"
)

// A tree is only its first process, on systems that cannot tell its descendants.
type tree struct{ first *os.Process }

func startTree(command *exec.Cmd, _ string) (*tree, error) {
	err := command.Start()
	return &tree{command.Process}, err
}

func (t *tree) running() bool { return false }
func (t *tree) stop()         { _ = t.first.Kill() }
