package topk

import "slices"

// search rebuilds the weaker sets, or all of them, by peeling what the others
// leave, polishes the result, and goes back to the old sets if they were better.
func (f *fast) search() {
	f.work = 0
	keep := min(f.k*cycle[f.searches%len(cycle)]/2, len(f.ranked))
	f.searches++
	before, price := f.Total(), f.densityAt(f.k-1)
	// A member has at least as many neighbours as its set's density.
	least := int32(0.8*price) + 1

	old := make([][]int32, len(f.ranked))
	ids := slices.Clone(f.ranked)
	for r, id := range ids {
		old[r] = slices.Clone(f.sets[id].members)
	}
	for _, id := range ids[keep:] {
		f.dissolve(id)
	}
	p := &f.peeler
	p.load(&f.g.Graph, f.owner, least)
	for room := f.capacity() - keep; room > 0; {
		found := p.extract(price, room)
		if len(found) == 0 {
			break
		}
		for _, set := range found {
			f.install(set)
		}
		room -= len(found)
	}
	f.improve(8 * len(f.queue))
	if f.Total() < before || !f.proven() {
		f.restore(old)
	}
	f.searchCredit = -(f.work + p.work + 8*len(f.sets))
}

// restore brings back the given sets.
func (f *fast) restore(sets [][]int32) {
	for id := range f.sets {
		f.dissolve(int32(id))
	}
	for _, set := range sets {
		if len(set) > 0 {
			f.install(set)
		}
	}
	f.improve(2 * len(f.queue))
}
