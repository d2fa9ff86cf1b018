// Package segment solves the maximum density segment problem.
package segment

// Finder holds scratch space for [Finder.Densest]. The zero value is ready for
// use, by one goroutine at a time.
type Finder struct{ hull []int }

// Densest returns the indices b < e with t[e]-t[b] ≥ width that maximise the
// slope (s[e]-s[b])/(t[e]-t[b]), and that slope. When s holds the running sums
// of a sequence, this is its segment of highest mean. The times t must rise
// strictly and width must be positive. If no pair is wide enough, b and e are 0.
//
// Ties go to the earliest end, and then to the latest start. It takes linear
// time, after Chung and Lu (SIAM Journal on Computing, 2005).
func (f *Finder) Densest(t, s []float64, width float64) (b, e int, slope float64) {
	// hull[head:] is the lower convex hull of the starts that are far enough
	// back. A start left of a tangent point cannot set a record later.
	hull, head, next := f.hull[:0], 0, 0
	steeper := func(i, j, to int) bool { // from j than from i, or as steep
		return (s[to]-s[j])*(t[to]-t[i]) >= (s[to]-s[i])*(t[to]-t[j])
	}
	for end := range t {
		for ; next < end && t[end]-t[next] >= width; next++ {
			for len(hull)-head >= 2 && !steeper(hull[len(hull)-2], hull[len(hull)-1], next) {
				hull = hull[:len(hull)-1]
			}
			hull = append(hull, next)
		}
		if len(hull) == 0 {
			continue
		}
		for len(hull)-head >= 2 && steeper(hull[head], hull[head+1], end) {
			head++
		}
		start := hull[head]
		if g := (s[end] - s[start]) / (t[end] - t[start]); e == 0 || g > slope {
			b, e, slope = start, end, g
		}
	}
	f.hull = hull
	return b, e, slope
}
