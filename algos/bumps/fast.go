package bumps

import (
	"context"
	"fmt"
	"time"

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
	// TimeLimit, unless 0, is shared out among the K bumps. Each may take at least a quarter of what is left.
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
	trimmed := h.trim()
	r.Bumps = h.repeat(func(round int) (find, bool) {
		limited, cancel := ctx, context.CancelFunc(func() {})
		if o.TimeLimit > 0 {
			limited, cancel = context.WithTimeout(ctx, time.Until(deadline)/time.Duration(min(4, max(1, p.K)-round)))
		}
		defer cancel()
		s := search{hunt: h, FastOptions: o, trimmed: trimmed, workers: workers, shrink: 1}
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
