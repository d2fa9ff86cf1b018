package episodes

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
)

// rounding is the relative error allowed in a sum of densities.
const rounding = 1e-9

// check recounts every density from the rows and tests the definition: at most k
// episodes, in disjoint intervals, on distinct vertices. A bound cannot be
// proven again without solving the problem; it is refused if the answer, or the
// answer with one vertex more or less in each episode, exceeds it.
func check(ctx context.Context, c episodesCase, a answer) error {
	rows := c.Data.Events
	if len(a.episodes) > c.Params.k {
		return fmt.Errorf("there are %d episodes, but k is %d", len(a.episodes), c.Params.k)
	}
	if len(a.episodes) == 0 && rows.Len() > 0 {
		return errors.New("there is no episode, though the graph has edges")
	}
	rows = rows.InTimeOrder()
	total, reachable := 0.0, 0.0
	for i, e := range a.episodes {
		if err := ctx.Err(); err != nil {
			return err
		}
		if i > 0 && c.Method != staticGreedy && e.First <= a.episodes[i-1].Last {
			return fmt.Errorf("episode %d starts before episode %d has ended", i+1, i)
		}
		if err := checkShape(rows, e); err != nil {
			return fmt.Errorf("episode %d %w", i+1, err)
		}
		pairs, nudged := recount(rows, e)
		density := float64(pairs) / float64(len(e.vertices))
		if !near(e.density, density) {
			return fmt.Errorf("episode %d states density %v, but has %d pairs on %d vertices", i+1, e.density, pairs, len(e.vertices))
		}
		if promisesDensest(c.Method, a) && !near(nudged, density) {
			return fmt.Errorf("episode %d is not the densest subgraph of its interval: one vertex more or less gives %v for %v", i+1, nudged, density)
		}
		total, reachable = total+density, reachable+nudged
	}
	if !near(a.total, total) {
		return fmt.Errorf("the total is stated as %v, but the densities add up to %v", a.total, total)
	}
	if a.bound != nil && !(*a.bound >= reachable*(1-rounding)) {
		return fmt.Errorf("the upper bound is %v, but a total of %v can be reached", *a.bound, reachable)
	}
	return nil
}

func near(x, y float64) bool { return math.Abs(x-y) <= rounding*y }

// promisesDensest reports whether each subgraph must be the densest of its
// interval. A search that ends short of the optimum may have been cut off in the middle of one.
func promisesDensest(method string, a answer) bool {
	return method != "" && method != kgcvr && method != staticGreedy && (a.bound == nil || *a.bound == a.total)
}

func checkShape(rows *graph.Events, e episode) error {
	switch {
	case e.First > e.Last:
		return errors.New("ends before it starts")
	case e.First < 0 || e.Last >= rows.Slots:
		return errors.New("lies outside the timeline")
	case len(e.vertices) == 0:
		return errors.New("has no vertices")
	}
	for i, v := range e.vertices {
		if v < 0 || int(v) >= rows.N {
			return errors.New("has a vertex that is not in the graph")
		}
		if i > 0 && v <= e.vertices[i-1] {
			return errors.New("lists a vertex twice or out of order")
		}
	}
	return nil
}

// recount returns the distinct pairs of an episode, and the best density with at
// most one vertex added or removed. The rows must be in time order.
func recount(rows *graph.Events, e episode) (pairs int, nudged float64) {
	member := make(map[int32]bool, len(e.vertices))
	for _, v := range e.vertices {
		member[v] = true
	}
	var arcs []uint64 // from any vertex to a member
	i, _ := slices.BinarySearch(rows.Slot, int32(e.First))
	for ; i < rows.Len() && int(rows.Slot[i]) <= e.Last; i++ {
		u, v := rows.U[i], rows.V[i]
		if member[v] {
			arcs = append(arcs, uint64(u)<<32|uint64(v))
		}
		if member[u] {
			arcs = append(arcs, uint64(v)<<32|uint64(u))
		}
	}
	slices.Sort(arcs)
	degree := map[int32]int{}
	for _, arc := range slices.Compact(arcs) {
		degree[int32(arc>>32)]++
	}
	weakest, strongest := math.MaxInt, 0
	for _, v := range e.vertices {
		pairs, weakest = pairs+degree[v], min(weakest, degree[v])
	}
	for v, d := range degree {
		if !member[v] {
			strongest = max(strongest, d)
		}
	}
	pairs /= 2
	m, n := float64(pairs), float64(len(e.vertices))
	return pairs, max(m/n, (m+float64(strongest))/(n+1), (m-float64(weakest))/max(1, n-1))
}
