package densest

import (
	"context"
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/internal/balance"
)

// Exact returns the largest densest subgraph of g, which is the union of all
// densest subgraphs. It peels to the core that must hold the answer and then
// takes Goldberg's minimum cuts (1984), in integers, on a shrinking graph. Each
// cut is at the density of the last, where Goldberg bisects. Space is linear.
func Exact(ctx context.Context, g *graph.Static) (Subgraph, error) {
	start, err := Peel(ctx, g)
	if err != nil {
		return Subgraph{}, err
	}
	least := int(start.Density.Num / start.Density.Den)
	var edges []balance.Edge
	for u := range int32(g.N()) {
		if g.Degree(u) < least {
			continue
		}
		for _, v := range g.Neighbors(u) {
			if u < v && g.Degree(v) >= least {
				edges = append(edges, balance.Edge{U: u, V: v, Count: 1})
			}
		}
	}
	var s balance.Solver
	s.Load(g.N(), edges)
	return solve(ctx, &s, start.Density)
}

// ExactMulti is [Exact] for the multigraph on n vertices in which u[i]-v[i]
// counts count[i] times, or once if count is nil. A pair may be listed several
// times, and its counts add up. Loops and counts below 1 are dropped. The sum of
// the counts times n must be below 2⁶¹.
func ExactMulti(ctx context.Context, n int, u, v, count []int32) (Subgraph, error) {
	edges := make([]balance.Edge, 0, len(u))
	for i := range u {
		e := balance.Edge{U: u[i], V: v[i], Count: 1}
		if count != nil {
			e.Count = count[i]
		}
		if e.U != e.V && e.Count > 0 {
			edges = append(edges, e)
		}
	}
	var s balance.Solver
	s.Load(n, edges)
	return solve(ctx, &s, s.Estimate())
}

func solve(ctx context.Context, s *balance.Solver, known graph.Ratio) (Subgraph, error) {
	if err := s.Densest(ctx, known); err != nil {
		return Subgraph{}, err
	}
	return Subgraph{slices.Sorted(slices.Values(s.Vertices())), s.Density()}, nil
}
