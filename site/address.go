package site

import (
	"crypto/sha256"
	"encoding/base32"
	"strconv"
	"strings"
)

// toRoot leads up from records/xx/ and from browse/xx/ alike.
const toRoot = "../../"

var lowerBase32 = base32.NewEncoding("abcdefghijklmnopqrstuvwxyz234567").WithPadding(base32.NoPadding)

func digest(text string) string {
	sum := sha256.Sum256([]byte(text))
	return lowerBase32.EncodeToString(sum[:10])
}

// recordPath returns a record's address, less its ending. Libraries publish
// these addresses, so this function must never change.
//
// The folder is one of 1,024, by a hash of the id. The name is the id itself if
// that is safe on every file system. Otherwise it is what is safe of the id,
// then "_" and more of the hash, which keeps apart ids that differ only in case.
func recordPath(id string) string {
	hash := digest(id)
	return "records/" + hash[:2] + "/" + safeName(id, hash)
}

func safeName(id, hash string) string {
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
		name += "_" + hash[2:12]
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
