package episodes

import (
	"context"
	"slices"
)

func sum(segments []segment) float64 {
	total := 0.0
	for _, s := range segments {
		total += s.density.Float()
	}
	return total
}

// polish improves a segmentation in place by turns: the densest set for each
// span, then the best boundary for each two neighbouring sets. The sets it is
// given are only hints. It leaves a valid segmentation even if ctx ends.
func (p *probe) polish(ctx context.Context, segments []segment) {
	solve := func(s *segment) { *s, _ = p.densest(ctx, s.a, s.b, s.set) }
	for i := range segments {
		solve(&segments[i])
	}
	for moved := true; moved; {
		moved = false
		for i := 1; i < len(segments) && ctx.Err() == nil; i++ {
			left, right := &segments[i-1], &segments[i]
			if cut := p.bestCut(*left, *right); cut != left.b {
				left.b, right.a, moved = cut, cut, true
				solve(left)
				solve(right)
			}
		}
	}
}

// bestCut returns the boundary that is best for the two sets as they are, and
// the present one unless another is strictly better.
func (p *probe) bestCut(left, right segment) int32 {
	a, b := left.a, right.b
	lo, hi := p.start[a], p.start[b]
	gains := slices.Clone(p.within(a, b, left.set))
	losses := p.within(a, b, right.set)
	// Scores are the sum of the two densities times both sizes.
	perGain, perLoss := right.density.Den, left.density.Den
	best, cut := left.density.Num*perGain+right.density.Num*perLoss, left.b
	score := p.density(losses, 1, a, b).Num * perLoss
	for at := a + 1; at < b; at++ {
		for ; len(gains) > 0 && gains[0] < p.start[at]; gains = gains[1:] {
			if p.rows[gains[0]].prev < lo {
				score += perGain
			}
		}
		for ; len(losses) > 0 && losses[0] < p.start[at]; losses = losses[1:] {
			if p.rows[losses[0]].next >= hi {
				score -= perLoss
			}
		}
		if score > best {
			best, cut = score, at
		}
	}
	return cut
}
