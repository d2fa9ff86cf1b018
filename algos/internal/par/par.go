// Package par splits loops over goroutines.
package par

import (
	"runtime"
	"sync"
	"sync/atomic"
)

// Threads returns n, or the number of usable cores when n is not positive.
func Threads(n int) int {
	if n <= 0 {
		return runtime.GOMAXPROCS(0)
	}
	return n
}

// Each calls f(0) to f(workers-1) at once and waits for them.
func Each(workers int, f func(worker int)) {
	var wg sync.WaitGroup
	for w := 1; w < workers; w++ {
		wg.Go(func() { f(w) })
	}
	f(0)
	wg.Wait()
}

// For covers [0, n) with ranges of at most grain items, each taken by the next
// free worker. Worker numbers are below Threads(threads), so they can index
// scratch buffers.
func For(n, grain, threads int, f func(worker, lo, hi int)) {
	var next atomic.Int64
	Each(min(Threads(threads), (n+grain-1)/grain), func(w int) {
		for {
			lo := int(next.Add(int64(grain))) - grain
			if lo >= n {
				return
			}
			f(w, lo, min(lo+grain, n))
		}
	})
}
