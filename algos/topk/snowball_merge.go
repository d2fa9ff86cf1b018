package topk

import (
	"slices"

	"github.com/burstbench/burstbench/algos/kernel/dynamic"
)

// fixMainCore is Algorithm 3: it merges the snowballs that meet the induced core
// subgraph of u, keeps the main core of their union and adds the rest again.
func (b *bag) fixMainCore(u int32) {
	if b.extendMain(u) {
		return
	}
	if b.meet(u); len(b.met) == 1 {
		return
	}
	b.union = b.union[:0]
	highest := b.balls[b.met[0]]
	for _, id := range b.met {
		s := b.balls[id]
		if b.union = append(b.union, s.members...); s.level > highest.level {
			highest = s
		}
	}
	order, first, level := b.decompose(b.union)
	// Often the merge gains nothing, and the highest snowball need not be rebuilt.
	same := level == highest.level && len(order)-first == len(highest.members)
	for _, id := range b.met {
		if s := b.balls[id]; !same || s != highest {
			s.members = s.members[:0]
			b.commit(s)
		}
	}
	if b.evict(order[:first]); !same {
		for _, v := range order[first:] {
			b.owner[v] = adrift
		}
		b.regroup(order[first:], level)
	}
	b.placeDrifting()
}

// extendMain is fixMainCore for its commonest case, in time that does not depend on
// the main core's size: u is in that core, of which one snowball near u holds a
// part. The merge would keep that snowball and add the core's other vertices to it.
func (b *bag) extendMain(u int32) bool {
	core, top := b.inside.core, b.inside.byCore.max()
	if core[u] != top {
		return false
	}
	var main *snowball
	b.clock++
	b.region, b.stamp[u] = append(b.region[:0], u), b.clock
	for i := 0; i < len(b.region); i++ {
		for _, a := range b.inside.g.Arcs(b.region[i]) {
			if core[a.To] != top || b.stamp[a.To] == b.clock {
				continue
			}
			switch s := b.balls[b.owner[a.To]]; {
			case s.level < top:
				b.stamp[a.To], b.region = b.clock, append(b.region, a.To)
			case main != nil && s != main:
				return false
			default:
				main = s
			}
		}
	}
	if main == nil || b.level(u) == top && b.owner[u] != main.id {
		return false
	}
	for _, v := range b.region {
		if id := b.owner[v]; id >= 0 && id != main.id {
			s := b.balls[id]
			b.evict(s.members)
			s.members = s.members[:0]
			b.commit(s)
		}
	}
	b.drifting = slices.DeleteFunc(b.drifting, func(v int32) bool { return b.stamp[v] == b.clock })
	for _, v := range b.region {
		if b.owner[v] == adrift {
			b.attach(main, v)
			b.maintain(main, v)
		}
	}
	b.commit(main)
	b.placeDrifting()
	return true
}

// meet lists in b.met the snowballs that meet the induced core subgraph of u.
func (b *bag) meet(u int32) {
	b.clock++
	b.tally = dynamic.Extend(b.tally, len(b.balls), 0)
	b.region, b.met, b.stamp[u] = append(b.region[:0], u), b.met[:0], b.clock
	core, c := b.inside.core, b.inside.core[u]
	for i := 0; i < len(b.region); i++ {
		v := b.region[i]
		if id := b.owner[v]; b.tally[id] == 0 {
			b.tally[id] = 1
			b.met = append(b.met, id)
		}
		for _, a := range b.inside.g.Arcs(v) {
			if core[a.To] == c && b.stamp[a.To] != b.clock {
				b.stamp[a.To] = b.clock
				b.region = append(b.region, a.To)
			}
		}
	}
	for _, id := range b.met {
		b.tally[id] = 0
	}
}

// decompose peels the subgraph that vertices induce, overwriting the list. It returns
// the order, borrowed, of which order[first:] is the main core, and that core's number.
func (b *bag) decompose(vertices []int32) (order []int32, first int, level int32) {
	b.clock++
	b.peeling = dynamic.Extend(b.peeling, len(b.owner), 0)
	for _, v := range vertices {
		b.stamp[v] = b.clock
	}
	for _, v := range vertices {
		d := int32(0)
		for _, a := range b.inside.g.Arcs(v) {
			if b.stamp[a.To] == b.clock {
				d++
			}
		}
		b.peeling[v] = d
	}
	order, level = b.region[:0], -1
	for n := len(vertices); len(order) < n; {
		first, level = len(order), level+1
		left := vertices[:0]
		for _, v := range vertices {
			if b.peeling[v] == level {
				b.stamp[v], order = 0, append(order, v)
			} else if b.peeling[v] > level {
				left = append(left, v)
			}
		}
		vertices = left
		for i := first; i < len(order); i++ {
			for _, a := range b.inside.g.Arcs(order[i]) {
				if w := a.To; b.stamp[w] == b.clock {
					if b.peeling[w]--; b.peeling[w] == level {
						b.stamp[w], order = 0, append(order, w)
					}
				}
			}
		}
	}
	b.region = order
	return order, first, level
}
