package table

import (
	"bytes"
	"hash/maphash"
	"math"
)

// Integer returns the value of a label that is a small integer as Go would print it.
func Integer[T string | []byte](label T) (int32, bool) {
	if len(label) == 0 || len(label) > 10 || label[0] == '0' && len(label) > 1 {
		return 0, false
	}
	var n int64
	for i := range len(label) {
		if !isDigit(label[i]) {
			return 0, false
		}
		n = n*10 + int64(label[i]-'0')
	}
	return int32(n), n <= math.MaxInt32
}

var seed = maphash.MakeSeed()

func hash(label []byte) uint32 { return uint32(maphash.Bytes(seed, label)) }

// words numbers distinct labels in order of appearance. It holds no pointer per label.
type words struct {
	text   []byte
	ends   []int64
	hashes []uint32
	cells  []uint64 // open addressing: hash<<32 | number+1
}

func (w *words) reset() {
	if len(w.ends) > 0 {
		clear(w.cells)
	}
	w.text, w.ends, w.hashes = w.text[:0], w.ends[:0], w.hashes[:0]
}

func (w *words) at(i int32) []byte {
	if i == 0 {
		return w.text[:w.ends[0]]
	}
	return w.text[w.ends[i-1]:w.ends[i]]
}

// add returns the number of a label whose hash is h.
func (w *words) add(label []byte, h uint32) int32 {
	if 2*len(w.ends) >= len(w.cells) {
		w.cells = make([]uint64, max(2*len(w.cells), 1024))
		for i, h := range w.hashes {
			at := int(h) & (len(w.cells) - 1)
			for w.cells[at] != 0 {
				at = (at + 1) & (len(w.cells) - 1)
			}
			w.cells[at] = uint64(h)<<32 | uint64(i+1)
		}
	}
	for at := int(h); ; at++ {
		cell := &w.cells[at&(len(w.cells)-1)]
		if *cell == 0 {
			w.text = append(w.text, label...)
			w.ends, w.hashes = append(w.ends, int64(len(w.text))), append(w.hashes, h)
			*cell = uint64(h)<<32 | uint64(len(w.ends))
		} else if uint32(*cell>>32) != h || !bytes.Equal(w.at(int32(*cell)-1), label) {
			continue
		}
		return int32(*cell) - 1
	}
}
