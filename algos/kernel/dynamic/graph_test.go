package dynamic

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestGraphAgreesWithMatrix(t *testing.T) {
	const n = 12
	rng := rand.New(rand.NewPCG(1, 2))
	var g Graph
	var has [n][n]bool
	require.False(t, g.Delete(3, 4))
	g.Grow(n)
	for range 2000 {
		u, v := rng.Int32N(n), rng.Int32N(n)
		if u == v {
			continue
		}
		require.Equal(t, has[u][v], g.Delete(u, v))
		if has[u][v] = !has[u][v] && rng.IntN(3) == 0; has[u][v] {
			g.Insert(u, v)
			g.Swap(u, 0, int32(g.Degree(u)-1))
		}
		has[v][u] = has[u][v]
		var got [n][n]bool
		arcs, active := 0, 0
		for x := range int32(n) {
			arcs, active = arcs+g.Degree(x), active+min(1, g.Degree(x))
			for i, a := range g.Arcs(x) {
				got[x][a.To] = g.Arcs(a.To)[a.Twin] == Arc{x, int32(i)}
			}
		}
		require.True(t, has == got && arcs == 2*g.M() && active == g.Active())
	}
}

func TestFormerHubReleasesItsMemory(t *testing.T) {
	var g Graph
	for v := range int32(1000) {
		g.Insert(0, v+1)
	}
	for v := range int32(999) {
		g.Delete(0, v+1)
	}
	require.LessOrEqual(t, cap(g.Arcs(0)), 16)
}
