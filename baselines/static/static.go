// Package static holds the bursting-core paper's two baselines that ignore when
// edges happen. Both return vertices in rising order.
package static

import (
	"context"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/kernel/densest"
	"github.com/burstbench/burstbench/algos/kernel/kcore"
)

// KCore is KC: the k-core of the pairs that ever meet.
func KCore(g *graph.Temporal, k int) []int32 {
	var vertices []int32
	for v, in := range kcore.Members(g.Static(), k) {
		if in {
			vertices = append(vertices, int32(v))
		}
	}
	return vertices
}

// Densest is DS: the largest set with the most temporal edges for each vertex,
// found exactly. No set has a higher average density (AD).
func Densest(ctx context.Context, g *graph.Temporal) ([]int32, error) {
	us, vs := make([]int32, 0, g.M()), make([]int32, 0, g.M())
	for u := range int32(g.N()) {
		for _, c := range g.Contacts(u) {
			if u < c.Vertex() {
				us, vs = append(us, u), append(vs, c.Vertex())
			}
		}
	}
	best, err := densest.ExactMulti(ctx, g.N(), us, vs, nil)
	return best.Vertices, err
}
