package render

import "kazalka/render/authority"

// Entry is [Renderer.Entry] for record n of the list's file. It is faster, since the list
// has already punctuated and filed most of the record's headings.
func (l *List) Entry(n int, record *authority.Record) (*Entry, error) {
	var room [8]Line
	return l.renderer.entry(record, l.filed(n, record, room[:0]))
}

// filedLines are the lines of a record's heading and of each of its variants. Either may be missing.
type filedLines struct {
	heading  *Line
	variants []Line
}

// filed uses room for the lines. It gives no variants unless the list has them all, since it could not tell which are missing.
func (l *List) filed(n int, record *authority.Record, room []Line) (f filedLines) {
	if record.Status != "" { // the caller may have cut it down to a tombstone
		return f
	}
	end := uint32(len(l.blocks[n/blockRecords].lines))
	if next := n + 1; next%blockRecords != 0 && next < len(l.headings) {
		end = l.headings[next]
	}
	for p := (place{int32(n), l.headings[n]}); p.offset < end; {
		var line Line
		if p.offset = l.unpack(p, &line); len(room) == 0 || line.Role == Variant || line.Role == Suppressed {
			room = append(room, line)
		}
	}
	if !room[0].mayBeShortened() {
		f.heading = &room[0]
	}
	if len(room[1:]) == len(record.Variants) {
		f.variants = room[1:]
	}
	return f
}
