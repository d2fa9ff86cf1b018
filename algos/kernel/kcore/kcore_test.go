package kcore_test

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/kernel/kcore"
)

func TestAgainstAllSubsets(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		n := 1 + rng.Int32N(8)
		var us, vs []int32
		for range rng.IntN(30) {
			us, vs = append(us, rng.Int32N(n)), append(vs, rng.Int32N(n))
		}
		g := graph.NewStatic(int(n), us, vs)
		want := make([]int32, n)
		for set := range 1 << n {
			least := n
			for v := range n {
				d := int32(0)
				for _, u := range g.Neighbors(v) {
					d += int32(set >> u & 1)
				}
				if set>>v&1 == 1 {
					least = min(least, d)
				}
			}
			for v := range n {
				if set>>v&1 == 1 {
					want[v] = max(want[v], least)
				}
			}
		}
		require.Equal(t, want, kcore.Numbers(g))
		for k := range n {
			for v, in := range kcore.Members(g, int(k)) {
				require.Equal(t, want[v] >= k, in)
			}
		}
	}
}
