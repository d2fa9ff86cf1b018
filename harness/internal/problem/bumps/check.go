package bumps

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/burstbench/burstbench/algos/bumps"
	"github.com/burstbench/burstbench/algos/graph"
)

// check works from the data set's rows alone. Each bump has to be connected,
// lie in the window, have the discrepancy that it claims and overlap no other.
// The bound cannot be proven again here, but it is refused if a bump beats it:
// one of the answer's, the same vertices at another time, or a single vertex.
func check(ctx context.Context, c bumpCase, a answer) error {
	if len(a.Bumps) > c.Params.k {
		return fmt.Errorf("there are %d bumps, and k is %d", len(a.Bumps), c.Params.k)
	}
	slots := c.Graph.window.Last - c.Graph.window.First + 1
	for i, b := range a.Bumps {
		if err := checkShape(c.Data.Events, b, slots, c.Params.whole); err != nil {
			return fmt.Errorf("bump %d: %w", i+1, err)
		}
		for j, other := range a.Bumps[:i] {
			if other.First <= b.Last && b.First <= other.Last && slices.ContainsFunc(b.Vertices, func(v int32) bool { return holds(other, v) }) {
				return fmt.Errorf("bumps %d and %d share a vertex in a slot", j+1, i+1)
			}
		}
		if i > 0 && b.Discrepancy > a.Bumps[i-1].Discrepancy {
			return fmt.Errorf("bump %d is better than the one before it", i+1)
		}
	}
	queried, err := queriedSlots(ctx, c)
	if err != nil {
		return err
	}
	s := scorer{c.Params.alpha.Float(), slots, c.Params.whole}
	var known float64
	for _, times := range queried {
		known = max(known, s.best(times, 1))
	}
	for i, b := range a.Bumps {
		var times []int32
		inside := 0
		for _, v := range b.Vertices {
			times = append(times, queried[v]...)
		}
		for _, t := range times {
			if b.First <= int(t) && int(t) <= b.Last {
				inside++
			}
		}
		if d := s.score(inside, len(b.Vertices)*(b.Last-b.First+1)); !near(d, b.Discrepancy) {
			return fmt.Errorf("bump %d has a discrepancy of %v, not %v", i+1, d, b.Discrepancy)
		}
		slices.Sort(times)
		known = max(known, s.best(times, len(b.Vertices)))
	}
	if a.UpperBound < known && !near(a.UpperBound, known) {
		return fmt.Errorf("the upper bound is %v, but a bump of discrepancy %v exists", a.UpperBound, known)
	}
	return nil
}

func near(x, y float64) bool { return math.Abs(x-y) <= 1e-6+1e-10*math.Abs(x) }

func holds(b bumps.Bump, v int32) bool {
	_, ok := slices.BinarySearch(b.Vertices, v)
	return ok
}

func checkShape(e *graph.Events, b bumps.Bump, slots int, whole bool) error {
	switch {
	case b.First < 0 || b.First > b.Last || b.Last >= slots:
		return fmt.Errorf("slots %d to %d are no interval within the %d looked at", b.First, b.Last, slots)
	case whole && b.Last-b.First+1 != slots:
		return errors.New("it does not span the fixed interval")
	case len(b.Vertices) == 0:
		return errors.New("it has no vertices")
	}
	leader := make([]int32, e.N) // from 1; 0 outside the bump
	for i, v := range b.Vertices {
		if v < 0 || int(v) >= e.N || i > 0 && v <= b.Vertices[i-1] {
			return errors.New("a vertex is unknown, repeated or out of order")
		}
		leader[v] = v + 1
	}
	find := func(v int32) int32 {
		for ; leader[v] != v+1; v = leader[v] - 1 {
			leader[v] = leader[leader[v]-1]
		}
		return v
	}
	pieces := len(b.Vertices)
	for i, u := range e.U {
		if v := e.V[i]; leader[u] != 0 && leader[v] != 0 && find(u) != find(v) {
			leader[find(u)] = find(v) + 1
			pieces--
		}
	}
	if pieces > 1 {
		return fmt.Errorf("it is not connected, but in %d pieces", pieces)
	}
	return nil
}

type scorer struct {
	alpha float64
	slots int
	whole bool
}

func (s scorer) score(queried, states int) float64 {
	return s.alpha*float64(queried) - float64(states-queried)
}

// best returns the highest discrepancy over all intervals, or 0, of so many
// vertices that have between them a queried state at each of the sorted times.
func (s scorer) best(times []int32, vertices int) (best float64) {
	if s.whole {
		return max(0, s.score(len(times), vertices*s.slots))
	}
	first := 0
	for i, t := range times {
		// Start afresh if all that came before this slot is a loss.
		if i > 0 && t != times[i-1] && s.score(i-first, vertices*int(t-times[first])) <= 0 {
			first = i
		}
		best = max(best, s.score(i-first+1, vertices*int(t-times[first]+1)))
	}
	return best
}
