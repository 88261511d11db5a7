// Package packed lays numbers and texts one after another in a string. Millions
// of values then take little memory, and give the garbage collector nothing to trace.
package packed

import "encoding/binary"

// AppendNumbers appends numbers as varints: one from 0 to 127 takes a byte.
func AppendNumbers(dst []byte, numbers ...int) []byte {
	for _, n := range numbers {
		dst = binary.AppendUvarint(dst, uint64(n))
	}
	return dst
}

// AppendText appends a text with its length.
func AppendText[T string | []byte](dst []byte, text T) []byte {
	return append(binary.AppendUvarint(dst, uint64(len(text))), text...)
}

// A Reader reads values in the order in which they were appended.
type Reader string

// Number reads a number. It is binary.Uvarint for a string: each byte holds
// seven bits, the lowest first, and its top bit says that another byte follows.
func (r *Reader) Number() int {
	const more = 0x80
	text := *r
	var n uint64
	for i := 0; ; i++ {
		n |= uint64(text[i]&^more) << uint(7*i)
		if text[i]&more == 0 {
			*r = text[i+1:]
			return int(n)
		}
	}
}

// Text reads a text without copying it.
func (r *Reader) Text() string {
	n := r.Number()
	text := (*r)[:n]
	*r = (*r)[n:]
	return string(text)
}
