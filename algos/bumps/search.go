package bumps

import (
	"cmp"
	"context"
	"slices"

	"github.com/burstbench/burstbench/algos/bumps/internal/mwcs"
	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/internal/minheap"
	"github.com/burstbench/burstbench/algos/internal/par"
)

const (
	batch       = 8       // cells taken at once, whatever the number of threads
	leastBudget = 1 << 14 // the range of the work for a first search, which follows that of the bound
	mostBudget  = 1 << 21
	laterBudget = 1 << 24 // the work for second and later searches, unless the caller persists
)

// search finds one bump.
type search struct {
	*hunt
	FastOptions
	trimmed *graph.Static
	workers []worker
	busy    []int32
	best    find
	solves  int
	work    int64
	shrink  float64 // the least of any cell so far

	open, hard queue // cells that have not been searched, and those that have
	closed     int64 // the largest bound of a cell in neither
}

type worker struct {
	mwcs.Solver
	seeds []int32
}

// queue holds cells, the highest bound first.
type queue struct {
	heap  minheap.Heap[int64]
	cells []*cell
	free  []int32
}

func (q *queue) push(c *cell) {
	if len(q.free) == 0 {
		q.free, q.cells = append(q.free, int32(len(q.cells))), append(q.cells, nil)
	}
	i := q.free[len(q.free)-1]
	q.cells[i], q.free = c, q.free[:len(q.free)-1]
	q.heap.Push(-c.bound, i)
}

func (q *queue) pop() *cell {
	_, i := q.heap.Pop()
	c := q.cells[i]
	q.cells[i], q.free = nil, append(q.free, i)
	return c
}

func (q *queue) bound() int64 {
	if len(q.heap) == 0 {
		return 0
	}
	return -q.heap[0].Key
}

// cutoff returns the largest bound that meets the gap.
func (s *search) cutoff() int64 {
	return s.best.score + int64(min(float64(s.best.score)*s.Gap, 1<<53))
}

// run returns the upper bound.
func (s *search) run(ctx context.Context) int64 {
	s.dive(ctx, s.root())
	var tasks []*cell
	for s.open.bound() > s.cutoff() && ctx.Err() == nil {
		for tasks = tasks[:0]; len(tasks) < batch && s.open.bound() > s.cutoff(); {
			if c := s.open.pop(); c.single() || c.stage < ascended {
				tasks = append(tasks, c)
			} else {
				tasks = c.split(tasks, s.busy)
			}
		}
		s.advance(ctx, tasks)
		s.file(tasks...)
	}
	for end := s.work + laterBudget; s.hard.bound() > s.cutoff() && ctx.Err() == nil && (s.Persist || s.work < end); {
		room := end - s.work
		for tasks = tasks[:0]; len(tasks) < batch && s.hard.bound() > s.cutoff() && (s.Persist || room > 0); {
			c := s.hard.pop()
			if !s.Persist {
				c.budget = min(c.budget, room)
			}
			room -= c.budget
			tasks = append(tasks, c)
		}
		s.advance(ctx, tasks)
		s.file(tasks...)
	}
	return max(s.best.score, s.closed, s.open.bound(), s.hard.bound())
}

// root returns the cell of all intervals worth trying, and starts from the best single vertex.
func (s *search) root() *cell {
	c := s.all()
	if s.busy = s.busySlots(); !s.Whole {
		c.from = span{s.busy[0], s.busy[len(s.busy)-1]}
		c.to = c.from
	}
	c.seeds = s.States.queried
	top, most := c.seeds[0], int64(0)
	for _, v := range c.seeds {
		w := s.weight(v, &c)
		if c.bound += max(0, w); w > most {
			top, most = v, w
		}
	}
	s.best = s.retime([]int32{top})
	return &c
}

// dive follows the highest bounds down to one interval and searches it, so that
// there is a good answer early, and one to prune against.
func (s *search) dive(ctx context.Context, c *cell) {
	for !c.single() && c.bound > s.cutoff() && ctx.Err() == nil {
		parts := c.split(nil, s.busy)
		s.advance(ctx, parts)
		slices.SortStableFunc(parts, func(a, b *cell) int { return cmp.Compare(b.bound, a.bound) })
		c = parts[0]
		s.file(parts[1:]...)
	}
	for c.single() && c.stage < searched && c.bound > s.cutoff() && ctx.Err() == nil {
		s.advance(ctx, []*cell{c})
	}
	s.file(c)
}

func (s *search) file(cells ...*cell) {
	for _, c := range cells {
		switch {
		case c.bound <= s.cutoff():
			s.closed = max(s.closed, c.bound)
		case c.stage == searched:
			s.hard.push(c)
		default:
			s.open.push(c)
		}
	}
}

// advance takes each cell one step. All see the same best bump, and their finds
// are taken in order, so that threads cannot change the outcome.
func (s *search) advance(ctx context.Context, cells []*cell) {
	finds, work := make([]find, len(cells)), make([]int64, len(cells))
	par.For(len(cells), 1, len(s.workers), func(w, i, _ int) {
		if ctx.Err() == nil {
			before := s.workers[w].Work()
			finds[i] = s.step(ctx, &s.workers[w], cells[i])
			work[i] = s.workers[w].Work() - before
		}
	})
	for i, f := range finds {
		if s.work += work[i]; work[i] > 0 {
			s.solves++
		}
		if c := cells[i]; c.shrink > 0 {
			s.shrink = min(s.shrink, c.shrink)
		}
		if f.score > s.best.score {
			s.best = f
		}
	}
}

// step takes a cell to its next stage, or searches it again.
func (s *search) step(ctx context.Context, w *worker, c *cell) find {
	in := mwcs.Instance{Graph: s.trimmed, Weight: func(v int32) int64 { return s.weight(v, c) }, Seeds: w.seeds[:0]}
	var sum int64
	for _, v := range c.seeds {
		if x := s.weight(v, c); x >= 0 {
			in.Seeds, sum = append(in.Seeds, v), sum+x
		}
	}
	w.seeds = in.Seeds
	cutoff := s.cutoff()
	if c.bound = min(c.bound, sum); c.bound <= cutoff {
		return find{}
	}
	switch c.stage {
	case fresh:
		if c.stage = summed; 2*len(in.Seeds) < len(c.seeds) {
			c.seeds = slices.Clone(in.Seeds)
		}
		return find{}
	case summed:
		before := w.Work()
		quick, bound := w.Bound(ctx, in, cutoff, s.effort(c, sum))
		c.shrink = float64(bound) / float64(sum)
		c.stage, c.bound = ascended, min(c.bound, bound)
		c.budget = min(max(leastBudget, 8*(w.Work()-before)), mostBudget)
		return s.retime(quick.Vertices)
	}
	if c.stage == searched && s.Persist {
		// Half the gap is far easier to close than all of it, so the bound falls steadily.
		cutoff += (c.bound - cutoff) / 2
	}
	seed := s.Seed + uint64(c.from.first)<<40 + uint64(c.to.first)<<16 + uint64(c.budget)
	got, bound := w.Search(ctx, in, cutoff, c.budget, seed)
	if c.stage, c.bound = searched, min(c.bound, bound); c.bound > max(cutoff, got.Weight) {
		c.budget = min(2*c.budget, 1<<50)
	}
	return s.retime(got.Vertices)
}

// effort says how hard to bound a cell. One that can be split is worth bounding only if that rules it out.
func (s *search) effort(c *cell, sum int64) mwcs.Effort {
	switch {
	case c.single():
		return mwcs.Thorough
	case s.shrink*float64(sum) > float64(s.cutoff()):
		return mwcs.Hasty
	}
	return mwcs.Hopeful
}

// trim returns the graph without the trees of never-queried vertices that hang
// from it, if they are enough of it to pay for a copy. No best bump enters them.
func (h *hunt) trim() *graph.Static {
	g := h.Graph
	degree := make([]int32, g.N())
	var gone []int32
	for v := range int32(g.N()) {
		if degree[v] = int32(g.Degree(v)); degree[v] == 1 && len(h.States.Of(v)) == 0 {
			gone = append(gone, v)
		}
	}
	for i := 0; i < len(gone); i++ {
		degree[gone[i]] = 0
		for _, u := range g.Neighbors(gone[i]) {
			if degree[u]--; degree[u] == 1 && len(h.States.Of(u)) == 0 {
				gone = append(gone, u)
			}
		}
	}
	if 4*len(gone) < g.M() {
		return g
	}
	var us, vs []int32
	for v := range int32(g.N()) {
		for _, u := range g.Neighbors(v) {
			if v < u && degree[v] > 0 && degree[u] > 0 {
				us, vs = append(us, v), append(vs, u)
			}
		}
	}
	return graph.NewStatic(g.N(), us, vs)
}
