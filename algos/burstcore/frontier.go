package burstcore

import (
	"context"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/internal/par"
)

// Frontier returns the Pareto-optimal cores with l ≥ 2, by rising l.
//
// The best δ falls as l rises, so every best core for l from a to b lies within
// the (a, best δ at b) core. Frontier cuts the graph down to that core, solves
// the middle l and recurses on both halves in parallel. Most values of l are
// thus solved on little more than their own core.
func Frontier(ctx context.Context, g *graph.Temporal, opt Options) ([]Point, error) {
	if g.Slots() < 2 || g.M() == 0 {
		return nil, ctx.Err()
	}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(par.Threads(opt.Threads))
	f := &frontier{group: group, threads: opt.Threads, large: g.M() / 4}
	group.Go(func() error {
		// Any edge is a core at 1/T.
		last, err := f.best(ctx, g, g.Slots(), graph.Ratio{Num: 1, Den: int64(g.Slots())})
		if err != nil {
			return err
		}
		return f.between(ctx, g, 2, last)
	})
	if err := group.Wait(); err != nil {
		return nil, err
	}
	slices.SortFunc(f.points, func(a, b Point) int { return a.L - b.L })
	var front []Point
	for i, p := range f.points {
		if i+1 == len(f.points) || p.Delta != f.points[i+1].Delta {
			front = append(front, p)
		}
	}
	return front, nil
}

type frontier struct {
	group   *errgroup.Group
	threads int
	large   int // edges above which few tasks exist yet, so that one peels on all threads

	mu     sync.Mutex
	points []Point // the best δ of each l solved so far
}

// between solves every l from a to just below b.L. The graph holds all their best cores.
func (f *frontier) between(ctx context.Context, g *graph.Temporal, a int, b Point) error {
	for a < b.L {
		var err error
		if g, err = f.shrink(ctx, g, a, threshold{delta: b.Delta}); err != nil {
			return err
		}
		mid, err := f.best(ctx, g, (a+b.L)/2, b.Delta)
		if err != nil {
			return err
		}
		// With equal δ at both ends, all that lies between is dominated.
		if mid.Delta != b.Delta && mid.L+1 < b.L {
			g, b := g, b
			upper := func() error { return f.between(ctx, g, mid.L+1, b) }
			if !f.group.TryGo(upper) {
				if err := upper(); err != nil {
					return err
				}
			}
		}
		b = mid
	}
	return nil
}

// best finds and records the greatest δ with a non-empty core at l, given a δ
// that has one.
//
// Each non-empty core lifts the floor to its least MSD, which is exact; the
// search ends when nothing is left above the floor. Between those steps a guess
// skips ahead: by doubling until one fails, then by bisection.
func (f *frontier) best(ctx context.Context, g *graph.Temporal, l int, floor graph.Ratio) (Point, error) {
	above, err := f.shrink(ctx, g, l, threshold{delta: floor})
	ceiling := 0.0
	for err == nil && above.N() > 0 {
		g = above
		floor = leastMSD(g, l)
		guess := 2 * floor.Float()
		if ceiling > 0 {
			guess = (floor.Float() + ceiling) / 2
		}
		if above, err = f.shrink(ctx, g, l, threshold{floor, true}); err != nil || above.N() == 0 {
			break
		}
		delta := graph.Ratio{Num: int64(guess * float64(l)), Den: int64(l)}
		if delta.Cmp(floor) <= 0 {
			continue
		}
		var ahead *graph.Temporal
		if ahead, err = f.shrink(ctx, above, l, threshold{delta: delta}); err == nil && ahead.N() > 0 {
			above = ahead
		} else {
			ceiling = guess
		}
	}
	if err != nil {
		return Point{}, err
	}
	p := Point{l, floor.Reduced(), g.N()}
	f.mu.Lock()
	defer f.mu.Unlock()
	f.points = append(f.points, p)
	return p, nil
}

// shrink returns the core as a graph of its own.
func (f *frontier) shrink(ctx context.Context, g *graph.Temporal, l int, th threshold) (*graph.Temporal, error) {
	threads := 1
	if g.M() > f.large {
		threads = f.threads
	}
	vertices, err := newPeeler(g, threads).peel(ctx, l, th)
	if err != nil || len(vertices) == g.N() {
		return g, err
	}
	return g.Induced(vertices), nil
}

// leastMSD returns the least MSD in a graph with no isolated vertex. Each vertex
// climbs towards its own by Dinkelbach's method, and stops on passing the least so far.
func leastMSD(g *graph.Temporal, l int) graph.Ratio {
	var least graph.Ratio
	var slots []int32
	for v := range int32(g.N()) {
		slots = slots[:0]
		for _, c := range g.Contacts(v) {
			slots = append(slots, c.Slot())
		}
		at := least
		if v == 0 {
			at = graph.Ratio{Num: int64(len(slots)), Den: int64(g.Slots())}
		}
		msd := bestStretch(slots, int32(l), at).mean()
		if v > 0 && msd.Cmp(least) >= 0 {
			continue
		}
		for msd.Cmp(at) != 0 {
			at, msd = msd, bestStretch(slots, int32(l), msd).mean()
		}
		least = msd
	}
	return least
}
