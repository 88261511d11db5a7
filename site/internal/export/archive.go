package export

import (
	"archive/tar"
	"archive/zip"
	"bufio"
	"bytes"
	"compress/bzip2"
	"compress/gzip"
	"errors"
	"io"
	"path"
	"regexp"
	"slices"
	"strings"
)

// closedMarks are the first bytes of archives that Go's library cannot read.
var closedMarks = []string{
	"7z\xbc\xaf\x27\x1c", "Rar!\x1a\x07", "\xfd7zXZ\x00", "\x28\xb5\x2f\xfd", // 7-Zip, RAR, xz, Zstandard
	"\x04\x22\x4d\x18", "LZIP", "\x89LZO", "\x1f\x9d", "\x5d\x00\x00", // LZ4, lzip, lzop, compress, LZMA
	"MSCF\x00", "MSWIM\x00", "xar!", "!<arch>\n", "070701", "070707", // cabinet, Windows image, xar, ar, cpio
	"PK\x07\x08", // a zip in several parts
}

// archiveEndings name archives. Such a file is Closed unless its content shows how to open it.
// An .exe may be an archive that unpacks itself.
var archiveEndings = strings.Fields(`.7z .ace .age .arj .br .bz2 .cab .cpio .dmg .exe .gpg .gz .iso .lha .lz .lz4 .lzh
	.lzma .pgp .rar .sit .sitx .tar .tbz .tbz2 .tgz .txz .vhd .vhdx .xz .z .zip .zipx .zlib .zst .zz`)

// partEnding names one part of an archive. Only the first starts with a mark.
var partEnding = regexp.MustCompile(`(?i)^\.[0rz]\d\d$`)

var bzip2Mark = regexp.MustCompile(`^BZh[1-9]1AY&SY`)

// A search looks through one file. It is bounded, since a small archive can unpack to any size.
type search struct {
	bytesLeft int64
}

const (
	mostUnpackedBytes = 1 << 30
	mostNesting       = 8
	tarHeaderBytes    = 512
)

func newSearch() *search { return &search{bytesLeft: mostUnpackedBytes} }

// judge takes a file, or a member that lies so many archives deep.
func (s *search) judge(name string, content io.Reader, depth int) Verdict {
	if depth > mostNesting {
		return Closed
	}
	source := &watchedReader{Reader: content, search: s}
	buffered := bufio.NewReader(source)
	verdict := s.judgeByStart(name, buffered, depth)
	if source.failed {
		return max(verdict, Closed)
	}
	return verdict
}

func (s *search) judgeByStart(name string, content *bufio.Reader, depth int) Verdict {
	start, _ := content.Peek(tarHeaderBytes) // a file may be shorter
	startsWith := func(mark string) bool { return bytes.HasPrefix(start, []byte(mark)) }
	ending := path.Ext(name)
	switch {
	case startsWith("\x1f\x8b"):
		unpacked, err := gzip.NewReader(content)
		if err != nil {
			return Closed
		}
		return s.judge(strings.TrimSuffix(name, ending), unpacked, depth+1)
	case bzip2Mark.Match(start):
		return s.judge(strings.TrimSuffix(name, ending), bzip2.NewReader(content), depth+1)
	case startsWith("PK\x03\x04"), startsWith("PK\x05\x06"):
		return s.judgeZip(content, depth)
	case isTar(start):
		return s.judgeTar(content, depth)
	}
	looksLikeArchive := slices.ContainsFunc(closedMarks, startsWith)
	isNamedAsArchive := slices.Contains(archiveEndings, strings.ToLower(ending)) || partEnding.MatchString(ending)
	if looksLikeArchive || isNamedAsArchive {
		return max(Closed, judgePlain(content))
	}
	return judgePlain(content)
}

// isTar knows a tar by its mark, and one of the oldest kind, which has none, by its checksum.
func isTar(start []byte) bool {
	const markAt = 257
	if len(start) < tarHeaderBytes {
		return false
	}
	_, err := tar.NewReader(bytes.NewReader(start)).Next()
	return err == nil || bytes.HasPrefix(start[markAt:], []byte("ustar"))
}

func (s *search) judgeTar(content io.Reader, depth int) (verdict Verdict) {
	archive := tar.NewReader(content)
	for verdict != Records {
		member, err := archive.Next()
		if err == io.EOF {
			break
		} else if err != nil {
			return Closed
		}
		if member.Size > 0 {
			verdict = max(verdict, s.judge(member.Name, archive, depth+1))
		}
	}
	return verdict
}

// judgeZip also serves for the files of office programs, which are zips.
func (s *search) judgeZip(content io.Reader, depth int) (verdict Verdict) {
	const encrypted = 1 // a bit of a member's flags
	data, err := io.ReadAll(content)
	if err != nil {
		return Closed
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return Closed
	}
	for _, member := range archive.File {
		unpacked, err := member.Open()
		if err != nil || member.Flags&encrypted != 0 {
			verdict = Closed
			continue
		}
		verdict = max(verdict, s.judge(member.Name, unpacked, depth+1))
		_ = unpacked.Close() // it was only read
		if verdict == Records {
			break
		}
	}
	return verdict
}

// A watchedReader counts against the bound of a search, and notes a fault that its own reader would pass over.
type watchedReader struct {
	io.Reader
	search *search
	failed bool
}

var errTooLarge = errors.New("too large to look through")

func (r *watchedReader) Read(buffer []byte) (int, error) {
	if r.search.bytesLeft <= 0 {
		r.failed = true
		return 0, errTooLarge
	}
	n, err := r.Reader.Read(buffer)
	r.search.bytesLeft -= int64(n)
	if err != nil && err != io.EOF {
		r.failed = true
	}
	return n, err
}
