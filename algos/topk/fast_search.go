package topk

import "slices"

// keptHalves says, for searches in turn, how many halves of the top k stay as they are.
var keptHalves = [...]int{0, 2, 1, 2}

// search rebuilds the weaker sets, or all of them, by peeling what the others
// leave, polishes the result, and goes back to the old sets if they were better.
func (f *fast) search() {
	f.work = 0
	keep := min(f.k*keptHalves[f.searches%len(keptHalves)]/2, len(f.ranked))
	f.searches++
	before, price := f.Total(), f.densityAt(f.k-1)
	// A member has at least as many neighbours as its set's density; spares may be a little weaker.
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
		sets := p.extract(price, room)
		if len(sets) == 0 {
			break
		}
		for _, set := range sets {
			f.install(set)
		}
		room -= len(sets)
	}
	f.improve(8 * len(f.queue))
	if f.Total() < before || !f.proven() {
		f.restore(old)
	}
	if keep == 0 || f.short() {
		for rank := 0; rank < min(f.k, len(f.ranked)); rank++ {
			for f.split(rank) {
			}
		}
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

// sweepMark says how far a sweep has got with a member.
type sweepMark uint8

const (
	ahead sweepMark = iota
	found
	passed
)

// split cuts a set in two along a breadth-first sweep, if the parts are worth more
// than the set and the one they would displace. Peeling cannot find such cuts in a
// set that is equally dense throughout, such as a tree or a mesh.
func (f *fast) split(rank int) bool {
	id := f.ranked[rank]
	s, price := &f.sets[id], f.densityAt(f.k-1)
	if len(s.members) < 4 {
		return false
	}
	lead := 0.0 // what one part must reach to keep the guarantee
	if rank == 0 && 2*f.densityAt(1) < f.Bound() {
		lead = f.Bound() / 2
	}
	best, cut := s.density()+price, 0
	near, far := 0, s.edges // edges among the members passed, and among the rest
	f.sweep, f.state[s.members[0]].swept = append(f.sweep[:0], s.members[0]), found
	for i := 0; i < len(f.sweep) && i+1 < len(s.members); i++ {
		v := f.sweep[i]
		f.state[v].swept = passed
		f.work += f.g.Degree(v)
		for _, a := range f.g.Arcs(v) {
			if f.owner[a.To] != id {
				continue
			}
			switch m := &f.state[a.To]; m.swept {
			case passed:
				near++
			case ahead:
				m.swept, f.sweep = found, append(f.sweep, a.To)
				fallthrough
			default:
				far--
			}
		}
		a, b := float64(near)/float64(i+1), float64(far)/float64(len(s.members)-i-1)
		if a+b > best+1e-9 && min(a, b) > price && max(a, b) >= lead {
			best, cut = a+b, i+1
		}
	}
	for _, v := range f.sweep {
		f.state[v].swept = ahead
	}
	if cut > 0 {
		f.install(f.sweep[:cut])
	}
	return cut > 0
}
