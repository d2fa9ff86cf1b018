package graph_test

import (
	"fmt"

	"github.com/burstbench/burstbench/algos/graph"
)

func Example() {
	var rows graph.Events
	rows.Add(0, 1, 0)
	rows.Add(1, 0, 0) // a repeat
	rows.Add(1, 2, 4)
	rows.Add(2, 2, 4) // a loop

	g := graph.NewTemporal(&rows, 0)
	fmt.Println(g.N(), "vertices,", g.M(), "edges,", g.Slots(), "slots")
	for _, c := range g.Contacts(1) {
		fmt.Println("1 meets", c.Vertex(), "in slot", c.Slot())
	}
	// Output:
	// 3 vertices, 2 edges, 5 slots
	// 1 meets 0 in slot 0
	// 1 meets 2 in slot 4
}
