package page

// A Queue holds small files back, and writes them together. A system call empties the processor's
// caches, so pages are made much faster when no call comes between them. Each goroutine needs its own Queue.
type Queue struct {
	Out Folder

	files []queuedFile
	data  []byte // of all the files
}

type queuedFile struct {
	path string
	size int
}

// queueBytes still fits in the processor's cache.
const queueBytes = 512 << 10

// Write may return the error of an earlier file.
func (q *Queue) Write(path string, data []byte) error {
	if len(data) > queueBytes/8 { // too few would fit to make up for the copying
		return q.Out.Write(path, data)
	}
	q.files, q.data = append(q.files, queuedFile{path, len(data)}), append(q.data, data...)
	if len(q.data) < queueBytes {
		return nil
	}
	return q.Flush()
}

// Flush writes the files that wait, until one fails. It leaves the queue empty.
func (q *Queue) Flush() error {
	files, data := q.files, q.data
	q.files, q.data = q.files[:0], q.data[:0]
	for _, f := range files {
		if err := q.Out.Write(f.path, data[:f.size:f.size]); err != nil {
			return err
		}
		data = data[f.size:]
	}
	return nil
}
