//go:build unix

package browsers

import (
	"bytes"
	"os"
	"os/exec"
	"runtime"
	"strconv"
	"syscall"
	"time"
)

// A tree is a process and its descendants: a process group of their own. On
// Linux, those that leave the group are known by a variable that they inherit.
type tree struct {
	group    int
	variable string
}

func startTree(command *exec.Cmd, mark string) (*tree, error) {
	variable := "KAZALKA_PRINT=" + mark
	command.Env = append(os.Environ(), variable)
	command.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	if err := command.Start(); err != nil {
		return nil, err
	}
	return &tree{command.Process.Pid, variable}, nil
}

func (t *tree) running() bool { return len(t.members()) > 0 }

// members lists the living processes as kill takes them, where a negative number is a group.
func (t *tree) members() (ids []int) {
	entries, err := os.ReadDir("/proc")
	if runtime.GOOS != "linux" || err != nil {
		if syscall.Kill(-t.group, 0) != nil {
			return nil
		}
		return []int{-t.group}
	}
	for _, e := range entries {
		if id, err := strconv.Atoi(e.Name()); err == nil && t.has("/proc/"+e.Name()) {
			ids = append(ids, id)
		}
	}
	return ids
}

// has reports whether a process, named by its folder under /proc, is a living member of the tree.
func (t *tree) has(process string) bool {
	stat, _ := os.ReadFile(process + "/stat") // the process may be gone
	// After the name in brackets come the state, the parent and the group.
	fields := bytes.Fields(stat[bytes.LastIndexByte(stat, ')')+1:])
	if len(fields) < 3 || string(fields[0]) == "Z" {
		return false
	}
	if string(fields[2]) == strconv.Itoa(t.group) {
		return true
	}
	environment, _ := os.ReadFile(process + "/environ")
	return bytes.Contains(environment, []byte(t.variable+"\x00"))
}

// stop ends the processes. It asks before it kills, so that a browser can remove its temporary files.
func (t *tree) stop() {
	const patience = time.Second
	t.signal(syscall.SIGTERM)
	asked := time.Now()
	for t.running() && time.Since(asked) < 2*patience {
		if time.Since(asked) > patience {
			t.signal(syscall.SIGKILL)
		}
		time.Sleep(pollTime)
	}
	t.signal(syscall.SIGKILL)
}

func (t *tree) signal(s syscall.Signal) {
	for _, id := range t.members() {
		_ = syscall.Kill(id, s) // it may have ended meanwhile
	}
}
