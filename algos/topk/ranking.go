package topk

import "container/heap"

// ranking keeps the k densest snowballs apart from the rest.
type ranking struct {
	k          int
	best, rest *ballHeap // the weakest of the best, and the best of the rest, on top
}

func newRanking(k int) ranking { return ranking{k, &ballHeap{sign: -1}, &ballHeap{sign: 1}} }

// update ranks s by its present density, or forgets it if it is empty.
func (r ranking) update(s *snowball) {
	s.ranked = density(s.edges, len(s.members))
	switch {
	case len(s.members) == 0 || s.edges == 0:
		if s.heap != nil {
			heap.Remove(s.heap, s.index)
		}
	case s.heap == nil:
		heap.Push(r.rest, s)
	default:
		heap.Fix(s.heap, s.index)
	}
	for r.rest.Len() > 0 && (r.best.Len() < r.k || r.rest.balls[0].ranked.Cmp(r.best.balls[0].ranked) > 0) {
		heap.Push(r.best, heap.Pop(r.rest))
		if r.best.Len() > r.k {
			heap.Push(r.rest, heap.Pop(r.best))
		}
	}
}

// threshold returns the least positive degree that reaches the k-th density.
func (r ranking) threshold() int32 {
	if r.best.Len() < r.k {
		return 1
	}
	d := r.best.balls[0].ranked
	return int32((d.Num + d.Den - 1) / d.Den)
}

// ballHeap is a heap.Interface with the highest sign × density on top.
type ballHeap struct {
	sign  int
	balls []*snowball
}

func (h *ballHeap) Len() int { return len(h.balls) }

func (h *ballHeap) Less(i, j int) bool { return h.balls[i].ranked.Cmp(h.balls[j].ranked) == h.sign }

func (h *ballHeap) Swap(i, j int) {
	h.balls[i], h.balls[j] = h.balls[j], h.balls[i]
	h.balls[i].index, h.balls[j].index = i, j
}

func (h *ballHeap) Push(x any) {
	s := x.(*snowball)
	s.heap, s.index = h, len(h.balls)
	h.balls = append(h.balls, s)
}

func (h *ballHeap) Pop() any {
	s := h.balls[len(h.balls)-1]
	s.heap, h.balls = nil, h.balls[:len(h.balls)-1]
	return s
}
