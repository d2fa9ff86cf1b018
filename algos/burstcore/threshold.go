package burstcore

import (
	"math"

	"github.com/burstbench/burstbench/algos/graph"
)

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

// stretch is a run of slots and the number of contacts in it.
type stretch struct{ first, last, contacts int32 }

func (s stretch) length() int { return int(s.last-s.first) + 1 }

func (s stretch) mean() graph.Ratio {
	return graph.Ratio{Num: int64(s.contacts), Den: int64(s.length())}
}

// bestStretch returns the stretch of at least l slots that maximises contacts
// minus delta × length, given the sorted slot of each contact. There must be a
// contact, and l slots in the graph.
//
// A best stretch either starts and ends at a contact, or is l long and can be
// slid back to end at one (or to start at slot 0). So one pass does: lo trails
// l slots behind the end, and the best start among those it passed is kept.
func bestStretch(slots []int32, l int32, delta graph.Ratio) stretch {
	num, den := delta.Num, delta.Den
	short := num * int64(l)
	var best stretch
	most, least := int64(math.MinInt64), int64(math.MaxInt64/2)
	lo, start := 0, 0
	for j, t := range slots {
		if j+1 < len(slots) && slots[j+1] == t {
			continue
		}
		for ; slots[lo] <= t-l; lo++ {
			if x := int64(lo)*den - num*int64(slots[lo]); x <= least {
				least, start = x, lo
			}
		}
		if x := int64(j+1-lo)*den - short; x > most {
			most, best = x, stretch{t - l + 1, t, int32(j + 1 - lo)}
		}
		if x := int64(j+1)*den - num*int64(t+1) - least; lo > 0 && x > most {
			most, best = x, stretch{slots[start], t, int32(j + 1 - start)}
		}
	}
	if best.first < 0 {
		// Any contact that the shift took in would have ended a better stretch.
		best.first, best.last = 0, l-1
	}
	return best
}
