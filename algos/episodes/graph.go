package episodes

import (
	"math"

	"github.com/burstbench/burstbench/algos/graph"
)

// Graph is a temporal graph laid out for queries about intervals. It is
// read-only, so solvers may share one.
//
// Inside the package time runs over the slots that have an edge. Position p is
// the boundary before the p-th of them, and the span [a, b) lies between two positions.
type Graph struct {
	n     int
	rows  []row   // distinct (pair, slot) combinations, by slot and then in input order
	start []int32 // by position: the rows before it
	slot  []int32 // by position: the slot that follows it
}

// A row is its pair's first in the rows [lo, hi) if prev < lo, and its last if next ≥ hi.
type row struct{ u, v, prev, next int32 }

// NewGraph builds the graph of e, ignoring weights, in linear time. It panics
// if e has 2³¹ rows or more.
func NewGraph(e *graph.Events) *Graph {
	if e.Len() >= math.MaxInt32 {
		panic("episodes: too many rows")
	}
	e = e.InTimeOrder()
	pair, pairs := numberPairs(e)
	latest := make([]int32, pairs) // row + 1
	g := &Graph{n: e.N, rows: make([]row, 0, e.Len())}
	for i, t := range e.Slot {
		at := int32(len(g.rows))
		if i == 0 || t != e.Slot[i-1] {
			g.start, g.slot = append(g.start, at), append(g.slot, t)
		}
		prev := latest[pair[i]] - 1
		if prev >= g.start[len(g.start)-1] {
			continue
		}
		if prev >= 0 {
			g.rows[prev].next = at
		}
		latest[pair[i]] = at + 1
		g.rows = append(g.rows, row{e.U[i], e.V[i], prev, math.MaxInt32})
	}
	g.start = append(g.start, int32(len(g.rows)))
	return g
}

// numberPairs gives each row the number of its pair, by bucketing the rows on their lower end.
func numberPairs(e *graph.Events) (pair []int32, pairs int32) {
	next := make([]int32, e.N+1)
	for i, u := range e.U {
		next[min(u, e.V[i])+1]++
	}
	for v := range e.N {
		next[v+1] += next[v]
	}
	order := make([]int32, e.Len())
	for i, u := range e.U {
		low := min(u, e.V[i])
		order[next[low]] = int32(i)
		next[low]++
	}
	pair = make([]int32, e.Len())
	seen := make([]struct{ with, pair int32 }, e.N)
	for _, i := range order {
		low, high := min(e.U[i], e.V[i]), max(e.U[i], e.V[i])
		if seen[high].with != low+1 {
			seen[high].with, seen[high].pair = low+1, pairs
			pairs++
		}
		pair[i] = seen[high].pair
	}
	return pair, pairs
}

// N returns the number of vertices.
func (g *Graph) N() int { return g.n }

// M returns the number of distinct (pair, slot) combinations.
func (g *Graph) M() int { return len(g.rows) }

// end returns the last position.
func (g *Graph) end() int32 { return int32(len(g.slot)) }
