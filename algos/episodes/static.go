package episodes

import (
	"context"
	"errors"
	"math"
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/kernel/densest"
)

// StaticGreedy returns k subgraphs of g, in the order found, that may overlap or
// repeat, for Problem 3: the greatest total density plus cover. It is Algorithm
// 3, each step of which peels the complete graph R of section 4.1 by weighted
// degree. Vertices without an edge are left out, and a graph without edges gives none.
//
// R is never built. Within a set S, the degree of v in R is its degree in g, plus
// |S|λδ(v), plus a term that is the same for all v. Vertices with equal δ thus
// keep the order of their plain degrees, and there are at most k values of δ.
// A step takes O(m + kn) time where the paper's takes O(n²).
func StaticGreedy(ctx context.Context, g *graph.Static, k int, cover Cover) ([]densest.Subgraph, error) {
	if err := errors.Join(checkK(k), cover.check()); err != nil || g.M() == 0 {
		return nil, err
	}
	var found []densest.Subgraph
	covered := make([]int32, g.N())
	for range k {
		s, err := peelCovering(ctx, g, cover, covered)
		if err != nil {
			return nil, err
		}
		for _, v := range s.Vertices {
			covered[v]++
		}
		found = append(found, s)
	}
	return found, nil
}

// A class is the vertices with one gain, in buckets by degree. A vertex is
// listed again each time its degree falls, and its old entries are skipped.
type class struct {
	gain    float64
	buckets [][]int32
	least   int32 // no lower bucket has an entry
}

func (c *class) push(v, degree int32) {
	for int(degree) >= len(c.buckets) {
		c.buckets = append(c.buckets, nil)
	}
	c.buckets[degree], c.least = append(c.buckets[degree], v), min(c.least, degree)
}

// top returns a vertex of least degree, or -1.
func (c *class) top(degree []int32) int32 {
	for ; int(c.least) < len(c.buckets); c.least++ {
		for b := &c.buckets[c.least]; len(*b) > 0; *b = (*b)[:len(*b)-1] {
			if v := (*b)[len(*b)-1]; degree[v] == c.least {
				return v
			}
		}
	}
	return -1
}

// peelCovering returns the set with the best χ (equation 4) on the way down.
func peelCovering(ctx context.Context, g *graph.Static, cover Cover, covered []int32) (densest.Subgraph, error) {
	counts := slices.Compact(slices.Sorted(slices.Values(covered)))
	classes := make([]class, len(counts))
	classOf, degree := make([]*class, g.N()), make([]int32, g.N()) // degree -1 once removed
	size, edges, gain := 0, int64(g.M()), 0.0
	for v := range int32(g.N()) {
		if degree[v] = int32(g.Degree(v)); degree[v] > 0 {
			i, _ := slices.BinarySearch(counts, covered[v])
			c := &classes[i]
			classOf[v], c.gain = c, cover.gain(covered[v])
			c.push(v, degree[v])
			size, gain = size+1, gain+c.gain
		}
	}
	order := make([]int32, 0, size)
	var best graph.Ratio
	for bestValue := -1.0; size > 0; size-- {
		if len(order)%4096 == 0 && ctx.Err() != nil {
			return densest.Subgraph{}, ctx.Err()
		}
		if x := float64(edges)/float64(size) + gain; x > bestValue {
			bestValue, best = x, graph.Ratio{Num: edges, Den: int64(size)}
		}
		v, least := int32(-1), math.Inf(1)
		for i := range classes {
			c := &classes[i]
			if top := c.top(degree); top >= 0 && float64(c.least)+float64(size)*c.gain < least {
				v, least = top, float64(c.least)+float64(size)*c.gain
			}
		}
		order, edges, gain = append(order, v), edges-int64(degree[v]), gain-classOf[v].gain
		degree[v] = -1
		for _, w := range g.Neighbors(v) {
			if degree[w] > 0 {
				degree[w]--
				classOf[w].push(w, degree[w])
			}
		}
	}
	vertices := slices.Clone(order[len(order)-int(best.Den):])
	slices.Sort(vertices)
	return densest.Subgraph{Vertices: vertices, Density: best}, nil
}
