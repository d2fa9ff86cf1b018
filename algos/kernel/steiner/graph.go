package steiner

// Edge is an undirected edge with a positive cost.
type Edge struct {
	U, V int32
	Cost float64
}

// Graph is a read-only graph with edge costs. Edge e has the halves 2e, at U,
// and 2e+1, at V.
type Graph struct {
	edges  []Edge
	start  []int
	halves []int32
}

// NewGraph returns the graph on n vertices with the given edges, which it keeps.
// There must be fewer than 2³⁰ of them.
func NewGraph(n int, edges []Edge) *Graph {
	start := make([]int, n+2)
	for _, e := range edges {
		start[e.U+2]++
		start[e.V+2]++
	}
	for v := range n {
		start[v+2] += start[v+1]
	}
	halves := make([]int32, 2*len(edges))
	for i, e := range edges {
		halves[start[e.U+1]] = int32(2 * i)
		start[e.U+1]++
		halves[start[e.V+1]] = int32(2*i + 1)
		start[e.V+1]++
	}
	return &Graph{edges: edges, start: start[:n+1], halves: halves}
}

func (g *Graph) at(v int32) []int32 { return g.halves[g.start[v]:g.start[v+1]] }

// ends returns the vertex that holds a half, then the other one.
func (g *Graph) ends(half int32) (near, far int32) {
	e := &g.edges[half>>1]
	if half&1 == 0 {
		return e.U, e.V
	}
	return e.V, e.U
}
