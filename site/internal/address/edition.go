package address

// An Edition is the pages of a site in one language.
type Edition struct {
	Layout Layout
	Folder string // "" for the first language, which lies at the site's root; otherwise as "en/"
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
func (e Edition) PacksInAFolder() int {
	if e.IsFirst() {
		return 8
	}
	return 2
}

// Append appends a record's address from the edition's root. Its folder is one of 1,024, by a hash of the id.
func (e Edition) Append(dst []byte, id string) []byte {
	hash := Digest(id)
	return e.appendJoined(dst, string(hash[:2]), SafeName(id, hash))
}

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
	pack := '0' + byte(int(ShortHash(name)>>16)%e.PacksInAFolder())
	return append(append(append(dst, pack), ".html"+packedAnchor...), name...)
}
