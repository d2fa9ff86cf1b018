package truss_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/baselines/truss"
)

const n, slots = 5, 7

func TestAgainstAllSetsOfPairs(t *testing.T) {
	var bit [n][n]int
	count := 0
	for u := range n {
		for v := range u {
			bit[u][v], bit[v][u] = 1<<count, 1<<count
			count++
		}
	}
	rng := rand.New(rand.NewPCG(1, 1))
	found := 0
	for range 150 {
		e := &graph.Events{N: n, Slots: slots}
		var at [slots]int // the pairs of each slot
		for range rng.IntN(90) {
			u, v, slot := rng.Int32N(n), rng.Int32N(n), rng.Int32N(slots)
			e.Add(u, v, slot)
			at[slot] |= bit[u][v]
		}
		l, halves := 1+rng.IntN(3), 1+rng.IntN(3)
		holds := func(set, u, v int) bool {
			for first := range slots {
				sum := 0
				for last := first; last < slots; last++ {
					for w := range n {
						if tri := bit[u][v] | bit[u][w] | bit[v][w]; w != u && w != v && at[last]&set&tri == tri {
							sum++
						}
					}
					if last-first+1 >= l && 2*sum >= halves*(last-first+1) {
						return true
					}
				}
			}
			return false
		}
		want := 0
		for set := range 1 << count {
			ok := true
			for u := range n {
				for v := range u {
					ok = ok && (set&bit[u][v] == 0 || holds(set, u, v))
				}
			}
			if ok {
				want |= set
			}
		}
		pairs, err := truss.Bursty(t.Context(), graph.NewTemporal(e, 1), l, graph.Ratio{Num: int64(4 + halves), Den: 2})
		require.NoError(t, err)
		got := 0
		for _, p := range pairs {
			got |= bit[p[0]][p[1]]
		}
		require.Equal(t, want, got)
		found += min(got, 1)
	}
	require.Greater(t, found, 20)
}
