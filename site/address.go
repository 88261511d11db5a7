package site

import (
	"crypto/sha256"
	"encoding/base32"
	"hash/fnv"
	"iter"
	"strconv"
	"strings"
)

// toRoot leads up from records/xx/ and from browse/xx/ alike.
const toRoot = "../../"

// A layout says how records are laid out in files.
type layout string

const pagesLayout, packedLayout = "pages", "packed"

// layoutOf tells an earlier site's layout by its files. It is empty if there is no site.
func layoutOf(files iter.Seq[string]) (l layout) {
	for path := range files {
		if strings.HasPrefix(path, "records/") {
			if l = packedLayout; strings.HasSuffix(path, ".xml") {
				return pagesLayout
			}
		}
	}
	return l
}

const (
	base32Digits   = "abcdefghijklmnopqrstuvwxyz234567"
	folders        = 32 * 32
	packsInAFolder = 8
	packedAnchor   = "#id-"
)

var lowerBase32 = base32.NewEncoding(base32Digits).WithPadding(base32.NoPadding)

func digest(text string) (digits [16]byte) {
	sum := sha256.Sum256([]byte(text))
	lowerBase32.Encode(digits[:], sum[:10])
	return digits
}

// appendAddress appends a record's address. Libraries publish these addresses,
// so what this gives must never change.
//
// The folder is one of 1,024, by a hash of the id. A pack is chosen by the
// record's name in the pages layout, so that address.js can forward old links.
func (l layout) appendAddress(dst []byte, id string) []byte {
	hash := digest(id)
	dst, name := append(append(dst, "records/"...), hash[0], hash[1], '/'), safeName(id, hash)
	if l != packedLayout {
		return append(append(dst, name...), ".html"...)
	}
	pack := '0' + byte(shortHash(name)>>16%packsInAFolder)
	return append(append(append(dst, pack), ".html"+packedAnchor...), name...)
}

func shortHash(text string) uint32 {
	h := fnv.New32a()
	_, _ = h.Write([]byte(text)) // a hash takes any bytes
	return h.Sum32()
}

// address leads from the site's root to record n.
func (b *builder) address(n int) string { return b.urls.at(n)[len(toRoot):] }

// splitAddress returns the folder and the name that a record has in both layouts.
func splitAddress(address string) (folder, name string) {
	folder, name = address[len("records/"):][:2], address[len("records/xx/"):]
	if len(name) > len("0.html#") && name[len("0.html")] == '#' {
		return folder, name[len("0.html"+packedAnchor):]
	}
	return folder, name[:len(name)-len(".html")]
}

// safeName returns the id itself if that is safe on every file system. Otherwise
// it returns what is safe of the id, then "_" and some of its hash, which keeps
// apart ids that differ only in case.
func safeName(id string, hash [16]byte) string {
	name := strings.Trim(strings.Map(func(r rune) rune {
		switch {
		case r >= 'a' && r <= 'z', r >= '0' && r <= '9':
			return r
		case r >= 'A' && r <= 'Z':
			return r + 'a' - 'A'
		}
		return '-'
	}, id), "-")
	const longest = 40
	if name = name[:min(len(name), longest)]; name != id || isReserved(name) {
		name += "_" + string(hash[2:12])
	}
	return name
}

// isReserved knows the device names of Windows, and a server's default page.
func isReserved(name string) bool {
	switch name {
	case "", "con", "prn", "aux", "nul", "index":
		return true
	}
	return len(name) == 4 && (name[:3] == "com" || name[:3] == "lpt") && name[3] <= '9'
}

// letterName spells a letter in ASCII: "a" for A, "u10d" for Č.
func letterName(letter string) string {
	name := ""
	for _, r := range strings.ToLower(letter) {
		switch {
		case r >= 'a' && r <= 'z', r >= '0' && r <= '9':
			name += string(r)
		case r == '–':
			name += "-"
		default:
			name += "u" + strconv.FormatInt(int64(r), 16)
		}
	}
	return name
}
