package kcore_test

import (
	"fmt"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/kernel/kcore"
)

func ExampleNumbers() {
	triangleWithTail := graph.NewStatic(4, []int32{0, 1, 2, 2}, []int32{1, 2, 0, 3})
	fmt.Println(kcore.Numbers(triangleWithTail))
	// Output: [2 2 2 1]
}
