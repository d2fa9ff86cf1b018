package dbs

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/burstbench/burstbench/algos/dbs"
)

// slack is the relative error that the checker allows.
const slack = 1e-6

func differ(a, b float64) bool { return !(math.Abs(a-b) <= slack*math.Abs(b)) }

func check(ctx context.Context, c dbsCase, a dbs.Result) error {
	if err := checkList(c.Method, c.Params, c.Graph.rows.Slots, a); err != nil {
		return err
	}
	l := newLedger(c.Graph.rows, a.Subgraphs)
	for i, s := range a.Subgraphs {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := l.checkSubgraph(c.Method, c.Params.theta, s); err != nil {
			return fmt.Errorf("subgraph %d: %w", i+1, err)
		}
	}
	return nil
}

// checkList tests what needs no edges.
func checkList(method string, p params, slots int, a dbs.Result) error {
	if len(a.Subgraphs) > p.k {
		return fmt.Errorf("it has %d subgraphs, and k is %d", len(a.Subgraphs), p.k)
	}
	seen, last := map[string]int{}, math.Inf(1)
	for i, s := range a.Subgraphs {
		if err := checkShape(method, p.theta, slots, s); err != nil {
			return fmt.Errorf("subgraph %d: %w", i+1, err)
		}
		key := fmt.Sprint(slices.Sorted(slices.Values(s.Vertices)))
		if seen[key] > 0 {
			return fmt.Errorf("subgraphs %d and %d have the same vertices", seen[key], i+1)
		}
		score := s.Burstiness
		if byEDB[method] {
			score = s.EDB
		}
		if score > last*(1+slack) {
			return fmt.Errorf("subgraph %d is better than the one before it", i+1)
		}
		if a.UpperBound != 0 && s.Burstiness > a.UpperBound*(1+slack) {
			return fmt.Errorf("subgraph %d has burstiness %g, above the upper bound %g", i+1, s.Burstiness, a.UpperBound)
		}
		seen[key], last = i+1, score
	}
	return nil
}

// checkShape tests the simplex and the duration.
func checkShape(method string, theta, slots int, s dbs.Subgraph) error {
	n, sum := len(s.Vertices), 0.0
	for _, x := range s.Weights {
		sum += x
	}
	_, isOnline := online[method]
	switch duration := s.End - s.Begin; {
	case n < 2:
		return errors.New("it has fewer than two vertices")
	case len(slices.Compact(slices.Sorted(slices.Values(s.Vertices)))) < n:
		return errors.New("it names a vertex twice")
	case len(s.Weights) != n:
		return fmt.Errorf("it has %d weights for %d vertices", len(s.Weights), n)
	case !(slices.Min(s.Weights) > 0):
		return errors.New("it has a weight that is not positive")
	case differ(sum, 1):
		return fmt.Errorf("its weights add up to %g, not 1", sum)
	case s.Begin < 0 || s.End > float64(slots):
		return fmt.Errorf("its interval is outside the %d slots", slots)
	case duration < float64(theta):
		return fmt.Errorf("it lasts %g slots, and theta is %d", duration, theta)
	case isOnline && duration >= 2*float64(theta):
		return fmt.Errorf("it lasts %g slots, so it is decomposable", duration)
	}
	return nil
}

// checkSubgraph tests a subgraph of the right shape against the rows.
func (l *ledger) checkSubgraph(method string, theta int, s dbs.Subgraph) error {
	var burstiness, edb float64
	n, duration := float64(len(s.Vertices)), s.End-s.Begin
	l.within(s, int(s.Begin), int(s.End), func(i, j int, c contact) {
		burstiness += 2 * s.Weights[i] * s.Weights[j] * c.weight / duration
		edb += 2 * c.weight / (n * (n - 1) * duration)
	})
	switch {
	case burstiness == 0:
		return errors.New("it has no edge in its interval")
	case differ(s.Burstiness, burstiness):
		return fmt.Errorf("its burstiness is %g, not %g", burstiness, s.Burstiness)
	case differ(s.EDB, edb):
		return fmt.Errorf("its EDB is %g, not %g", edb, s.EDB)
	case method == fidesStyle:
		return l.checkConnected(s)
	case byEDB[method]:
		return l.checkInterval(s, 0, theta)
	}
	if err := l.checkMaximum(s); err != nil {
		return err
	}
	if method == slideWin {
		return l.checkInterval(s, 0, theta)
	}
	return l.checkInterval(s, int(s.Begin), theta)
}

// checkInterval tests that no interval from the given slot on is better for the weights.
func (l *ledger) checkInterval(s dbs.Subgraph, from, theta int) error {
	gain := make([]float64, l.rows.Slots-from)
	l.within(s, from, l.rows.Slots, func(i, j int, c contact) {
		gain[int(c.slot)-from] += 2 * s.Weights[i] * s.Weights[j] * c.weight
	})
	// recent is the surplus over bar of the last θ slots, and earlier the best
	// surplus that slots before them can add.
	bar, recent, earlier := s.Burstiness*(1+4*slack), 0.0, 0.0
	for t, q := range gain {
		if recent += q - bar; t >= theta {
			recent -= gain[t-theta] - bar
			earlier = max(0, earlier+gain[t-theta]-bar)
		}
		if t+1 >= theta && recent+earlier > 0 {
			return fmt.Errorf("an interval that ends in slot %d is better for its weights", from+t)
		}
	}
	return nil
}

func (l *ledger) checkConnected(s dbs.Subgraph) error {
	neighbours := make([][]int32, len(s.Vertices))
	l.within(s, int(s.Begin), int(s.End), func(i, j int, _ contact) {
		neighbours[i], neighbours[j] = append(neighbours[i], int32(j)), append(neighbours[j], int32(i))
	})
	reached := make([]bool, len(s.Vertices))
	reached[0] = true
	for todo := []int32{0}; len(todo) > 0; todo = todo[1:] {
		for _, j := range neighbours[todo[0]] {
			if !reached[j] {
				reached[j], todo = true, append(todo, j)
			}
		}
	}
	if slices.Contains(reached, false) {
		return errors.New("it is not connected")
	}
	return nil
}
