package core

import (
	"context"
	"errors"
	"fmt"

	"golang.org/x/sync/errgroup"

	"github.com/burstbench/burstbench/algos/burstcore"
	"github.com/burstbench/burstbench/algos/graph"
)

// checkFrontier proves the staircase right. Each point must have a core of its
// size; and at the first l after the point before, nothing may lie above its δ.
// Since cores nest (Property 2), that leaves no room for a missing point.
func checkFrontier(ctx context.Context, c frontierCase, points []burstcore.Point) error {
	g := c.Graph
	if g.Slots() < 2 || g.M() == 0 {
		if len(points) > 0 {
			return errors.New("a graph with no edges or one slot has no frontier")
		}
		return nil
	}
	if len(points) == 0 || points[len(points)-1].L != g.Slots() {
		return fmt.Errorf("the frontier does not end at l = %d", g.Slots())
	}
	for i, p := range points {
		if p.L < 2 || p.Size < 1 || p.Delta.Num < 1 || i > 0 && (p.L <= points[i-1].L || p.Delta.Cmp(points[i-1].Delta) >= 0) {
			return fmt.Errorf("point (%d, %v) is empty, out of order or dominated", p.L, p.Delta)
		}
	}
	return checkPoints(ctx, g, 2, points, 4)
}

// checkPoints checks the points that answer for l from the given one on. All
// their cores lie in the one at the least l and δ, so the halves work within that.
// The first few levels run in parallel.
func checkPoints(ctx context.Context, g *graph.Temporal, from int, points []burstcore.Point, forks int) error {
	last := points[len(points)-1]
	g, err := coreOf(ctx, g, from, last.Delta, false)
	if err != nil {
		return err
	}
	if half := len(points) / 2; half > 0 {
		var halves errgroup.Group
		if forks <= 0 {
			halves.SetLimit(1)
		}
		halves.Go(func() error { return checkPoints(ctx, g, from, points[:half], forks-1) })
		halves.Go(func() error { return checkPoints(ctx, g, points[half-1].L+1, points[half:], forks-1) })
		return halves.Wait()
	}
	at, err := coreOf(ctx, g, last.L, last.Delta, false)
	if err != nil {
		return err
	} else if at.N() != last.Size {
		return fmt.Errorf("the (%d, %v) core has %d vertices, not %d", last.L, last.Delta, at.N(), last.Size)
	}
	above, err := coreOf(ctx, g, from, last.Delta, true)
	if err == nil && above.N() > 0 {
		return fmt.Errorf("a point is missing: at l = %d there is a core above δ = %v", from, last.Delta)
	}
	return err
}

func coreOf(ctx context.Context, g *graph.Temporal, l int, delta graph.Ratio, above bool) (*graph.Temporal, error) {
	in, err := newRule(g, l, delta, above).core(ctx, g, nil)
	var vertices []int32
	for v, ok := range in {
		if ok {
			vertices = append(vertices, int32(v))
		}
	}
	if len(vertices) == g.N() {
		return g, err
	}
	return g.Induced(vertices), err
}
