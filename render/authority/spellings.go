package authority

// spellings finds records by the hashes of their ids' further spellings. One that several records have finds none.
type spellings struct {
	single map[uint64]int32
	shared map[uint64]map[int32]bool
}

func newSpellings() spellings { return spellings{map[uint64]int32{}, map[uint64]map[int32]bool{}} }

func (s spellings) add(key uint64, n int32) {
	switch other, taken := s.single[key]; {
	case taken && other != n:
		delete(s.single, key)
		s.shared[key] = map[int32]bool{other: true, n: true}
	case s.shared[key] != nil:
		s.shared[key][n] = true
	default:
		s.single[key] = n
	}
}

func (s spellings) remove(key uint64, n int32) {
	if s.single[key] == n {
		delete(s.single, key)
	}
	if delete(s.shared[key], n); len(s.shared[key]) == 1 {
		for last := range s.shared[key] {
			s.single[key] = last
		}
		delete(s.shared, key)
	}
}
