package address

import (
	"math/bits"
	"regexp"
	"strconv"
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

// PacksInAFolder returns how many packs each folder of records may have. A further language
// has fewer, or two of them would fill the 20,000 files of a free host.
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

// appendJoined appends the address of the record with a folder and a name.
// Its pack follows from the name alone, so that address.js can forward the addresses of the pages layout.
func (e Edition) appendJoined(dst []byte, folder, name string) []byte {
	dst = append(dst, "records/"...)
	dst = append(dst, folder...)
	dst = append(dst, '/')
	if e.Layout != Packed {
		dst = append(dst, name...)
		return append(dst, ".html"...)
	}
	pack := int(ShortHash(name)>>16) % e.PacksInAFolder()
	dst = strconv.AppendInt(dst, int64(pack), 10)
	dst = append(dst, ".html"+packedAnchor...)
	return append(dst, name...)
}

var packPath = regexp.MustCompile(`^records/[^/]{2}/[0-9]{1,4}\.html$`)

// IsPack reports whether a path from an edition's root is named as a pack is.
// In the pages layout, so is the page of a record whose id is a short number.
func IsPack(path string) bool { return packPath.MatchString(path) }
