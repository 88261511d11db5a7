package page

// A Queue holds small files back, and writes them together. Each call to the system slows the work that
// follows it, so pages are made faster when no call comes between them. Each goroutine needs its own Queue.
type Queue struct {
	Out Folder

	files []File
	data  []byte // of all the files, one after another
}

// A Queue is written when it holds queueBytes. A file of more than largestQueued is not worth copying.
const (
	queueBytes    = 512 << 10
	largestQueued = queueBytes / 8
)

// Write may return the error of an earlier file.
func (q *Queue) Write(path string, data []byte) error {
	if len(data) > largestQueued {
		return q.Out.Write(path, data)
	}
	q.files = append(q.files, File{Path: path, Size: int64(len(data))})
	q.data = append(q.data, data...)
	if len(q.data) < queueBytes {
		return nil
	}
	return q.Flush()
}

// Flush writes the files that wait, until one fails. It leaves the queue empty.
func (q *Queue) Flush() error {
	files := q.files
	data := q.data
	q.files = q.files[:0]
	q.data = q.data[:0]
	for _, file := range files {
		if err := q.Out.Write(file.Path, data[:file.Size]); err != nil {
			return err
		}
		data = data[file.Size:]
	}
	return nil
}
