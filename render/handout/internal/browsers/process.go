package browsers

import (
	"os"
	"os/exec"
	"strings"
	"time"
)

// A process is a browser that was started, with all that it starts in turn.
type process struct {
	program string
	tree    *tree

	done  chan struct{} // closed when the first process has exited
	fault error         // its exit status, if that was not 0

	output *os.File
	words  chan string
}

// start runs a program. mark is a text that no other run has, by which its descendants are known.
func start(program string, args []string, mark string) (*process, error) {
	// With a pipe of our own, Wait does not wait for the children that hold it.
	reader, writer, err := os.Pipe()
	if err != nil {
		return nil, err
	}
	command := exec.Command(program, args...)
	command.Stdout = writer
	command.Stderr = writer
	tree, err := startTree(command, mark)
	_ = writer.Close() // nothing was written through it here
	if err != nil {
		_ = reader.Close()
		return nil, err
	}
	p := &process{program: program, tree: tree, done: make(chan struct{}), output: reader, words: make(chan string, 1)}
	go func() {
		p.fault = command.Wait()
		close(p.done)
	}()
	go func() { p.words <- lastLines(reader) }()
	return p, nil
}

func (p *process) exited() (exited bool, fault error) {
	select {
	case <-p.done:
		return true, p.fault
	default:
		return false, nil
	}
}

// stop ends every process of the browser, and returns the last lines that they wrote.
func (p *process) stop() string {
	p.tree.stop()
	// A process that escaped us may hold the pipe open.
	timer := time.AfterFunc(time.Second, func() { _ = p.output.Close() })
	words := <-p.words
	timer.Stop()
	_ = p.output.Close() // it was only read
	return words
}

// lastLines reads to the end, and returns the last lines, indented.
func lastLines(r *os.File) string {
	const keptBytes, keptLines = 4 << 10, 10
	var tail []byte
	buffer := make([]byte, keptBytes)
	for {
		n, err := r.Read(buffer)
		tail = append(tail, buffer[:n]...)
		tail = tail[max(0, len(tail)-keptBytes):]
		if err != nil {
			break
		}
	}
	var lines []string
	for line := range strings.Lines(strings.ToValidUTF8(string(tail), "")) {
		if words := strings.Fields(line); len(words) > 0 {
			lines = append(lines, "  "+strings.Join(words, " "))
		}
	}
	return strings.Join(lines[max(0, len(lines)-keptLines):], "\n")
}
