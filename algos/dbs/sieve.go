package dbs

import (
	"math/bits"

	"github.com/burstbench/burstbench/algos/graph"
)

// sieve discards the vertices that cannot matter to Fast, before any index is built.
//
// Call a vertex cold if none of its edges gains weight faster than the pool's
// cut in any buffered snapshot. Its payoff is then at most the cut for all
// weights and intervals, so it neither belongs to a subgraph above the cut
// (Theorem 4) nor can it improve one.
type sieve struct {
	warm []uint64 // bits by vertex number, wrapped round; a clash only keeps too much
	kept [][]graph.Edge
}

// keep returns the snapshots without the cold vertices that are in no
// candidate. The result is valid until the next call.
func (s *sieve) keep(times []float64, snapshots [][]graph.Edge, p *pool) [][]graph.Edge {
	if p.cut == 0 {
		return snapshots
	}
	m := len(p.list)
	for _, edges := range snapshots {
		m += len(edges)
	}
	s.warm = zeros(s.warm, 1<<bits.Len(uint(m/4)))
	warm, mask := s.warm, uint32(len(s.warm)-1)
	mark := func(u int32) { warm[uint32(u)>>6&mask] |= 1 << (u & 63) }
	bit := func(u int32) uint64 { return warm[uint32(u)>>6&mask] >> (u & 63) & 1 }
	for _, c := range p.list {
		for _, u := range c.Vertices {
			mark(u)
		}
	}
	for i, edges := range snapshots {
		bar := p.cut * (times[i+1] - times[i]) * (1 - 2*tolerance)
		for _, e := range edges {
			if e.Weight > bar {
				mark(e.U)
				mark(e.V)
			}
		}
	}
	s.kept = resize(s.kept, len(snapshots))
	for i, edges := range snapshots {
		kept := s.kept[i][:0]
		for _, e := range edges {
			if bit(e.U)&bit(e.V) != 0 {
				kept = append(kept, e)
			}
		}
		s.kept[i] = kept
	}
	return s.kept
}
