package core

import (
	"context"
	"fmt"
	"sort"

	"github.com/burstbench/burstbench/algos/burstcore"
	"github.com/burstbench/burstbench/algos/graph"
)

// nearest suggests parameters for a user whose core is empty: the least change
// to δ alone, in steps of 1/l, and to l alone.
func nearest(ctx context.Context, c coreCase) (notes []string) {
	size := func(l int, delta graph.Ratio) int {
		// An error is a cancellation or a δ out of range; either way there is nothing to suggest.
		members, _ := burstcore.Core(ctx, c.Graph, burstcore.Params{L: l, Delta: delta}, burstcore.Options{Threads: c.Threads})
		return len(members)
	}
	offer := func(l int, delta graph.Ratio) {
		if n := size(l, delta); n > 0 {
			notes = append(notes, fmt.Sprintf("Nearest with a core: --l %d --delta %v (%d members).", l, delta, n))
		}
	}
	l, delta := c.Params.l, c.Params.delta
	if l > c.Graph.Slots() {
		notes = append(notes, fmt.Sprintf("The graph has only %d slots; a shorter --slot gives more.", c.Graph.Slots()))
		l = c.Graph.Slots()
		if size(l, delta) > 0 {
			offer(l, delta)
			return notes
		}
	}
	steps := func(n int) graph.Ratio { return graph.Ratio{Num: int64(n), Den: int64(l)} }
	most := int(min(delta.Float()*float64(l), float64(c.Graph.M())))
	offer(l, steps(sort.Search(most, func(i int) bool { return size(l, steps(i+1)) == 0 })))
	offer(sort.Search(l, func(i int) bool { return size(i+1, delta) == 0 }), delta)
	return notes
}
