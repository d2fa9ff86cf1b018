package mwcs

import (
	"context"
	"math"
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/internal/minheap"
)

const far = math.MaxInt64 / 4

// reducer measures what a solution gives up, against the ascent's bound, by
// using a node: the costs left on a path from a root through it to a terminal.
type reducer struct {
	ascent
	from, to   []int64 // by node: from a root, and to a terminal
	heap       minheap.Heap[int64]
	near       []int32 // the nodes within the limit of a terminal
	out, after []int32 // lists of the arcs that leave each node, from 1
	place      []int32 // by node: its vertex in the graph being extracted, from 1
}

func filled[T any](s []T, n int, x T) []T {
	s = slices.Grow(s, max(0, n-len(s)))
	for len(s) < n {
		s = append(s, x)
	}
	return s
}

// measure sets from and to, as far as limit, for trees with one of the given
// roots. It gives up and returns false when the work reaches deadline or the context ends.
func (r *reducer) measure(ctx context.Context, roots []int32, bound, limit, deadline int64) bool {
	top := r.ranked[0] // if it is in a tree, it is the root
	r.to, r.heap, r.near = filled(r.to[:0], len(r.nodes), far), r.heap[:0], r.near[:0]
	r.out, r.after = filled(r.out[:0], len(r.nodes), 0), r.after[:0]
	for _, t := range r.terminals {
		r.to[t] = 0
		r.heap.Push(0, t)
	}
	for len(r.heap) > 0 {
		d, x := r.heap.Pop()
		if d > r.to[x] {
			continue
		}
		r.near = append(r.near, x)
		if x == top {
			continue
		}
		if r.work >= deadline || len(r.near)%256 == 0 && ctx.Err() != nil {
			return false
		}
		first, end := r.entering(x)
		r.to, r.out = filled(r.to, len(r.nodes), far), filled(r.out, len(r.nodes), 0)
		r.after = filled(r.after, len(r.arcs), 0)
		if len(roots) == 1 { // as in list
			if i := slices.IndexFunc(r.arcs[first:end], func(e arc) bool { return e.tail == roots[0] }); i >= 0 {
				first, end = first+int32(i), first+int32(i)+1
			}
		}
		for i := first; i < end; i++ {
			e := r.arcs[i]
			if d+e.cost > limit {
				continue
			}
			r.after[i], r.out[e.tail] = r.out[e.tail], i+1
			if d+e.cost < r.to[e.tail] {
				r.to[e.tail] = d + e.cost
				r.heap.Push(d+e.cost, e.tail)
			}
		}
	}
	r.from = filled(r.from[:0], len(r.nodes), far)
	for _, t := range roots {
		r.from[t] = bound - r.duals[t].asRoot
		r.heap.Push(r.from[t], t)
	}
	for len(r.heap) > 0 {
		d, x := r.heap.Pop()
		if d > r.from[x] {
			continue
		}
		for i := r.out[x]; i != 0; i = r.after[i-1] {
			r.work++
			e := r.arcs[i-1]
			if next := d + e.cost; next < r.from[e.head] && next+r.to[e.head] <= limit {
				r.from[e.head] = next
				r.heap.Push(next, e.head)
			}
		}
	}
	return true
}

// part is a problem whose vertices stand for sets of another's.
type part struct {
	problem
	weights []int64
	start   []int32
	members []int32
	prize   []int64 // by vertex: what the ascent left of it
	tight   []int32 // by vertex: how many of its arcs lie on paths that give up nothing
}

func (p *part) add(weight int64, must bool, members ...int32) int32 {
	if p.start == nil {
		p.start = []int32{0}
	}
	p.weights, p.must = append(p.weights, weight), append(p.must, must)
	p.members = append(p.members, members...)
	p.start = append(p.start, int32(len(p.members)))
	return int32(len(p.weights) - 1)
}

// finish derives the weight function and the seeds from weights and must.
func (p *part) finish() {
	weights := p.weights
	p.Weight, p.Seeds = func(v int32) int64 { return weights[v] }, nil
	for v, w := range weights {
		if w >= 0 || p.must[v] {
			p.Seeds = append(p.Seeds, int32(v))
		}
	}
}

// lift returns a solution in terms of the problem that p came from.
func (p *part) lift(s Solution) Solution {
	var vertices []int32
	for _, v := range s.Vertices {
		vertices = append(vertices, p.members[p.start[v]:p.start[v+1]]...)
	}
	s.Vertices = vertices
	return s
}

// extract returns the nodes that keep accepts as a problem, with the edges that join accepts.
func (r *reducer) extract(keep func(x int32) bool, join func(e arc) bool, root int32) *part {
	r.cover()
	p := new(part)
	r.place = filled(r.place[:0], len(r.nodes), 0)
	for x := int32(1); int(x) < len(r.nodes); x++ {
		if keep(x) {
			r.place[x] = 1 + p.add(r.nodes[x].weight, r.nodes[x].must, r.vertices(x)...)
			p.prize = append(p.prize, r.duals[x].prize)
		}
	}
	p.root, p.tight = r.place[root]-1, make([]int32, len(p.weights))
	var us, vs []int32
	for _, e := range r.arcs {
		if u, v := r.place[e.tail]-1, r.place[e.head]-1; u >= 0 && v >= 0 && join(e) {
			us, vs = append(us, u), append(vs, v)
			if r.from[e.tail]+e.cost+r.to[e.head] == 0 {
				p.tight[u]++
				p.tight[v]++
			}
		}
	}
	r.work += int64(len(r.arcs) + 4*len(us))
	p.Graph = graph.NewStatic(len(p.weights), us, vs)
	p.finish()
	return p
}

// explored returns what the ascent looked at, rooted at its most promising terminal.
func (r *reducer) explored() *part {
	bound, root := r.bound()
	r.measure(context.Background(), []int32{root}, bound, 0, far)
	return r.extract(func(x int32) bool { return r.nodes[x].open || r.nodes[x].terminal }, func(arc) bool { return true }, root)
}

// reduce returns a problem that has the same optimum if that is above cutoff,
// which is below the ascent's bound. It returns nil if it runs out of work or
// time, and possible is false if nothing can be above cutoff.
func (r *reducer) reduce(ctx context.Context, cutoff, deadline int64) (p *part, possible bool) {
	bound, _ := r.bound()
	limit := bound - cutoff - 1
	var roots []int32
	for _, t := range r.ranked {
		if r.duals[t].asRoot > cutoff {
			roots = append(roots, t)
		}
	}
	if !r.measure(ctx, roots, bound, limit, deadline) || ctx.Err() != nil {
		return nil, true
	}
	var root int32
	if len(roots) == 1 {
		root = roots[0]
	}
	useful := func(x int32) bool { return r.from[x]+r.to[x] <= limit }
	for _, t := range r.terminals {
		// Every possible root counts the prize of a terminal ranked after the last of them.
		c := &r.nodes[t]
		counted := r.root != 0 || r.duals[t].load > r.duals[roots[len(roots)-1]].load || root == r.ranked[0]
		c.must = c.must || t == root || counted && r.duals[t].prize > limit
		if c.must && !useful(t) {
			return nil, false
		}
		if c.must && root == 0 {
			root = t
		}
	}
	p = r.extract(useful, func(e arc) bool { return r.from[e.tail]+e.cost+r.to[e.head] <= limit }, root)
	if r.root == 0 {
		p.prize = nil // they add up to a bound only for the root that the ascent knew
	}
	return p, true
}
