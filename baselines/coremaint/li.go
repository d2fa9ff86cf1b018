package coremaint

import (
	"context"

	"github.com/burstbench/burstbench/algos/topk"
	"github.com/burstbench/burstbench/baselines/internal/batch"
)

// NewLi returns RL: the colour, recolour and update algorithm of Li, Yu and Mao
// (TKDE 2014), with pruning by X on both kinds of update and by Y on deletion.
// Recolouring sweeps until nothing changes, as published, so it is quadratic at worst.
func NewLi(ctx context.Context, k, batchSize int) topk.Batched {
	return batch.New(engine{&li{}, ctx}, k, batchSize)
}

// li marks the coloured vertices with the clock, and the others that it has met with one less.
type li struct {
	cores
	coloured []int32
}

func (l *li) Insert(u, v int32) {
	l.insert(u, v)
	if l.core[v] < l.core[u] {
		u = v
	}
	c := l.core[u]
	l.clock += 2
	l.coloured = l.coloured[:0]
	visit := func(w int32) {
		if l.stamp[w] = l.clock - 1; l.atLeast(w, c) > c {
			l.colour(w)
		}
	}
	visit(u)
	for i := 0; i < len(l.coloured); i++ {
		for _, a := range l.g.Arcs(l.coloured[i]) {
			if l.core[a.To] == c && l.stamp[a.To] < l.clock-1 {
				visit(a.To)
			}
		}
	}
	l.recolour(c+1, func(w int32) bool { return l.core[w] > c || l.stamp[w] == l.clock })
	for _, w := range l.coloured {
		if l.stamp[w] == l.clock {
			l.core[w]++
		}
	}
}

func (l *li) Delete(u, v int32) {
	l.g.Delete(u, v)
	c := min(l.core[u], l.core[v])
	l.clock += 2
	l.coloured = l.coloured[:0]
	for _, w := range [2]int32{u, v} {
		if l.core[w] == c && l.atLeast(w, c) < c {
			l.colour(w)
		}
	}
	for i := 0; i < len(l.coloured); i++ {
		w := l.coloured[i]
		if l.atLeast(w, c+1) >= c {
			continue
		}
		for _, a := range l.g.Arcs(w) {
			if l.core[a.To] == c && l.stamp[a.To] != l.clock {
				l.colour(a.To)
			}
		}
	}
	// A vertex that pruning kept the search from cannot fall, so it counts as coloured.
	l.recolour(c, func(w int32) bool { return l.core[w] >= c && l.stamp[w] != l.clock-1 })
	for _, w := range l.coloured {
		if l.stamp[w] != l.clock {
			l.core[w]--
		}
	}
}

func (l *li) colour(w int32) {
	l.stamp[w] = l.clock
	l.coloured = append(l.coloured, w)
}

// recolour uncolours vertices with fewer than need supporting neighbours.
func (l *li) recolour(need int32, supports func(int32) bool) {
	for changed := true; changed; {
		changed = false
		for _, w := range l.coloured {
			if l.stamp[w] != l.clock {
				continue
			}
			n := int32(0)
			for _, a := range l.g.Arcs(w) {
				if supports(a.To) {
					if n++; n == need {
						break
					}
				}
			}
			if n < need {
				l.stamp[w], changed = l.clock-1, true
			}
		}
	}
}
