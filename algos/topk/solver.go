package topk

import "github.com/burstbench/burstbench/algos/graph"

// Subgraph is a vertex set with the number of edges inside it at present.
type Subgraph[V comparable] struct {
	Vertices []V
	Edges    int
}

// Density returns edges over vertices.
func (s Subgraph[V]) Density() float64 { return s.Ratio().Float() }

// Ratio returns the density exactly.
func (s Subgraph[V]) Ratio() graph.Ratio { return density(s.Edges, len(s.Vertices)) }

func density(edges, vertices int) graph.Ratio {
	return graph.Ratio{Num: int64(edges), Den: int64(max(vertices, 1))}
}

// Solver keeps up to k disjoint dense sets of a changing simple graph. A [Window]
// drives it: vertices are small numbers, and one that loses its last edge must
// leave its set, because the number is then given to another vertex.
//
// An update is any number of calls of Insert and Delete followed by one of
// Settle. The other methods are called between updates only.
type Solver interface {
	// Insert adds an edge that is neither a loop nor present.
	Insert(u, v int32)
	// Delete removes an edge that is present.
	Delete(u, v int32)
	// Settle ends an update.
	Settle()
	// Top returns the sets that have an edge, densest first. The caller owns them.
	Top() []Subgraph[int32]
	// Total returns the sum of the densities of Top without building the sets.
	Total() float64
	// Bound returns a number that no subgraph's density exceeds.
	Bound() float64
}

// Batched is a [Solver] that looks for new sets only once in a batch of updates.
// Its densities and bound are always true, but its guarantee holds only while nothing is pending.
type Batched interface {
	Solver
	// Pending returns the number of updates since it last looked.
	Pending() int
	// Flush ends the present batch early.
	Flush()
}

func checkK(k int) {
	if k < 1 {
		panic("topk: k must be at least 1")
	}
}
