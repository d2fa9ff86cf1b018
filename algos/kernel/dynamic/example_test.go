package dynamic_test

import (
	"fmt"

	"github.com/burstbench/burstbench/algos/kernel/dynamic"
)

func ExampleGraph() {
	var g dynamic.Graph
	g.Insert(0, 1)
	g.Insert(1, 2)
	g.Insert(1, 3)
	g.Delete(0, 1)
	fmt.Println(g.M(), "edges on", g.Active(), "vertices; vertex 1 has degree", g.Degree(1))
	// Output: 2 edges on 3 vertices; vertex 1 has degree 2
}
