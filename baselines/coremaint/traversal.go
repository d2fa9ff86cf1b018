package coremaint

import (
	"context"

	"github.com/burstbench/burstbench/algos/kernel/dynamic"
	"github.com/burstbench/burstbench/algos/topk"
	"github.com/burstbench/burstbench/baselines/internal/batch"
)

// NewTraversal returns TR: the traversal algorithm of Sarıyüce, Gedik,
// Jacques-Silva, Wu and Çatalyürek (PVLDB 2013).
func NewTraversal(ctx context.Context, k, batchSize int) topk.Batched {
	return batch.New(engine{&traversal{}, ctx}, k, batchSize)
}

type traversal struct {
	cores
	mcd []int32 // neighbours with the same or a higher core number
	pcd []int32 // those of them that are higher, or have an mcd above their core number
	cd  []int32 // scratch count, valid if the stamp is at least clock-touched

	stack, evicting, moved []int32
}

// How far an insertion has got with a vertex, as the distance of its stamp from the clock.
const (
	evicted = iota
	visited
	touched
)

func (t *traversal) Insert(u, v int32) {
	t.insert(u, v)
	n := t.g.N()
	t.mcd, t.pcd, t.cd = dynamic.Extend(t.mcd, n, 0), dynamic.Extend(t.pcd, n, 0), dynamic.Extend(t.cd, n, 0)
	t.countPure(u, v, 1)
	t.countMax(u, v, 1)
	if t.core[v] < t.core[u] {
		u = v
	}
	c := t.core[u]
	t.clock += touched + 1
	t.stack, t.moved = t.stack[:0], t.moved[:0]
	t.visit(u)
	for len(t.stack) > 0 {
		x := t.stack[len(t.stack)-1]
		t.stack = t.stack[:len(t.stack)-1]
		if t.cd[x] <= c {
			t.evict(x, c)
			continue
		}
		for _, a := range t.g.Arcs(x) {
			if w := a.To; t.core[w] == c && t.mcd[w] > c && t.stamp[w] < t.clock-visited {
				t.visit(w)
			}
		}
	}
	for _, w := range t.moved {
		if t.stamp[w] == t.clock-visited {
			t.setCore(w, c+1)
		}
	}
}

func (t *traversal) touch(w int32) {
	if t.stamp[w] < t.clock-touched {
		t.stamp[w], t.cd[w] = t.clock-touched, 0
	}
}

func (t *traversal) visit(w int32) {
	t.touch(w)
	t.stamp[w] = t.clock - visited
	t.cd[w] += t.pcd[w]
	t.stack, t.moved = append(t.stack, w), append(t.moved, w)
}

func (t *traversal) evict(x, c int32) {
	if t.stamp[x] == t.clock-evicted {
		return
	}
	t.stamp[x], t.evicting = t.clock-evicted, append(t.evicting[:0], x)
	for i := 0; i < len(t.evicting); i++ {
		for _, a := range t.g.Arcs(t.evicting[i]) {
			if w := a.To; t.core[w] == c {
				t.touch(w)
				if t.cd[w]--; t.cd[w] == c && t.stamp[w] != t.clock-evicted {
					t.stamp[w], t.evicting = t.clock-evicted, append(t.evicting, w)
				}
			}
		}
	}
}

func (t *traversal) Delete(u, v int32) {
	t.countPure(u, v, -1)
	t.g.Delete(u, v)
	t.countMax(u, v, -1)
	c := min(t.core[u], t.core[v])
	// setCore keeps mcd current, so it serves as the paper's cd.
	t.stack = append(t.stack[:0], u, v)
	for len(t.stack) > 0 {
		x := t.stack[len(t.stack)-1]
		t.stack = t.stack[:len(t.stack)-1]
		if t.core[x] != c || t.mcd[x] >= c {
			continue
		}
		t.setCore(x, c-1)
		for _, a := range t.g.Arcs(x) {
			if t.core[a.To] == c && t.mcd[a.To] == c-1 {
				t.stack = append(t.stack, a.To)
			}
		}
	}
}

// pure returns 1 if w counts toward the pcd of its neighbour v, and otherwise 0.
func (t *traversal) pure(v, w int32) int32 {
	if t.core[w] > t.core[v] || t.core[w] == t.core[v] && t.mcd[w] > t.core[w] {
		return 1
	}
	return 0
}

func (t *traversal) countPure(u, v, by int32) {
	t.pcd[u] += by * t.pure(u, v)
	t.pcd[v] += by * t.pure(v, u)
}

func (t *traversal) countMax(u, v, by int32) {
	if t.core[v] >= t.core[u] {
		t.addMax(u, by)
	}
	if t.core[u] >= t.core[v] {
		t.addMax(v, by)
	}
}

// addMax moves the mcd of v by one, and its neighbours' pcd if it crosses v's core number.
func (t *traversal) addMax(v, by int32) {
	c, was := t.core[v], t.mcd[v]
	if t.mcd[v] += by; (was > c) == (t.mcd[v] > c) {
		return
	}
	for _, a := range t.g.Arcs(v) {
		if t.core[a.To] == c {
			t.pcd[a.To] += by
		}
	}
}

// setCore moves the core number of v by one and repairs the counters two hops around it.
func (t *traversal) setCore(v, c int32) {
	arcs, old := t.g.Arcs(v), t.core[v]
	for _, a := range arcs {
		t.countPure(v, a.To, -1)
	}
	t.core[v], t.mcd[v] = c, t.atLeast(v, c)
	for _, a := range arcs {
		t.countPure(v, a.To, 1)
	}
	for _, a := range arcs {
		if t.core[a.To] == max(old, c) {
			t.addMax(a.To, c-old)
		}
	}
}
