package graph

import (
	"math/bits"
	"slices"

	"github.com/burstbench/burstbench/algos/internal/huge"
	"github.com/burstbench/burstbench/algos/internal/par"
)

// NewTemporal builds the graph of e on the given number of threads (0 for all cores).
//
// Writing each contact straight to its vertex would miss the cache every time.
// So contacts first go to a few hundred buckets of neighbouring vertices, and
// each bucket is then sorted where it lies.
func NewTemporal(e *Events, threads int) *Temporal {
	g := &Temporal{slots: e.Slots, start: huge.Make[int](e.N + 1), contacts: huge.Make[Contact](2 * e.Len())}
	k := newPacking(e)
	bounds := k.partition(e, g.contacts, min(par.Threads(threads), 1+e.Len()>>14))
	kept := make([]int, len(bounds)-1)
	sorters := make([]bucketSorter, par.Threads(threads))
	par.For(len(kept), 1, threads, func(w, b, _ int) {
		ends := g.start[1+b<<k.own : 1+min((b+1)<<k.own, e.N)]
		kept[b] = sorters[w].sort(k, g.contacts[bounds[b]:bounds[b+1]], ends)
	})
	end := 0
	for b, n := range kept {
		if end < bounds[b] { // close the gaps that repeats left
			copy(g.contacts[end:], g.contacts[bounds[b]:bounds[b]+n])
		}
		for v := b << k.own; v < min((b+1)<<k.own, e.N); v++ {
			g.start[v+1] += end
		}
		end += n
	}
	g.contacts = g.contacts[:end]
	return g
}

// packing is the layout of a contact on its way to a row: from the top, its
// owner's place in the bucket, its slot and its other end. The fields are widths in bits.
type packing struct{ own, slot, vertex uint }

func newPacking(e *Events) packing {
	const bucketBits = 10 // more write streams than this outrun the cache
	k := packing{slot: uint(bits.Len(uint(e.Slots))), vertex: uint(bits.Len(uint(e.N)))}
	k.own = min(max(k.vertex, bucketBits)-bucketBits, 64-k.slot-k.vertex)
	return k
}

// partition writes both ends of each row to their buckets in out, and returns where the buckets start.
func (k packing) partition(e *Events, out []Contact, workers int) []int {
	own, slotShift, ownShift, mask := k.own&63, k.vertex&63, (k.vertex+k.slot)&63, int32(1)<<k.own-1
	buckets := (e.N + int(mask)) >> own
	share := func(w int, column []int32) []int32 { return column[e.Len()*w/workers : e.Len()*(w+1)/workers] }
	next := make([][]int, workers)
	par.Each(workers, func(w int) {
		count, vs := make([]int, buckets), share(w, e.V)
		for i, u := range share(w, e.U) {
			count[u>>own]++
			count[vs[i]>>own]++
		}
		next[w] = count
	})
	bounds, at := make([]int, buckets+1), 0
	for b := range buckets {
		for _, count := range next {
			count[b], at = at, at+count[b]
		}
		bounds[b+1] = at
	}
	par.Each(workers, func(w int) {
		next, vs, slots := next[w], share(w, e.V), share(w, e.Slot)
		for i, u := range share(w, e.U) {
			v, t := vs[i], Contact(slots[i])<<slotShift
			out[next[u>>own]] = Contact(u&mask)<<ownShift | t | Contact(v)
			next[u>>own]++
			out[next[v>>own]] = Contact(v&mask)<<ownShift | t | Contact(u)
			next[v>>own]++
		}
	})
	return bounds
}

// bucketSorter holds one worker's scratch space.
type bucketSorter struct {
	spare []Contact
	next  []int
}

// sort turns a bucket into rows of distinct contacts at its front, sets where
// each row ends, and returns how many contacts are left.
func (s *bucketSorter) sort(k packing, bucket []Contact, ends []int) int {
	const digit = 11
	s.spare = slices.Grow(s.spare[:0], len(bucket))[:len(bucket)]
	from, to := bucket, s.spare
	for done := uint(0); done < k.slot; done += digit {
		s.pass(from, to, k.vertex+done, min(digit, k.slot-done))
		from, to = to, from
	}
	s.pass(from, to, k.vertex+k.slot, k.own)

	// Only contacts of one owner in one slot are still out of order, and there are few of those.
	shift := k.vertex & 63
	for i := 1; i < len(to); i++ {
		if to[i] < to[i-1] {
			lo, hi := i-1, i+1
			for lo > 0 && to[lo-1]>>shift == to[i]>>shift {
				lo--
			}
			for hi < len(to) && to[hi]>>shift == to[i]>>shift {
				hi++
			}
			slices.Sort(to[lo:hi])
			i = hi - 1
		}
	}

	n, last := 0, ^Contact(0)
	vertexMask, slotMask, ownShift := Contact(1)<<k.vertex-1, Contact(1)<<k.slot-1, (k.vertex+k.slot)&63
	for _, c := range to {
		if c != last {
			bucket[n], last = c>>shift&slotMask<<32|c&vertexMask, c
			n++
			ends[c>>ownShift] = n
		}
	}
	for v := 1; v < len(ends); v++ {
		ends[v] = max(ends[v], ends[v-1])
	}
	return n
}

// pass is a stable counting sort on some bits.
func (s *bucketSorter) pass(from, to []Contact, shift, width uint) {
	s.next = append(s.next[:0], make([]int, 1<<width)...)
	next, mask := s.next, Contact(len(s.next)-1)
	shift &= 63
	for _, c := range from {
		next[c>>shift&mask]++
	}
	at := 0
	for d, n := range next {
		next[d], at = at, at+n
	}
	for _, c := range from {
		d := c >> shift & mask
		to[next[d]] = c
		next[d]++
	}
}
