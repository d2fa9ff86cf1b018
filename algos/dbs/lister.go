package dbs

import (
	"cmp"
	"context"
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
)

// The work that Fast spends on exhaustive search, in matrix entries read. Counts
// keep the answer independent of the machine.
const (
	workPerRoot     = 1 << 20
	leastWork       = 1 << 15 // for a root, once the interval's is spent
	workPerInterval = 1 << 23
	workPerArc      = 64 // added to workPerInterval for each arc of the view
	maxNeighbours   = 512
	tries           = 4
)

// lister finds all local maxima of one interval that beat the pool's cut.
//
// The support of a strict maximum is a clique on which the objective is
// concave, and so is every part of it. The lister grows such cliques. It takes
// vertices by falling α and lists the cliques in which each is the last, its
// root, so it can stop at the first root whose α is not above the cut.
type lister struct {
	s      *solver
	pool   *pool
	t      span
	floor  float64
	budget int // work left for this interval

	// The accumulated graph on the roots so far, as arcs to earlier roots.
	seeds []seed
	rank  []int32 // by vertex: its place in seeds plus one; all zero between calls
	start []int
	arcs  []link
	place []int32 // by root: its place in the row or matrix being built, plus one

	ends [2]end

	// The neighbourhood of the current root, which is its last member.
	members []int32
	a       [][]float64
	face    face
	stack   []int     // the candidate lists of the open branches
	caps    []float64 // for each open branch, a bound on the weight of each member
	scratch []int
	relaxed face
	x       []float64
	work    int // left for this root

	unfinished []seed
}

// link is an edge of the accumulated graph to an earlier root.
type link struct {
	root   int32
	weight float64
}

// end is the first or the last snapshot of the interval. If the interval would
// last θ without it, a candidate must gain at least its mean rate there.
type end struct {
	slot  int32        // -1 if it cannot be dropped
	share float64      // of the interval's duration
	edges []graph.Edge // among the roots so far
	near  []graph.Edge // among the current members
}

// list adds the candidates of t to p, and returns starts for a local search
// round the roots at which it ran out of work. It reorders seeds.
func (l *lister) list(ctx context.Context, s *solver, p *pool, t span, seeds []seed, floor float64) []seed {
	v := s.view
	// Hubs go early among equals, which keeps the neighbourhoods small.
	slices.SortFunc(seeds, func(a, b seed) int {
		if a.alpha != b.alpha {
			return cmp.Compare(b.alpha, a.alpha)
		}
		return cmp.Or(v.degree(b.u)-v.degree(a.u), int(a.u-b.u))
	})
	l.s, l.pool, l.t, l.floor, l.seeds = s, p, t, floor, seeds
	l.rank, l.place = resize(l.rank, v.n()), resize(l.place, len(seeds))
	l.start, l.arcs, l.unfinished = append(l.start[:0], 0), l.arcs[:0], l.unfinished[:0]
	for i, rest := range [2]span{{t.b + 1, t.e}, {t.b, t.e - 1}} {
		e := &l.ends[i]
		e.slot, e.share, e.edges = -1, 1-v.duration(rest)/v.duration(t), e.edges[:0]
		if v.duration(rest) >= s.theta {
			e.slot = int32([2]int{t.b, t.e - 1}[i])
		}
	}
	l.budget = workPerInterval + workPerArc*len(v.arcs)
	for i, root := range seeds {
		if !exceeds(root.alpha*v.duration(t), l.bar()) || ctx.Err() != nil {
			break
		}
		row := l.insert(i)
		if !l.promising(row) {
			continue
		}
		if proved, ok := l.settle(i, row); !ok {
			root.alpha = proved
			l.giveUp(root, row)
		}
	}
	for _, root := range seeds {
		l.rank[root.u] = 0
	}
	return l.unfinished
}

// bar returns the value of xᵀAx that a new candidate has to beat.
func (l *lister) bar() float64 { return max(l.floor, l.pool.cut) * l.s.view.duration(l.t) }

// settle lists the candidates of root i, and reports whether it got them all. If
// work runs out it tries higher bars, which prune more, and returns the
// burstiness above which none is missing.
func (l *lister) settle(i int, row []link) (proved float64, ok bool) {
	alpha, floor := l.seeds[i].alpha, l.floor
	defer func() { l.floor = floor }()
	for try := 0; try < tries && len(row) <= maxNeighbours; try++ {
		allowed := max(leastWork, min(workPerRoot, l.budget))
		l.work = allowed
		l.search(i, row)
		l.budget -= allowed - l.work
		if l.floor = max(l.floor, l.pool.cut); l.work > 0 {
			return l.floor, try == 0
		}
		l.floor += (alpha - l.floor) / 3
	}
	return alpha, false
}

// capOf bounds the weight of a root in a candidate, whose value is at most (1-x)α.
func (l *lister) capOf(root int32) float64 { return 1 - max(l.floor, l.pool.cut)/l.seeds[root].alpha }

// promising reports whether the payoff of a root with this row could beat the
// bar. It is the second bound of [sieve.peel].
func (l *lister) promising(row []link) bool {
	bar, light, mass, gain := l.bar(), 0.0, 0.0, 0.0
	for _, c := range row {
		if exceeds(c.weight, bar) {
			mass, gain = mass+l.capOf(c.root), gain+l.capOf(c.root)*c.weight
		} else if c.weight > light {
			light = c.weight
		}
	}
	return mass > 0 && gain+(1-mass)*light > bar
}

// giveUp leaves a root to local search, from the start that OL would use and
// from each edge to an earlier root that is heavy enough to be in an answer.
func (l *lister) giveUp(root seed, row []link) {
	l.unfinished = append(l.unfinished, root)
	for _, c := range row {
		if u := l.seeds[c.root].u; u != root.nearest && exceeds(c.weight, l.bar()) {
			l.unfinished = append(l.unfinished, seed{root.u, u, root.alpha})
		}
	}
}

// insert adds root i to the accumulated graph and returns its row.
func (l *lister) insert(i int) []link {
	u, from := l.seeds[i].u, len(l.arcs)
	for _, c := range l.s.view.row(u, l.t) {
		r := l.rank[c.to] - 1
		if r < 0 {
			continue
		}
		for j := range l.ends {
			if e := &l.ends[j]; c.slot == e.slot {
				e.edges = append(e.edges, graph.Edge{U: r, V: int32(i), Weight: c.weight})
			}
		}
		if l.place[r] == 0 {
			l.arcs = append(l.arcs, link{root: r})
			l.place[r] = int32(len(l.arcs) - from)
		}
		l.arcs[from+int(l.place[r])-1].weight += c.weight
	}
	for _, c := range l.arcs[from:] {
		l.place[c.root] = 0
	}
	l.rank[u], l.start = int32(i+1), append(l.start, len(l.arcs))
	return l.arcs[from:]
}

// search lists the candidates among root i and its row.
func (l *lister) search(i int, row []link) {
	l.members, l.stack, l.caps = l.members[:0], l.stack[:0], l.caps[:0]
	for j, c := range row {
		l.members, l.stack = append(l.members, c.root), append(l.stack, j)
	}
	l.members = append(l.members, int32(i))
	for j, r := range l.members {
		l.place[r], l.caps = int32(j+1), append(l.caps, max(0, l.capOf(r)))
	}
	for j := range l.ends {
		e := &l.ends[j]
		e.near = e.near[:0]
		for _, x := range e.edges {
			if l.place[x.U] > 0 && l.place[x.V] > 0 {
				e.near = append(e.near, graph.Edge{U: l.place[x.U] - 1, V: l.place[x.V] - 1, Weight: x.Weight})
			}
		}
	}
	if n := len(l.members); l.reachesEnds(l.caps) {
		l.a = resize(l.a, n)
		for j := range n {
			l.a[j] = zeros(l.a[j], n)
		}
		for j, r := range l.members {
			for _, c := range l.arcs[l.start[r]:l.start[r+1]] {
				if k := l.place[c.root] - 1; k >= 0 {
					l.a[j][k], l.a[k][j] = c.weight, c.weight
				}
			}
		}
		l.face.reset(n-1, l.a[n-1])
		l.branch(0, 0)
	}
	for _, r := range l.members {
		l.place[r] = 0
	}
}

// reachesEnds reports whether weights within the caps could gain enough at both ends.
func (l *lister) reachesEnds(caps []float64) bool {
	for j := range l.ends {
		e, gain := &l.ends[j], 0.0
		for _, x := range e.near {
			gain += 2 * caps[x.U] * caps[x.V] * x.Weight
		}
		if l.work -= len(e.near); e.slot >= 0 && gain < l.bar()*e.share*(1-coarse) {
			return false
		}
	}
	return true
}
