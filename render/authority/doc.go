// Package authority knows what the fields of COMARC/A, UNIMARC/A and MARC 21
// authority records mean. MARC records go in. Out come Records, each a heading
// with its tracings, notes and facts, and a File that links them. It prints nothing.
//
//   - [Load] and [Read] read whole files, and apply update files; [Records] and [Stream] need constant memory.
//   - [File.Record], [File.Find] and [File.Survivor] give a record by its number, its id or a cancelled number.
//   - [File.Check] finds faults in records, and in the links between them.
//   - [Privacy] changes what is public.
//   - An [Alphabet] files headings in a language's order.
package authority
