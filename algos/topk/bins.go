package topk

import "github.com/burstbench/burstbench/algos/kernel/dynamic"

// bins keeps the vertices sorted by a count that moves one step at a time.
type bins struct {
	at      []binned
	order   []int32 // by falling count
	atLeast []int32 // for c ≥ 1, how many vertices have a count of c or more
}

type binned struct{ count, pos int32 }

func (b *bins) grow(n int) {
	for v := int32(len(b.at)); int(v) < n; v++ {
		b.at, b.order = dynamic.Extend(b.at, int(v)+1, binned{0, v}), dynamic.Extend(b.order, int(v)+1, v)
	}
}

func (b *bins) of(v int32) int32 { return b.at[v].count }

func (b *bins) max() int32 {
	if len(b.order) == 0 {
		return 0
	}
	return b.of(b.order[0])
}

// from returns, borrowed, the vertices with a count of c ≥ 1 or more, highest first.
func (b *bins) from(c int32) []int32 {
	if int(c) >= len(b.atLeast) {
		return nil
	}
	return b.order[:b.atLeast[c]]
}

func (b *bins) inc(v int32) {
	b.at[v].count++
	c := b.of(v)
	for int(c) >= len(b.atLeast) {
		b.atLeast = append(b.atLeast, 0)
	}
	b.place(v, b.atLeast[c])
	b.atLeast[c]++
}

func (b *bins) dec(v int32) {
	c := b.of(v)
	b.at[v].count--
	b.atLeast[c]--
	b.place(v, b.atLeast[c])
}

func (b *bins) place(v, pos int32) {
	w, old := b.order[pos], b.at[v].pos
	b.order[old], b.at[w].pos = w, old
	b.order[pos], b.at[v].pos = v, pos
}
