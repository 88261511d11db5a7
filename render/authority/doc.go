// Package authority knows what the fields of COMARC/A, UNIMARC/A and MARC 21
// authority records mean. It turns a MARC record into a heading with its
// tracings and notes, links the records of a file, files headings in a
// language's order, and checks records. It prints nothing.
//
// [Load] reads whole files; [Records] streams them in constant memory.
package authority
