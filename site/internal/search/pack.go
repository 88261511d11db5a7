package search

import (
	_ "embed" // for unpack.js
	"strconv"
	"strings"
	"unicode/utf8"

	"kazalka/site/internal/address"
	"kazalka/site/internal/quote"
)

// Unpacker is the script that turns a shard into rows. It must stand before a site's other scripts.
//
// It is no template, since the scripts of every release rely on it: a library that has edited
// one goes on using those of its release, and they all read the same rows.
//
//go:embed unpack.js
var Unpacker string

// A packer writes the records of a shard so that each word is spelt out once. The records that are
// listed under neighbouring words have most of their words in common.
type packer struct {
	addresses []byte // each ended by a space
	words     []byte // in the order in which they first occur, each ended by a space
	codes     []byte // a character for each word of the records, and the marks between their fields
	starts    []int  // of each of the words, and of the next
	// latest has the number of the latest word with each hash. A word that another has displaced is just
	// spelt out again. This is much quicker than a map, which the index would ask for every word it writes.
	latest [1 << 15]uint16
	data   []byte
}

// The characters of codes. unpack.js has the same.
const (
	recordMark = ';'
	fieldMark  = ','
	newWord    = '+' // the next of the words
	firstCode  = ']' // the first of the words once more; each next character is the next word
	lastCode   = 0xd7ff
)

// unpackCall is the function of unpack.js that each shard calls.
const unpackCall = "kazalkaRows("

// pack returns a shard as a call of the unpacker. The result lasts until the next call.
func (p *packer) pack(s *shardRecords) []byte {
	p.addresses = p.addresses[:0]
	p.words = p.words[:0]
	p.codes = p.codes[:0]
	p.starts = append(p.starts[:0], 0)
	clear(p.latest[:])
	for i := range s.records {
		p.addRecord(&s.records[i])
	}

	data := append(p.data[:0], unpackCall+`{"addresses":"`...)
	data = append(data, p.addresses...) // these and the codes have nothing to escape
	data = append(data, `","codes":"`...)
	data = append(data, p.codes...)
	data = append(data, `","words":`...)
	data = quote.Append(data, string(p.words))
	data = append(data, `,"cutWords":`...)
	data = quote.Append(data, strings.Join(s.cutWords, " "))
	p.data = append(data, "})"...)
	return p.data
}

// addRecord adds the fields in the order in which unpack.js reads them.
func (p *packer) addRecord(r *shardRecord) {
	folder, name := address.Split(r.address)
	p.addresses = append(p.addresses, folder...)
	p.addresses = append(p.addresses, name...)
	p.addresses = append(p.addresses, ' ')

	p.codes = append(p.codes, recordMark)
	p.addField(string(r.entity), strconv.Itoa(int(r.weight)), r.heading.Lang)
	p.addField(shortened(r.heading.Heading, longestText))
	p.addField(r.description)
	for _, form := range r.forms {
		p.addField(strconv.Itoa(int(form.role)), form.langOrScheme)
		if form.role == idRole && form.text == name {
			p.addField() // the address has it
		} else {
			p.addField(shortened(form.text, longestText))
		}
	}
}

// addField adds a field that has some values. Only the last may be empty, or have spaces.
func (p *packer) addField(values ...string) {
	p.codes = append(p.codes, fieldMark)
	for _, value := range values {
		start := 0
		hash := uint32(0)
		for i := range len(value) {
			if value[i] != ' ' {
				hash = hash*31 + uint32(value[i])
				continue
			}
			p.addWord(value[start:i], hash)
			start = i + 1
			hash = 0
		}
		if value != "" {
			p.addWord(value[start:], hash)
		}
	}
}

func (p *packer) addWord(word string, hash uint32) {
	latest := &p.latest[hash%uint32(len(p.latest))]
	if number := int(*latest); number < p.countWords() && string(p.word(number)) == word {
		p.codes = utf8.AppendRune(p.codes, firstCode+rune(number))
		return
	}
	// In a shard with more different words than codes, the further ones are spelt out each time.
	if p.countWords() <= lastCode-firstCode {
		*latest = uint16(p.countWords())
	}
	p.codes = append(p.codes, newWord)
	p.words = append(p.words, word...)
	p.words = append(p.words, ' ')
	p.starts = append(p.starts, len(p.words))
}

func (p *packer) countWords() int { return len(p.starts) - 1 }

func (p *packer) word(number int) []byte { return p.words[p.starts[number] : p.starts[number+1]-1] }
