package bumps

import (
	"context"
	"fmt"
	"slices"
	"time"

	"github.com/burstbench/burstbench/algos/bumps/internal/mwcs"
	"github.com/burstbench/burstbench/algos/internal/minheap"
	"github.com/burstbench/burstbench/algos/internal/par"
)

// FastOptions says when [Fast] stops. Its zero value rules out or searches every
// interval, and then spends a fixed effort on closing what gap is left.
type FastOptions struct {
	// Gap stops the search once the bound is at most 1+Gap times the answer.
	Gap float64
	// Persist lifts the fixed effort: only the gap, the time limit or the context
	// stops the search, which may then take exponential time.
	Persist bool
	// TimeLimit, unless 0, is shared out among the K bumps.
	TimeLimit time.Duration
	Seed      uint64
	Threads   int // 0 for all cores; the answer does not depend on it
}

// Stop says why [Fast] stopped. Of several searches, it is the last in this list.
type Stop int

// The reasons to stop.
const (
	Proven      Stop = iota // the bound is within the gap
	EffortSpent             // see [FastOptions]
	TimeUp
	Cancelled
)

// FastResult is what [Fast] found.
type FastResult struct {
	Result
	Stop Stop
}

// Fast returns the best bumps that it finds, and a bound over all intervals that
// is true whenever it stops. A cancelled context is no error: it returns what it has.
//
// For one interval, a bump is a connected subgraph of maximum vertex weight. Fast
// splits the set of all intervals into cells, highest bound first. It bounds a
// cell by giving each vertex its own best interval in it and running dual ascent
// on those weights. Only single intervals that survive are searched, by a
// heuristic that the dual guides and then by reduction and branching.
func Fast(ctx context.Context, p Problem, o FastOptions) (FastResult, error) {
	if err := p.Validate(); err != nil {
		return FastResult{}, err
	}
	if !(o.Gap >= 0) || o.TimeLimit < 0 {
		return FastResult{}, fmt.Errorf("bumps: gap %v and time limit %v must not be negative", o.Gap, o.TimeLimit)
	}
	var r FastResult
	h, deadline := newHunt(p), time.Now().Add(o.TimeLimit)
	workers := make([]worker, min(par.Threads(o.Threads), batch+2))
	r.Bumps = h.repeat(func(round int) (find, bool) {
		limited, cancel := ctx, context.CancelFunc(func() {})
		if o.TimeLimit > 0 {
			limited, cancel = context.WithTimeout(ctx, time.Until(deadline)/time.Duration(max(1, p.K)-round))
		}
		defer cancel()
		s := search{hunt: h, FastOptions: o, workers: workers}
		bound := s.run(limited)
		if round == 0 {
			r.UpperBound = h.real(bound)
		}
		r.Solves += s.solves
		switch {
		case bound <= s.cutoff():
		case ctx.Err() != nil:
			r.Stop = Cancelled
		case limited.Err() != nil:
			r.Stop = max(r.Stop, TimeUp)
		default:
			r.Stop = max(r.Stop, EffortSpent)
		}
		if ctx.Err() != nil && round+1 < p.K {
			r.Stop = Cancelled
		}
		return s.best, r.Stop != Cancelled
	})
	return r, nil
}

const (
	batch       = 8       // cells taken at once, whatever the number of threads
	firstBudget = 1 << 14 // the least work for a first search
	firstFactor = 8       // and its usual work, as a multiple of that of the bound
	effort      = 1 << 24 // the work for second and later searches, unless the caller persists
)

// search finds one bump.
type search struct {
	*hunt
	FastOptions
	workers []worker
	busy    []int32
	best    find
	solves  int
	work    int64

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
			if c := s.open.pop(); c.single() {
				tasks = append(tasks, c)
			} else {
				tasks = c.split(tasks, s.busy)
			}
		}
		s.advance(ctx, tasks)
		s.file(tasks...)
	}
	for end := s.work + effort; s.hard.bound() > s.cutoff() && ctx.Err() == nil && (s.Persist || s.work < end); {
		room := end - s.work
		for tasks = tasks[:0]; len(tasks) < batch && s.hard.bound() > s.cutoff() && (s.Persist || room > 0); {
			c := s.hard.pop()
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
		slices.SortStableFunc(parts, func(a, b *cell) int { return int(min(1, max(-1, b.bound-a.bound))) })
		c = parts[0]
		s.file(parts[1:]...)
	}
	for c.single() && !c.searched && c.bound > s.cutoff() && ctx.Err() == nil {
		s.advance(ctx, []*cell{c})
	}
	s.file(c)
}

func (s *search) file(cells ...*cell) {
	for _, c := range cells {
		switch {
		case c.bound <= s.cutoff():
			s.closed = max(s.closed, c.bound)
		case c.searched:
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
		if f.score > s.best.score {
			s.best = f
		}
	}
}

// step bounds a new cell, or searches a single interval that has been bounded.
func (s *search) step(ctx context.Context, w *worker, c *cell) find {
	in := mwcs.Instance{Graph: s.Graph, Weight: func(v int32) int64 { return s.weight(v, c) }, Seeds: w.seeds[:0]}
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
	if c.budget == 0 {
		before := w.Work()
		if c.bound = min(c.bound, w.Bound(ctx, in, cutoff)); c.bound > cutoff && 2*len(in.Seeds) < len(c.seeds) {
			c.seeds = slices.Clone(in.Seeds)
		}
		c.budget = max(firstBudget, firstFactor*(w.Work()-before))
		return find{}
	}
	if c.searched && s.Persist {
		// Half the gap is far easier to close than all of it, so the bound falls steadily.
		cutoff += (c.bound - cutoff) / 2
	}
	seed := s.Seed + uint64(c.from.first)<<40 + uint64(c.to.first)<<16 + uint64(c.budget)
	got, bound := w.Search(ctx, in, cutoff, c.budget, seed)
	if c.bound, c.searched = min(c.bound, bound), true; c.bound > max(cutoff, got.Weight) {
		c.budget = min(2*c.budget, 1<<50)
	}
	if got.Vertices == nil {
		return find{}
	}
	return s.retime(got.Vertices)
}
