// Package packed lays numbers and texts one after another in a string. Millions
// of values then take little memory, and give the garbage collector nothing to trace.
package packed

import "encoding/binary"

// AppendNumbers appends numbers, of which small ones take a byte.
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

// Number reads a number.
func (r *Reader) Number() int {
	var n uint64
	for i, text := 0, *r; ; i++ {
		if n |= uint64(text[i]&0x7f) << (7 * i & 63); text[i] < 0x80 {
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
