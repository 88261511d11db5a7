// Package address says where each record and page of a site lies. A record's id goes in, and its path
// comes out. Libraries publish these addresses, so what an id gives must never change.
package address

import (
	"crypto/sha256"
	"encoding/base32"
	"fmt"
	"hash/fnv"
	"net/url"
	"strconv"
	"strings"
)

// ToRoot leads up from records/xx/ and from browse/xx/ alike.
const ToRoot = "../../"

// A Layout says how records are laid out in files.
type Layout string

// The layouts.
const (
	Pages  Layout = "pages"  // two files a record
	Packed Layout = "packed" // many records a file
)

// The pages at the site's root.
const (
	Home     = "index.html"
	Search   = "search.html"
	Recent   = "recent.html"
	Feed     = "feed.xml"
	NotFound = "404.html"
	SKOS     = "skos.html"
)

const (
	base32Digits = "abcdefghijklmnopqrstuvwxyz234567"
	packedAnchor = "#id-"
)

// Folders is how many folders hold the records.
const Folders = 32 * 32

// FolderNumber numbers the folders that Split returns, from 0 to Folders-1.
func FolderNumber(folder string) int {
	return strings.IndexByte(base32Digits, folder[0])*32 + strings.IndexByte(base32Digits, folder[1])
}

var lowerBase32 = base32.NewEncoding(base32Digits).WithPadding(base32.NoPadding)

// Digest returns a hash of the text in small letters and digits.
func Digest(text string) (digits [16]byte) {
	sum := sha256.Sum256([]byte(text))
	lowerBase32.Encode(digits[:], sum[:10])
	return digits
}

// Append appends a record's address in the first language of a site with the usual number of packs.
func (l Layout) Append(dst []byte, id string) []byte { return Edition{Layout: l}.Append(dst, id) }

// ShortHash is FNV-1a, which address.js also computes.
func ShortHash(text string) uint32 {
	h := fnv.New32a()
	_, _ = h.Write([]byte(text)) // a hash takes any bytes
	return h.Sum32()
}

// Split returns the folder and the name that a record has in both layouts.
func Split(address string) (folder, name string) {
	folder = address[len("records/"):len("records/xx")]
	file := address[len("records/xx/"):]
	if _, name, inPack := strings.Cut(file, packedAnchor); inPack {
		return folder, name
	}
	return folder, strings.TrimSuffix(file, ".html")
}

// SafeName returns the id itself if that is safe on every file system. Otherwise
// it returns what is safe of the id, then "_" and some of its hash, which keeps
// apart ids that differ only in case.
func SafeName(id string, hash [16]byte) string {
	const longest = 40
	name := strings.Trim(strings.Map(safeLetter, id), "-")
	name = name[:min(len(name), longest)]
	if name == id && !isReserved(name) {
		return name
	}
	return name + "_" + string(hash[2:12]) // the first two letters of the hash name the folder
}

func safeLetter(r rune) rune {
	switch {
	case r >= 'a' && r <= 'z', r >= '0' && r <= '9':
		return r
	case r >= 'A' && r <= 'Z':
		return r + 'a' - 'A'
	}
	return '-'
}

// isReserved knows the device names of Windows, and a server's default page.
func isReserved(name string) bool {
	switch name {
	case "", "con", "prn", "aux", "nul", "index":
		return true
	}
	startsAsPort := strings.HasPrefix(name, "com") || strings.HasPrefix(name, "lpt")
	return startsAsPort && len(name) == len("com1") && name[3] <= '9'
}

// LetterName spells a letter in ASCII: "a" for A, "u10d" for Č.
func LetterName(letter string) string {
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

// IsOnTheWeb reports whether a link is an http or https URL with a host.
func IsOnTheWeb(link string) bool {
	u, err := url.Parse(link)
	return err == nil && u.Host != "" && (u.Scheme == "http" || u.Scheme == "https")
}

// EscapeIRI encodes what Turtle and sitemaps forbid in an address.
func EscapeIRI(address string) string {
	var out []byte
	for _, c := range []byte(address) {
		isPrintableASCII := c > ' ' && c < 0x7f
		if !isPrintableASCII || strings.IndexByte("<>\"{}|^`\\", c) >= 0 {
			out = fmt.Appendf(out, "%%%02X", c)
		} else {
			out = append(out, c)
		}
	}
	return string(out)
}
