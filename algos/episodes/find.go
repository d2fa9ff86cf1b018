package episodes

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/burstbench/burstbench/algos/internal/par"
)

// Options tunes [Find]. The zero value proves the optimum on all cores.
type Options struct {
	Gap     float64 // stop once UpperBound ≤ (1 + Gap) × Total
	Threads int     // 0 for all cores
}

// Result is a segmentation with its proof of quality.
type Result struct {
	Episodes   []Episode // in time order: k of them, or one for each slot with an edge if those are fewer
	Total      float64   // the sum of their densities
	UpperBound float64   // no k episodes have a greater total; equal to Total if that is optimal
	Spans      int       // intervals whose density the search bounded; a measure of work

	// Stopped is true if the search ended before it reached the gap: the context
	// was done, or else the search had grown to about a gigabyte.
	Stopped bool
}

// tie is the relative difference below which two sums of densities count as equal.
const tie = 1e-12

type limits struct {
	spare int // the rows scanned for which the search aims at the optimum whatever the gap
	room  int // the bytes at which it gives up refining
}

// Find returns k episodes of nearly or exactly the greatest total density, with
// an upper bound on that total. Once ctx is done it returns its best answer and
// bound so far, and no error; give ctx a deadline for a time limit. Otherwise the
// result does not depend on the threads. Densities are exact; their sums are
// float64, and totals within one part in 10¹² count as equal.
//
// Whatever the gap, the total is at least that of [KGApprox] with both ε at 0.1,
// provided that ctx allows, k×M is at most 2²¹ and k²×N at most 2²².
//
// It is a branch and bound over all boundaries at once. Positions are grouped
// into cells, and a link from one cell to another stands for every episode that
// starts in the first and ends in the second. Density only grows with the
// interval, so the link's widest span bounds them all, and the best path of k
// links bounds the optimum. Each round drops the links on no path that beats the
// best answer, and halves the loosest cells. At worst that ends in the
// quadratic dynamic program of [Optimal].
func Find(ctx context.Context, g *Graph, k int, opt Options) (Result, error) {
	if err := checkK(k); err != nil {
		return Result{}, err
	}
	if !(opt.Gap >= 0) || math.IsInf(opt.Gap, 0) {
		return Result{}, fmt.Errorf("episodes: gap is %v; it must be a number from 0 up", opt.Gap)
	}
	return find(ctx, g, k, opt, limits{spare: 4 << 20, room: 1 << 30}), nil
}

func find(ctx context.Context, g *Graph, k int, opt Options, lim limits) Result {
	if g.end() == 0 {
		return Result{}
	}
	// Splitting an episode never lowers the total, so exactly k non-empty spans are enough.
	s := &search{Graph: g, k: min(k, int(g.end())), gap: opt.Gap, limits: lim, probes: make([]*probe, par.Threads(opt.Threads))}
	s.offer(ctx, s.evenSplit())
	if s.k == int(g.end()) && ctx.Err() == nil {
		s.upper = s.total
	} else {
		s.run(ctx)
	}
	r := Result{Episodes: s.probe(0).episodes(s.best), Total: s.total, UpperBound: s.upper, Spans: s.spans}
	if r.UpperBound <= r.Total*(1+tie) {
		r.UpperBound = r.Total
	}
	r.Stopped = r.UpperBound > r.Total*(1+opt.Gap)
	return r
}

type search struct {
	*Graph
	lattice
	limits
	k      int
	gap    float64
	probes []*probe
	work   int // rows scanned
	spans  int // links measured

	best  []segment
	total float64 // of best
	upper float64

	// cutoff is the total that a segmentation must exceed to be of interest. It
	// never falls, and every one that exceeds it is a path in the lattice.
	cutoff float64
}

func (s *search) probe(worker int) *probe {
	if s.probes[worker] == nil {
		s.probes[worker] = newProbe(s.Graph)
	}
	return s.probes[worker]
}

func (s *search) run(ctx context.Context) {
	ceiling := s.ceiling()
	s.upper = float64(s.k) * ceiling
	s.lattice = newLattice(s.end(), s.k, ceiling)
	for ctx.Err() == nil && s.bytes() < s.room && s.tighten() {
		// Only the links that set the bounds are measured; most others are dropped on what they inherit.
		for batch := s.critical(); len(batch) > 0 && ctx.Err() == nil; batch = s.critical() {
			s.measure(ctx, batch)
			s.tighten()
		}
		if path := s.promising(); path != nil && ctx.Err() == nil {
			s.offer(ctx, path)
		}
		if s.tighten() {
			s.split(s.Graph)
		}
	}
	if s.upper > s.total*(1+tie) {
		s.challenge(ctx)
	}
}

// challenge offers the answer of KGApprox at the paper's usual settings, which
// may lie within the gap and above ours. It leaves that out where it would cost
// more than the search itself.
func (s *search) challenge(ctx context.Context) {
	if k := float64(s.k); k*float64(s.M()) > 1<<21 || k*k*float64(s.n) > 1<<22 {
		return
	}
	usual := Approx{EpsDP: 0.1, EpsDS: 0.1}
	last, err := approxDP(ctx, s.Graph, s.k, usual, incrementalScorer(s.Graph, usual))
	if err != nil {
		return
	}
	segments := last.segments(s.Graph)
	for i := 0; len(segments) < s.k; {
		if whole := segments[i]; whole.b-whole.a > 1 {
			segments[i].b = whole.a + (whole.b-whole.a)/2
			segments = slices.Insert(segments, i+1, segment{a: segments[i].b, b: whole.b})
		} else {
			i++
		}
	}
	s.offer(ctx, segments)
}

// tighten brings the bounds up to date, drops the links that cannot beat the
// cutoff, and reports whether any are left.
func (s *search) tighten() bool {
	s.cutoff = s.total * (1 + tie)
	if s.work >= s.spare {
		s.cutoff = max(s.cutoff, s.total*(1+s.gap)*(1-tie))
	}
	s.upper = min(s.upper, max(s.cutoff, s.prune(s.cutoff)))
	return len(s.links) > 0
}

// offer polishes a segmentation and keeps it if it is the best so far.
func (s *search) offer(ctx context.Context, segments []segment) {
	s.probe(0).polish(ctx, segments)
	if total := sum(segments); total > s.total {
		s.best, s.total = segments, total
	}
}

// evenSplit returns k spans with about as many rows each.
func (s *search) evenSplit() []segment {
	segments := make([]segment, s.k)
	a := int32(0)
	for l := range segments {
		b, _ := slices.BinarySearch(s.start, int32(int64(s.M())*int64(l+1)/int64(s.k)))
		segments[l] = segment{a: a, b: min(max(int32(b), a+1), s.end()-int32(s.k-1-l))}
		a = segments[l].b
	}
	return segments
}

// ceiling bounds the density of every span in linear time: by half the greatest
// degree, and by a clique of all the pairs.
func (g *Graph) ceiling() float64 {
	degree, pairs := make([]int32, g.n), 0
	for _, r := range g.rows {
		if r.prev < 0 {
			degree[r.u]++
			degree[r.v]++
			pairs++
		}
	}
	return min(float64(slices.Max(degree))/2, math.Sqrt(float64(pairs)/2))
}
