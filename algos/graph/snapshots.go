package graph

import (
	"cmp"
	"slices"

	"github.com/burstbench/burstbench/algos/internal/par"
)

// Edge is a weighted edge.
type Edge struct {
	U, V   int32
	Weight float64
}

// Snapshots is a weighted temporal graph, stored by slot. The weight of a pair
// in a slot is the sum over its rows.
type Snapshots struct {
	n     int
	start []int
	edges []Edge
}

// NewSnapshots builds the snapshots of e on the given number of threads (0 for all cores).
func NewSnapshots(e *Events, threads int) *Snapshots {
	start := e.slotStarts()
	next := slices.Clone(start)
	edges := make([]Edge, e.Len())
	for i, t := range e.Slot {
		w := 1.0
		if e.Weight != nil {
			w = e.Weight[i]
		}
		edges[next[t]] = Edge{min(e.U[i], e.V[i]), max(e.U[i], e.V[i]), w}
		next[t]++
	}
	key := func(x Edge) int64 { return int64(x.U)<<32 | int64(x.V) }
	par.For(e.Slots, 1+e.Slots/256, threads, func(_, lo, hi int) {
		for t := lo; t < hi; t++ {
			slices.SortFunc(edges[start[t]:start[t+1]], func(a, b Edge) int { return cmp.Compare(key(a), key(b)) })
		}
	})
	lo, end := 0, 0
	for t := range e.Slots {
		for _, x := range edges[lo:start[t+1]] {
			if end > start[t] && key(edges[end-1]) == key(x) {
				edges[end-1].Weight += x.Weight
				continue
			}
			edges[end] = x
			end++
		}
		lo, start[t+1] = start[t+1], end
	}
	return &Snapshots{n: e.N, start: start, edges: edges[:end]}
}

// N returns the number of vertices.
func (g *Snapshots) N() int { return g.n }

// M returns the number of distinct (pair, slot) combinations.
func (g *Snapshots) M() int { return len(g.edges) }

// Slots returns the number of slots, empty ones included.
func (g *Snapshots) Slots() int { return len(g.start) - 1 }

// At returns the distinct edges of a slot, with U < V, ordered by U and then V.
func (g *Snapshots) At(slot int) []Edge { return g.edges[g.start[slot]:g.start[slot+1]] }
