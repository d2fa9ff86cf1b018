package episodes

import (
	"context"
	"math"
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/internal/par"
)

// sets is what measuring a link leaves for the links that it splits into.
type sets struct {
	densest []int32 // in the outer span
	// candidates holds the densest subgraph of each of the link's episodes that
	// is dense enough to matter. It is nil for all vertices.
	candidates []int32
}

// measure replaces the inherited bounds of some links by their own. Those it
// has not finished when ctx ends keep a true bound.
func (s *search) measure(ctx context.Context, batch []int32) {
	work := 0
	for _, i := range batch {
		e := &s.links[i]
		work += int(s.start[s.cells[e.to].hi] - s.start[s.cells[e.from].lo])
	}
	s.work += work
	s.spans += len(batch)
	threads := min(len(s.probes), 1+work/16384) // waking a thread costs more than a small batch
	par.For(len(batch), 1, threads, func(worker, i, _ int) {
		if e := &s.links[batch[i]]; ctx.Err() == nil {
			e.measured = s.probe(worker).measure(ctx, e, s.cells[e.from], s.cells[e.to]) == nil
		}
	})
}

func (p *probe) measure(ctx context.Context, e *link, from, to cell) error {
	var old sets
	if e.sets != nil {
		old = *e.sets
	}
	inside := p.within(from.lo, to.hi, old.densest)
	known := p.density(inside, len(old.densest), from.lo, to.hi)
	if known.Float() < e.bound { // otherwise the inherited set has lost nothing
		// The episodes that matter are at least as dense as floor, so the cut at
		// floor keeps their densest subgraphs. Usually it keeps nothing.
		const unit = 1 << 20
		floor := graph.Ratio{Num: int64(max(0, e.need) * unit), Den: unit}
		if inner := p.density(inside, len(old.densest), from.hi, to.lo); inner.Cmp(floor) > 0 {
			floor = inner
		}
		p.load(from.lo, to.hi, old.candidates)
		size := len(p.solver.Vertices())
		if err := p.solver.Narrow(ctx, floor); err != nil {
			return err
		}
		left := p.solver.Vertices()
		if len(left) == 0 {
			e.bound = math.Inf(-1)
			return nil
		}
		found := &sets{candidates: old.candidates}
		if 8*len(left) < 7*size {
			found.candidates = slices.Clone(left)
		}
		if err := p.solver.Densest(ctx, known); err != nil {
			return err
		}
		found.densest = slices.Clone(p.solver.Vertices())
		e.sets, e.bound = found, p.solver.Density().Float()
		inside = p.within(from.lo, to.hi, found.densest)
	}
	over := func(a, b int32) float64 { return p.density(inside, len(e.sets.densest), a, b).Float() }
	e.low = over(from.middle(), to.middle())
	e.slack = [2]float32{float32(e.bound - over(from.hi, to.hi)), float32(e.bound - over(from.lo, to.lo))}
	return nil
}
