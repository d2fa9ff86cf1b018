package datasets

import (
	"math"
	"time"

	"github.com/burstbench/burstbench/datasets/internal/stamp"
)

// Elapsed returns the time from the start of slot 0 to at, or to the start of
// at's slot if slots were given a width. Numbers that are not Unix times count as
// seconds. It reports false if the two are more than about 290 years apart.
func (t Timeline) Elapsed(at Time) (d time.Duration, ok bool) {
	from, to := t.start(0), stamp.Time(at)
	if t.months > 0 || t.width != (stamp.Time{}) {
		to = t.start(t.slotOf(to))
	}
	perSecond := max(t.perSecond, 1)
	if math.Abs(float64(to.Whole)-float64(from.Whole)) > 9.2e9*float64(perSecond) {
		return 0, false
	}
	return time.Duration((to.Whole-from.Whole)*(stamp.Billion/perSecond) + int64(to.Nano-from.Nano)/perSecond), true
}
