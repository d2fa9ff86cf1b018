// Package densest finds the subgraph with the most edges per vertex.
//
// [Peel] is the linear-time 2-approximation. [Exact] and [ExactMulti] are exact.
// All return the context's error, and no subgraph, once it is cancelled.
package densest

import "github.com/burstbench/burstbench/algos/graph"

// Subgraph is an induced subgraph. That of a graph without edges is empty, with density 0/1.
type Subgraph struct {
	Vertices []int32     // in rising order; the caller owns them
	Density  graph.Ratio // Num edges on Den vertices, not reduced
}
