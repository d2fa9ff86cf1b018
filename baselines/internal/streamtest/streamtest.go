// Package streamtest checks top-k baselines on small random streams.
package streamtest

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/kernel/densest"
	"github.com/burstbench/burstbench/algos/topk"
)

// Greedy tests after every update that the sets are disjoint, their densities
// exact and the bound true. After every batch updates it also tests that the first
// is within factor of the densest, and that sets stop short of k only when no edge is left.
func Greedy(t *testing.T, batch int, factor float64, solver func(k int) topk.Solver) {
	t.Helper()
	for seed := range uint64(15) {
		rng := rand.New(rand.NewPCG(seed, 9))
		n, k := 5+rng.Int32N(25), 1+rng.IntN(4)
		w, err := topk.New[int32](topk.Options{K: k, Rows: 3 + rng.IntN(80), Solver: solver})
		require.NoError(t, err)
		for step := 1; step <= 200; step++ {
			u := rng.Int32N(1 + rng.Int32N(n))
			w.Add(u, (u+1+rng.Int32N(1+rng.Int32N(n-1)))%n)
			top, owner := w.Top(), make([]int, n)
			for i, s := range top {
				for _, v := range s.Vertices {
					require.Zero(t, owner[v], "seed %d, step %d: sets overlap", seed, step)
					owner[v] = i + 1
				}
			}
			var us, vs []int32
			edges, total := make([]int, len(top)+1), 0.0
			for u, v := range w.Edges {
				if us, vs = append(us, u), append(vs, v); owner[u] == owner[v] {
					edges[owner[u]]++
				}
			}
			for i, s := range top {
				require.Equal(t, edges[i+1], s.Edges)
				total += s.Density()
			}
			require.InDelta(t, total, w.Total(), 1e-9)
			best, err := densest.Exact(t.Context(), graph.NewStatic(int(n), us, vs))
			require.NoError(t, err)
			require.LessOrEqual(t, best.Density.Float(), w.Bound())
			if step%batch == 0 {
				require.LessOrEqual(t, best.Density.Float(), factor*top[0].Density())
				require.True(t, len(top) == k || len(top) < k && edges[0] == 0)
			}
		}
	}
}
