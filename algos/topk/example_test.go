package topk_test

import (
	"fmt"
	"log"

	"github.com/burstbench/burstbench/algos/topk"
)

func ExampleWindow() {
	w, err := topk.New[string](topk.Options{K: 2, Rows: 1000})
	if err != nil {
		log.Fatal(err)
	}
	w.Add("ann", "bob")
	w.Add("bob", "cy")
	w.Add("cy", "ann")
	w.Add("dee", "eve")
	for _, s := range w.Top() {
		fmt.Println(s.Vertices, s.Density())
	}
	w.Remove("dee", "eve")
	fmt.Println(w.Total())
	// Output:
	// [ann bob cy] 1
	// [dee eve] 0.5
	// 1
}

func ExampleWindow_AddAt() {
	w, err := topk.New[int](topk.Options{K: 1, Span: 60, Solver: topk.NewSnowball})
	if err != nil {
		log.Fatal(err)
	}
	for _, row := range [][3]int{{1, 2, 0}, {2, 3, 10}, {3, 1, 20}, {3, 4, 65}} {
		if err := w.AddAt(row[0], row[1], int64(row[2])); err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%.2f\n", w.Total())
	}
	// Output:
	// 0.50
	// 0.67
	// 1.00
	// 0.75
}
