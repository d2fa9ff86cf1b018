package bumptree_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/algos/bumps"
	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/baselines/bumptree"
)

var methods = []bumptree.Method{bumptree.BFST, bumptree.RandomST, bumptree.SmartST, bumptree.PCST}

// If the graph is a tree and every vertex is queried at some time, the static
// bump is all of it, and so each baseline has to find the optimum.
func TestHuntIsExactOnQueriedTrees(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		n, slots := 1+rng.Int32N(10), 1+rng.Int32N(6)
		a, parent := bumps.Activity{N: int(n), Slots: int(slots)}, make([]int32, n)
		var child []int32
		for v := range n {
			parent[v], child = rng.Int32N(max(v, 1)), append(child, v)
			for range 1 + rng.IntN(5) {
				a.Vertex, a.Slot = append(a.Vertex, v), append(a.Slot, rng.Int32N(slots))
			}
		}
		states, err := bumps.NewStates(a, bumps.Query{})
		require.NoError(t, err)
		p := bumps.Problem{Graph: graph.NewStatic(int(n), parent, child), States: states, Alpha: graph.Ratio{Num: 1 + rng.Int64N(4), Den: 2}, Whole: rng.IntN(5) == 0}
		best := bruteForce(p, parent)
		for _, m := range methods {
			for _, shrinking := range []bool{false, true} {
				r, err := bumptree.Hunt(t.Context(), p, bumptree.Options{Method: m, Trees: 2, Shrinking: shrinking})
				require.NoError(t, err)
				require.GreaterOrEqual(t, r.UpperBound, best)
				var got float64
				for _, b := range r.Bumps {
					set := 0
					for _, v := range b.Vertices {
						set |= 1 << v
					}
					got = score(p, parent, set, b.First, b.Last)
					require.Equal(t, got, b.Discrepancy)
				}
				require.True(t, got == best || shrinking && got < best, "method %d: %v, not %v", m, got, best)
			}
		}
	}
}

// score returns a subtree's discrepancy, or 0 for a set that is no subtree.
func score(p bumps.Problem, parent []int32, set, first, last int) (d float64) {
	tops := 0
	for v, up := range parent {
		if set>>v&1 == 0 {
			continue
		}
		if v == 0 || set>>up&1 == 0 {
			tops++
		}
		d -= float64(last - first + 1)
		for _, t := range p.States.Of(int32(v)) {
			if first <= int(t) && int(t) <= last {
				d += 1 + p.Alpha.Float()
			}
		}
	}
	if tops != 1 {
		return 0
	}
	return d
}

func bruteForce(p bumps.Problem, parent []int32) (best float64) {
	m := p.States.Slots()
	for set := range 1 << len(parent) {
		for first := range m {
			for last := first; last < m; last++ {
				if !p.Whole || last-first+1 == m {
					best = max(best, score(p, parent, set, first, last))
				}
			}
		}
	}
	return best
}

func TestSmartTreesAvoidUnqueriedVertices(t *testing.T) {
	// Vertex 0 is the hub of a wheel, and only the rim is queried.
	g := graph.NewStatic(5, []int32{0, 0, 0, 0, 1, 2, 3}, []int32{1, 2, 3, 4, 2, 3, 4})
	states, err := bumps.NewStates(bumps.Activity{N: 5, Slots: 1, Vertex: []int32{1, 2, 3, 4}, Slot: make([]int32, 4)}, bumps.Query{})
	require.NoError(t, err)
	p := bumps.Problem{Graph: g, States: states}
	r, err := bumptree.Hunt(t.Context(), p, bumptree.Options{Method: bumptree.SmartST})
	require.NoError(t, err)
	require.Equal(t, []int32{1, 2, 3, 4}, r.Bumps[0].Vertices)

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, m := range methods {
		_, err = bumptree.Hunt(ctx, p, bumptree.Options{Method: m})
		require.ErrorIs(t, err, context.Canceled)
	}
}

func ExampleHunt() {
	// The path 0-1-2 is queried in slot 1, and vertex 0 in slot 3 too.
	path := graph.NewStatic(3, []int32{0, 1}, []int32{1, 2})
	states, _ := bumps.NewStates(bumps.Activity{N: 3, Slots: 4, Vertex: []int32{0, 1, 2, 0}, Slot: []int32{1, 1, 1, 3}}, bumps.Query{})
	for _, shrinking := range []bool{false, true} {
		r, _ := bumptree.Hunt(context.Background(), bumps.Problem{Graph: path, States: states}, bumptree.Options{Method: bumptree.PCST, Shrinking: shrinking})
		fmt.Println(r.Bumps[0].Vertices, r.Bumps[0].Discrepancy)
	}
	// Output:
	// [0 1 2] 3
	// [0] 1
}

func ExampleEventTree() {
	path := graph.NewStatic(4, []int32{0, 1, 2}, []int32{1, 2, 3})
	for _, lambda := range []float64{0.01, 0.1} {
		fmt.Println(bumptree.EventTree(context.Background(), path, []float64{90, 0, 50, 5}, lambda))
	}
	// Output:
	// [0] <nil>
	// [0 1 2] <nil>
}
