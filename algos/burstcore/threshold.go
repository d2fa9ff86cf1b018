package burstcore

import "github.com/burstbench/burstbench/algos/graph"

// threshold asks for a mean degree of at least delta, or above it if strict.
type threshold struct {
	delta  graph.Ratio
	strict bool
}

// need returns the fewest contacts that meet the threshold in so many slots.
func (th threshold) need(slots int) int {
	total := th.delta.Num * int64(slots)
	if th.strict {
		return int(total/th.delta.Den) + 1
	}
	return int((total + th.delta.Den - 1) / th.delta.Den)
}

// meets reports whether a mean degree meets the threshold.
func (th threshold) meets(mean graph.Ratio) bool {
	c := mean.Cmp(th.delta)
	return c > 0 || c == 0 && !th.strict
}
