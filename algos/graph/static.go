package graph

import "slices"

// Static is a simple graph in compressed sparse rows.
type Static struct {
	start []int
	adj   []int32
}

// NewStatic returns the graph on n vertices with the edges u[i]-v[i]. Loops and
// repeats are dropped.
func NewStatic(n int, u, v []int32) *Static {
	start := make([]int, n+2)
	for i, a := range u {
		if b := v[i]; a != b {
			start[a+2]++
			start[b+2]++
		}
	}
	for a := range n {
		start[a+2] += start[a+1]
	}
	adj := make([]int32, start[n+1])
	for i, a := range u {
		if b := v[i]; a != b {
			adj[start[a+1]], adj[start[b+1]] = b, a
			start[a+1]++
			start[b+1]++
		}
	}
	lo, end := 0, 0
	for a := range n {
		row := adj[lo:start[a+1]]
		lo = start[a+1]
		slices.Sort(row)
		end += copy(adj[end:], slices.Compact(row))
		start[a+1] = end
	}
	return &Static{start: start[:n+1], adj: adj[:end]}
}

// N returns the number of vertices.
func (g *Static) N() int { return len(g.start) - 1 }

// M returns the number of edges.
func (g *Static) M() int { return len(g.adj) / 2 }

// Neighbors returns the neighbours of v in rising order.
func (g *Static) Neighbors(v int32) []int32 { return g.adj[g.start[v]:g.start[v+1]] }

// Degree returns the number of neighbours of v.
func (g *Static) Degree(v int32) int { return g.start[v+1] - g.start[v] }

// Offset numbers the 2M arcs: the one to Neighbors(v)[i] is Offset(v)+i.
func (g *Static) Offset(v int32) int { return g.start[v] }
