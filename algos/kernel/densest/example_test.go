package densest_test

import (
	"context"
	"fmt"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/kernel/densest"
)

func Example() {
	// A 4-clique with a tail.
	g := graph.NewStatic(6, []int32{0, 0, 0, 1, 1, 2, 3, 4}, []int32{1, 2, 3, 2, 3, 3, 4, 5})
	best, _ := densest.Exact(context.Background(), g)
	fmt.Println(best.Vertices, best.Density)
	// Output: [0 1 2 3] 3/2
}
