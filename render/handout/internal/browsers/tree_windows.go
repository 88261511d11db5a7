package browsers

import (
	"os"
	"os/exec"
	"unsafe"

	"golang.org/x/sys/windows"
)

// A tree is a process and its descendants, held in a job object.
type tree struct {
	first *os.Process
	job   windows.Handle // 0 if the system refused one
}

func startTree(command *exec.Cmd, _ string) (*tree, error) {
	if err := command.Start(); err != nil {
		return nil, err
	}
	t := &tree{first: command.Process}
	job, err := windows.CreateJobObject(nil, nil)
	if err != nil {
		return t, nil
	}
	var refused error
	err = command.Process.WithHandle(func(process uintptr) {
		refused = windows.AssignProcessToJobObject(job, windows.Handle(process))
	})
	if err != nil || refused != nil {
		_ = windows.CloseHandle(job)
		return t, nil
	}
	t.job = job
	return t, nil
}

func (t *tree) running() bool {
	var accounting struct { // JOBOBJECT_BASIC_ACCOUNTING_INFORMATION
		times                            [4]int64
		pageFaults, total, active, ended uint32
	}
	err := windows.QueryInformationJobObject(t.job, windows.JobObjectBasicAccountingInformation,
		uintptr(unsafe.Pointer(&accounting)), uint32(unsafe.Sizeof(accounting)), nil)
	return t.job != 0 && err == nil && accounting.active > 0
}

func (t *tree) stop() {
	if t.job != 0 {
		_ = windows.TerminateJobObject(t.job, 1)
		_ = windows.CloseHandle(t.job)
	}
	_ = t.first.Kill() // it has usually ended by now
}
