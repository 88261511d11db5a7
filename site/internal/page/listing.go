package page

import "sync"

// A File is one of a site.
type File struct {
	Path string // with slashes
	Size int64
}

// A Listing is a Folder that notes each file on its way to Out.
type Listing struct {
	Out   Folder
	Files []File // in no order; read them when all are written

	mutex sync.Mutex
}

// Write is safe for concurrent use.
func (l *Listing) Write(path string, data []byte) error {
	l.mutex.Lock()
	l.Files = append(l.Files, File{Path: path, Size: int64(len(data))})
	l.mutex.Unlock()
	return l.Out.Write(path, data)
}
