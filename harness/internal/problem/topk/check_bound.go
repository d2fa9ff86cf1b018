package topk

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
)

// edgeWeight is the number of units into which an edge can be divided.
const edgeWeight = 1 << 20

// checkBound tests that no subgraph of g is denser than bound. That is so exactly
// if each edge can be shared between its ends with no vertex holding more (Hakimi, 1965).
func checkBound(ctx context.Context, g *graph.Static, bound float64) error {
	if !(bound >= 0) {
		return fmt.Errorf("the bound %g is not a density", bound)
	}
	bound = min(bound, float64(g.N()))
	if bound != math.Floor(bound) {
		bound += slack
	}
	s := newSharing(g, int64(math.Ceil(bound*edgeWeight)))
	for v := range int32(g.N()) {
		for s.load[v] > s.limit {
			if err := ctx.Err(); err != nil {
				return err
			}
			if !s.shift(v) {
				return fmt.Errorf("a subgraph of %d vertices is denser than the bound %.6g", len(s.queue), bound)
			}
		}
	}
	return nil
}

// sharing divides each edge between its ends.
type sharing struct {
	g     *graph.Static
	limit int64
	load  []int64
	held  []int32 // by arc: its tail's share of the edge

	queue, parent []int32 // of the search; a parent is stored plus one
}

// newSharing first lets each vertex that can afford it take all its remaining
// edges, which settles most of a graph. The others go to the lighter end.
func newSharing(g *graph.Static, limit int64) *sharing {
	n := int32(g.N())
	s := &sharing{g: g, limit: limit, load: make([]int64, n), held: make([]int32, 2*g.M()), parent: make([]int32, n)}
	afford, left, settled := int(limit/edgeWeight), make([]int, n), make([]bool, n)
	var ready []int32
	for v := range n {
		if left[v] = g.Degree(v); left[v] <= afford {
			ready = append(ready, v)
		}
	}
	for i := 0; i < len(ready); i++ {
		v := ready[i]
		settled[v] = true
		for _, w := range g.Neighbors(v) {
			if left[w]--; left[w] == afford {
				ready = append(ready, w)
			}
		}
	}
	// Settled vertices hold no arc, and no arc to them is held, so searches pass them by.
	for u := range n {
		for i, v := range g.Neighbors(u) {
			switch {
			case u > v || settled[u] || settled[v]:
			case s.load[u] <= s.load[v]:
				s.held[g.Offset(u)+i], s.load[u] = edgeWeight, s.load[u]+edgeWeight
			default:
				*s.share(v, u), s.load[v] = edgeWeight, s.load[v]+edgeWeight
			}
		}
	}
	return s
}

func (s *sharing) share(u, v int32) *int32 {
	i, _ := slices.BinarySearch(s.g.Neighbors(u), v)
	return &s.held[s.g.Offset(u)+i]
}

// shift passes load from root along a shortest path to a vertex with room. If
// there is none, the queue is a set that holds more than the limit allows.
func (s *sharing) shift(root int32) bool {
	for _, v := range s.queue {
		s.parent[v] = 0
	}
	s.queue, s.parent[root] = append(s.queue[:0], root), root+1
	for i := 0; i < len(s.queue); i++ {
		u := s.queue[i]
		for j, v := range s.g.Neighbors(u) {
			if s.held[s.g.Offset(u)+j] == 0 || s.parent[v] != 0 {
				continue
			}
			if s.queue, s.parent[v] = append(s.queue, v), u+1; s.load[v] < s.limit {
				s.pass(root, v)
				return true
			}
		}
	}
	return false
}

func (s *sharing) pass(root, end int32) {
	amount := min(s.load[root]-s.limit, s.limit-s.load[end])
	for v := end; v != root; v = s.parent[v] - 1 {
		amount = min(amount, int64(*s.share(s.parent[v]-1, v)))
	}
	for v := end; v != root; v = s.parent[v] - 1 {
		*s.share(s.parent[v]-1, v) -= int32(amount)
		*s.share(v, s.parent[v]-1) += int32(amount)
	}
	s.load[root], s.load[end] = s.load[root]-amount, s.load[end]+amount
}
