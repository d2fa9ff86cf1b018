package epasto

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestDensestAgainstEnumeration(t *testing.T) {
	const n = 9
	for _, eps := range []float64{0.01, 0.1, 1} {
		rng := rand.New(rand.NewPCG(7, 1))
		d := New(eps)
		var adj [n]uint
		density := func(set uint) float64 {
			arcs := 0
			for v := range n {
				arcs += int(set>>v&1) * bits.OnesCount(adj[v]&set)
			}
			return float64(arcs/2) / float64(max(1, bits.OnesCount(set)))
		}
		for step := range 3000 {
			u, v := rng.Int32N(n), rng.Int32N(n)
			// Alternate phases fill the graph and drain it.
			if (step/250%2 == 0) == (rng.IntN(20) > 0) {
				if d.Insert(u, v); u != v {
					adj[u], adj[v] = adj[u]|1<<v, adj[v]|1<<u
				}
			} else {
				d.Delete(u, v)
				adj[u], adj[v] = adj[u]&^(1<<v), adj[v]&^(1<<u)
			}
			best, set := 0.0, uint(0)
			for s := range uint(1 << n) {
				best = max(best, density(s))
			}
			for _, w := range d.Set() {
				set |= 1 << w
			}
			require.InDelta(t, density(set), d.Density().Float(), 1e-12)
			require.LessOrEqual(t, best, 2*math.Pow(1+eps, 6)*density(set))
			for w := range int32(d.g.N()) {
				up := int32(0)
				for _, a := range d.g.Arcs(w) {
					if d.level[a.To] >= d.level[w] {
						up++
					}
				}
				require.True(t, up == d.up[w] && up < d.tau(), "step %d, vertex %d", step, w)
			}
		}
	}
}
