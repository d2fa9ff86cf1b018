package steiner_test

import (
	"context"
	"fmt"
	"slices"

	"github.com/burstbench/burstbench/algos/kernel/steiner"
)

func ExampleSolver() {
	path := []steiner.Edge{{U: 0, V: 1, Cost: 1}, {U: 1, V: 2, Cost: 1}, {U: 2, V: 3, Cost: 5}}
	prizes := []steiner.Terminal{{Vertex: 0, Prize: 4}, {Vertex: 2, Prize: 3}, {Vertex: 3, Prize: 2}}
	tree, _ := steiner.NewSolver(steiner.NewGraph(4, path)).Solve(context.Background(), prizes, 1)
	fmt.Println(slices.Sorted(slices.Values(tree.Vertices)), tree.Prize-tree.Cost)
	// Output: [0 1 2] 5
}
