package bumps

import (
	"cmp"
	"iter"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
)

// intervals yields the intervals to try, longest and then earliest first, and
// whether each counts towards the paper's bound: all do but those of Ω₃.
func (m *mirror) intervals() iter.Seq2[span, bool] {
	slots := int32(m.States.slots)
	return func(yield func(span, bool) bool) {
		switch {
		case m.Whole || slots == 1:
			yield(span{0, slots - 1}, true)
		case m.Selected:
			chosen := selectIntervals(slots, m.Samples, m.Seed)
			for _, s := range slices.SortedFunc(maps.Keys(chosen), func(a, b span) int {
				return cmp.Or(cmp.Compare(b.len(), a.len()), cmp.Compare(a.first, b.first))
			}) {
				if !yield(s, chosen[s]) {
					return
				}
			}
		default:
			for n := slots; n > 0; n-- {
				for a := range slots - n + 1 {
					if !yield(span{a, a + n - 1}, true) {
						return
					}
				}
			}
		}
	}
}

// selectIntervals returns Ω of equations 21 and 22 for m ≥ 2 slots. The value is
// true for Ω₂, which holds Ω₁.
func selectIntervals(m int32, h int, seed uint64) map[span]bool {
	chosen := map[span]bool{}
	for size := int64(2); size <= int64(m); size *= 2 {
		step := int32(size - 1) // neighbours share a slot
		for a := int32(0); a < m-1; a += step {
			b := a + min(step, m-1-a)
			for _, s := range [2]span{{a, b}, {m - 1 - b, m - 1 - a}} {
				for t := s.first; t <= s.last; t++ {
					chosen[span{s.first, t}], chosen[span{t, s.last}] = true, true
				}
			}
		}
	}
	all := float64(m) * (float64(m) + 1) / 2
	want := int(min(all, float64(len(chosen))+float64(h)*math.Ceil(float64(m)*math.Log2(float64(m)))))
	rng := rand.New(rand.NewPCG(seed, 0))
	for len(chosen) < want {
		if s := (span{rng.Int32N(m), rng.Int32N(m)}); s.first <= s.last && !chosen[s] {
			chosen[s] = false
		}
	}
	return chosen
}
