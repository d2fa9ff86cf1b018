package segment_test

import (
	"fmt"

	"github.com/burstbench/burstbench/algos/kernel/segment"
)

func ExampleFinder_Densest() {
	// The running sums of 1, 0, 5, 3, 0.
	var f segment.Finder
	fmt.Println(f.Densest([]float64{0, 1, 2, 3, 4, 5}, []float64{0, 1, 1, 6, 9, 9}, 2))
	// Output: 2 4 4
}
