package datasets_test

import (
	"context"
	"fmt"
	"log"

	"github.com/burstbench/burstbench/datasets"
)

// TAXI-1 was never published, so the store generates a graph with its counts.
func ExampleStore_Load() {
	store := datasets.Store{Cache: "off", Offline: true}
	src := datasets.Source{Name: "taxi-1", StandIn: &datasets.Generator{Seed: 1}}
	d, err := store.Load(context.Background(), src, datasets.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(d.Events.N, "vertices,", d.Events.Slots, "slots:", d.Info.Warnings[0])
	// Output: 362 vertices, 96 slots: this is a generated stand-in for taxi-1
}
