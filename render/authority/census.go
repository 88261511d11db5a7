package authority

// A Census counts the cataloguing languages and dialects of records, so that
// a run can choose its language. The zero Census is ready for use.
type Census struct {
	Languages map[string]int // by BCP 47 tag
	Dialects  map[Dialect]int
	// Withheld counts the fields that are private because they are local or
	// unknown, by tag, and likewise subfields, as in "400$X".
	Withheld map[string]int
	// Replaced counts the times that a later version took the place of a record. See [Options.Replace].
	Replaced int
}

// Count adds a record.
func (c *Census) Count(r *Record) { c.add(r, 1) }

// add counts a record with 1, or takes it back with -1.
func (c *Census) add(r *Record, count int) {
	if c.Languages == nil {
		c.Languages = map[string]int{}
		c.Dialects = map[Dialect]int{}
	}
	if r.Language != "" {
		addTo(c.Languages, r.Language, count)
	}
	addTo(c.Dialects, r.Dialect, count)
	for _, tag := range r.omitted.Unknown {
		if c.Withheld == nil {
			c.Withheld = map[string]int{}
		}
		addTo(c.Withheld, tag, count)
	}
}

func addTo[K comparable](counts map[K]int, key K, count int) {
	counts[key] += count
	if counts[key] == 0 {
		delete(counts, key)
	}
}
