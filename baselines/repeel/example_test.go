package repeel_test

import (
	"context"
	"fmt"
	"log"

	"github.com/burstbench/burstbench/algos/topk"
	"github.com/burstbench/burstbench/baselines/repeel"
)

func ExampleNewCharikar() {
	solver := func(k int) topk.Solver { return repeel.NewCharikar(context.Background(), k, 2) }
	w, err := topk.New[rune](topk.Options{K: 2, Rows: 100, Solver: solver})
	if err != nil {
		log.Fatal(err)
	}
	for _, edge := range []string{"ab", "bc", "ca", "xy"} {
		w.Add(rune(edge[0]), rune(edge[1]))
	}
	fmt.Println(len(w.Top()), "sets")
	// Output: 2 sets
}
