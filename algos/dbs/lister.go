package dbs

import (
	"cmp"
	"context"
	"slices"
)

// The work that Fast spends on exhaustive search, in matrix entries read. Counts
// keep the answer independent of the machine.
const (
	workPerRoot     = 1 << 20
	workPerInterval = 1 << 23
	workPerArc      = 64 // added to workPerInterval for each arc of the view
	maxNeighbours   = 512
)

// lister finds all local maxima of one interval that beat the pool's cut.
//
// The support of a strict maximum is a clique on which the objective is
// concave, and so is every part of it. The lister grows such cliques. It takes
// vertices by falling α and lists the cliques in which each is the last, its
// root, so it can stop at the first root whose α is not above the cut.
type lister struct {
	s     *solver
	pool  *pool
	t     span
	floor float64

	// The accumulated graph on the roots so far, as arcs to earlier roots.
	seeds []seed
	rank  []int32 // by vertex: its place in seeds plus one; all zero between calls
	start []int
	arcs  []link
	place []int32 // by root: its place in the row or matrix being built, plus one

	// The neighbourhood of the current root, which is its last member.
	members []int32
	a       [][]float64
	face    face
	stack   []int // the candidate lists of the open branches
	x       []float64
	work    int // left for this root

	unfinished []seed
}

// link is an edge of the accumulated graph to an earlier root.
type link struct {
	root   int32
	weight float64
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
	budget := workPerInterval + workPerArc*len(v.arcs)
	for i, root := range seeds {
		if !exceeds(root.alpha*v.duration(t), l.bar()) || ctx.Err() != nil {
			break
		}
		row := l.insert(i)
		if !slices.ContainsFunc(row, func(c link) bool { return exceeds(c.weight, l.bar()) }) {
			continue
		}
		allowed := min(workPerRoot, budget)
		if l.work = allowed; allowed > 0 && len(row) <= maxNeighbours {
			l.neighbourhood(i, row)
			l.branch(0)
			if budget -= allowed - l.work; l.work > 0 {
				continue
			}
		}
		l.giveUp(root, row)
	}
	for _, root := range seeds {
		l.rank[root.u] = 0
	}
	return l.unfinished
}

// bar returns the value of xᵀAx that a new candidate has to beat.
func (l *lister) bar() float64 { return max(l.floor, l.pool.cut) * l.s.view.duration(l.t) }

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

// neighbourhood builds the matrix of root i and its row, and opens the search.
func (l *lister) neighbourhood(i int, row []link) {
	l.members, l.stack = l.members[:0], l.stack[:0]
	for j, c := range row {
		l.members, l.stack = append(l.members, c.root), append(l.stack, j)
	}
	l.members = append(l.members, int32(i))
	n := len(l.members)
	l.a = resize(l.a, n)
	for j, r := range l.members {
		l.a[j], l.place[r] = zeros(l.a[j], n), int32(j+1)
	}
	for j, r := range l.members {
		for _, c := range l.arcs[l.start[r]:l.start[r+1]] {
			if k := l.place[c.root] - 1; k >= 0 {
				l.a[j][k], l.a[k][j] = c.weight, c.weight
			}
		}
	}
	for _, r := range l.members {
		l.place[r] = 0
	}
	l.face.reset(n-1, l.a[n-1])
}

// branch lists the local maxima that hold all of the face and otherwise only
// vertices of stack[from:], each of which is adjacent to all of the face.
func (l *lister) branch(from int) {
	ceiling, ok := l.bound(from)
	if !ok {
		return
	}
	end := len(l.stack)
	pivot := l.pivot(l.stack[from:], ceiling)
	if pivot < 0 {
		l.report()
	}
	for i := end - 1; i >= from && l.work > 0; i-- {
		p := l.stack[i]
		if pivot >= 0 && l.a[pivot][p] >= ceiling {
			continue
		}
		end--
		l.stack[i] = l.stack[end]
		l.stack = l.stack[:end]
		l.work -= len(l.face.l) + end - from
		if !l.face.push(p, l.a[p]) {
			continue
		}
		for _, q := range l.stack[from:end] {
			if l.a[p][q] > 0 {
				l.stack = append(l.stack, q)
			}
		}
		l.branch(end)
		l.face.pop()
	}
}

// bound drops from stack[from:] the vertices that Theorem 4 rules out. It
// returns a value that no local maximum of the branch reaches, and whether one
// could beat the bar.
//
// If mᵢ is the heaviest edge of i within the branch, a local maximum has
// f = (Ax)ᵢ ≤ (1-xᵢ)mᵢ. So xᵢ < 1 - bar/mᵢ, and these shares must exceed 1.
func (l *lister) bound(from int) (ceiling float64, ok bool) {
	bar, face := l.bar(), l.face.members
	heaviest := func(i int) (m float64) {
		row := l.a[i]
		for _, list := range [2][]int{face, l.stack[from:]} {
			for _, j := range list {
				if row[j] > m {
					m = row[j]
				}
			}
		}
		return m
	}
	n := len(face) + len(l.stack) - from
	l.work -= n*n + len(l.a)
	shares := 0.0
	for i := len(l.stack) - 1; i >= from; i-- {
		if m, last := heaviest(l.stack[i]), len(l.stack)-1; exceeds(m, bar) {
			shares += 1 - bar/m
		} else {
			l.stack[i] = l.stack[last]
			l.stack = l.stack[:last]
		}
	}
	for k, i := range face {
		m := heaviest(i)
		if !exceeds(m, bar) {
			return 0, false
		}
		if shares += 1 - bar/m; k == 0 || m < ceiling {
			ceiling = m
		}
	}
	return ceiling, exceeds(shares, 1)
}

// pivot returns a vertex joined to all of the face, and to the most candidates,
// by edges of the ceiling's weight or more; or -1. It would invade any subgraph
// of such neighbours, so a local maximum must hold the pivot or another
// candidate. On an unweighted graph this is the pivot of Bron and Kerbosch.
func (l *lister) pivot(candidates []int, ceiling float64) int {
	best, most := -1, -1
	for p, row := range l.a {
		if slices.ContainsFunc(l.face.members, func(i int) bool { return row[i] < ceiling }) {
			continue
		}
		n := 0
		for _, q := range candidates {
			if row[q] >= ceiling {
				n++
			}
		}
		if l.work -= len(candidates) + len(l.face.members); n > most {
			best, most = p, n
		}
	}
	return best
}

// report adds the maximum of the face to the pool, if it is a candidate.
func (l *lister) report() {
	f, face := l.face.value(), l.face.members
	if !exceeds(f, l.bar()) {
		return
	}
	if l.x = l.face.weights(l.x); slices.Min(l.x) <= negligible {
		return
	}
	// Most faces are invaded from the neighbourhood, which is cheap to see.
	for _, row := range l.a {
		payoff := 0.0
		for k, i := range face {
			payoff += l.x[k] * row[i]
		}
		if exceeds(payoff, f) {
			return
		}
	}
	s := l.s
	s.clear()
	for k, i := range face {
		u := l.seeds[l.members[i]].u
		s.put(u, l.x[k])
		l.work -= s.view.degree(u)
	}
	s.load(l.t)
	s.polish()
	if _, payoff := s.invader(); exceeds(payoff, s.f) || s.escape() {
		return
	}
	if _, g := s.bestInterval(l.t.b); !exceeds(g, s.burstiness()) {
		l.pool.add(s.subgraph())
	}
}
