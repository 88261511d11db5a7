package site

import "context"

// texts holds millions of short strings in a few long ones, which take half
// the memory and give the garbage collector nothing to trace.
type texts struct {
	blocks []string // of batchLines texts
	ends   []uint32 // of each text, in its block
}

// newTexts has appendText make each text. It asks a batch's texts in turn, with one batch to work in.
func newTexts(ctx context.Context, count int, appendText func(dst []byte, i int, g *batch) []byte) (*texts, error) {
	t := &texts{blocks: make([]string, (count+batchLines-1)/batchLines), ends: make([]uint32, count)}
	return t, inParallel(ctx, len(t.blocks), nil, func(block int) error {
		text, g := buffers.Get().(*[]byte), batches.Get().(*batch)
		defer buffers.Put(text)
		defer batches.Put(g)
		*text = (*text)[:0]
		for i := block * batchLines; i < min((block+1)*batchLines, count); i++ {
			*text = appendText(*text, i, g)
			t.ends[i] = uint32(len(*text))
		}
		t.blocks[block] = string(*text)
		return nil
	})
}

func (t *texts) at(i int) string {
	if i%batchLines == 0 {
		return t.blocks[i/batchLines][:t.ends[i]]
	}
	return t.blocks[i/batchLines][t.ends[i-1]:t.ends[i]]
}
