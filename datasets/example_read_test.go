package datasets_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/burstbench/burstbench/datasets"
)

func ExampleRead() {
	const calls = `Date;From;To
13/05/2024;Ann;Bo
14/05/2024;Bo;Bo
21/05/2024;Bo;007
`
	d, err := datasets.Read(context.Background(), strings.NewReader(calls), "calls.csv", datasets.Options{Slot: "week"})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("columns", d.Info.Reading.Columns, "and", d.Info.Loops, "loop")
	for i, slot := range d.Events.Slot {
		fmt.Println(d.Timeline.Format(int(slot)), d.Labels.Name(d.Events.U[i]), d.Labels.Name(d.Events.V[i]))
	}
	// Output:
	// columns t,u,v and 1 loop
	// 2024-05-13 Ann Bo
	// 2024-05-20 Bo 007
}

func ExampleScanner() {
	rows, err := datasets.NewScanner(strings.NewReader("a b 100\nb c 125\n"), "feed", datasets.Options{Slot: "10"})
	if err != nil {
		log.Fatal(err)
	}
	defer rows.Close()
	for rows.Scan() {
		row := rows.Row()
		fmt.Printf("slot %d: %s-%s\n", row.Slot, row.U, row.V)
	}
	if err := rows.Err(); err != nil {
		fmt.Println(err)
	}
	// Output:
	// slot 0: a-b
	// slot 2: b-c
}
