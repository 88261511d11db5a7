package address

import (
	"math/bits"
	"strconv"
	"strings"
)

// How many packs a packed site has, unless it chooses more, and how many it may choose.
const (
	UsualPacks = 8 * Folders
	MostPacks  = 1024 * Folders
)

// IsNumberOfPacks reports whether a site may have that many: UsualPacks, or that doubled, up to MostPacks.
func IsNumberOfPacks(packs int) bool {
	return packs >= UsualPacks && packs <= MostPacks && bits.OnesCount(uint(packs)) == 1
}

// An Edition is the pages of a site in one language.
type Edition struct {
	Layout Layout
	Folder string // "" for the first language, which lies at the site's root; otherwise as "en/"
	Packs  int    // 0, unless the site has chosen more than UsualPacks
}

// IsFirst reports whether the edition is that of the first language, which holds what all share.
func (e Edition) IsFirst() bool { return e.Folder == "" }

// ToShared leads from the edition's root to the site's.
func (e Edition) ToShared() string {
	if e.IsFirst() {
		return ""
	}
	return "../"
}

// PacksInAFolder is fewer for further languages, or two of them would fill the 20,000 files of a free host.
// A site that chooses more packs has passed that limit anyway.
func (e Edition) PacksInAFolder() int {
	if e.Packs != 0 || e.IsFirst() {
		return max(e.Packs, UsualPacks) / Folders
	}
	return 2
}

// Append appends a record's address from the edition's root. Its folder is one of 1,024, by a hash of the id.
func (e Edition) Append(dst []byte, id string) []byte {
	hash := Digest(id)
	return e.appendJoined(dst, string(hash[:2]), SafeName(id, hash))
}

// Of returns what Append appends.
func (e Edition) Of(id string) string { return string(e.Append(nil, id)) }

// Translate returns the address in this edition of the record that has that address in another.
func (e Edition) Translate(address string) string {
	if e.Layout != Packed {
		return address
	}
	folder, name := Split(address)
	return string(e.appendJoined(nil, folder, name))
}

// appendJoined chooses a pack by the record's name in the pages layout, so that address.js can forward old links.
func (e Edition) appendJoined(dst []byte, folder, name string) []byte {
	dst = append(append(append(dst, "records/"...), folder...), '/')
	if e.Layout != Packed {
		return append(append(dst, name...), ".html"...)
	}
	dst = strconv.AppendInt(dst, int64(int(ShortHash(name)>>16)%e.PacksInAFolder()), 10)
	return append(append(dst, ".html"+packedAnchor...), name...)
}

// IsPack reports whether a path from an edition's root is named as a pack is. So is the page of a record with a short id.
func IsPack(path string) bool {
	if !strings.HasPrefix(path, "records/") || len(path) < len("records/xx/") || path[len("records/xx")] != '/' {
		return false
	}
	number, found := strings.CutSuffix(path[len("records/xx/"):], ".html")
	return found && number != "" && len(number) <= len("1023") && strings.Trim(number, "0123456789") == ""
}
