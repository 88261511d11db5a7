package fieldnames

import "strings"

// undefinedKey names an indicator that is always blank, in any dialect.
const undefinedKey = "indicator.blank"

// fromHandoutKey returns the key of fields/ that means the same as a key of
// handout.toml, or "". The commonest names stay in that file, since users'
// copies and templates have them there.
func fromHandoutKey(key string) string {
	table, name, _ := strings.Cut(key, ".")
	switch {
	case key == undefinedKey:
		return key
	case table == "field" && len(name) == 1: // field.4, a block
		return "unimarc." + name + "XX.name"
	case table == "field" && len(name) == 2: // field.10, a family
		return "unimarc.X" + name + ".name"
	case table == "subfield" && (name == "7" || name == "8"): // these mean more in UNIMARC
		return "comarc.any." + name
	case table == "subfield" && len(name) == 1 && name <= "9":
		return "unimarc.any." + name
	case table == "subfield" && len(name) == 1:
		return "unimarc.access-point." + name
	case table == "subfield" && len(name) == 3: // subfield.10b: a family and a code
		return "unimarc.X" + name[:2] + "." + name[2:]
	case table == "indicator" && len(name) == 6: // indicator.10-2-0: a family, a position and a value
		return "unimarc.X" + name[:2] + ".ind" + strings.Replace(name[3:], " ", "blank", 1)
	}
	return ""
}
