package topk

import (
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/kernel/dynamic"
)

// snowball is a connected set in which every vertex has at least level neighbours
// and which, as the bag's order proves, holds no higher core.
type snowball struct {
	id      int32
	members []int32
	edges   int
	level   int32

	ranked graph.Ratio // the density by which the ranking holds it
	heap   *ballHeap
	index  int
}

func (b *bag) newBall(level int32) *snowball {
	if len(b.unused) == 0 {
		b.unused = append(b.unused, int32(len(b.balls)))
		b.balls = append(b.balls, &snowball{id: int32(len(b.balls))})
	}
	s := b.balls[b.unused[len(b.unused)-1]]
	b.unused, s.level = b.unused[:len(b.unused)-1], level
	return s
}

// commit ranks a snowball that changed, or retires it if it is empty.
func (b *bag) commit(s *snowball) {
	if cap(s.members) > 16 && len(s.members) < cap(s.members)/4 {
		s.members = append([]int32(nil), s.members...)
	}
	if b.ranking.update(s); len(s.members) == 0 {
		s.edges = 0
		b.unused = append(b.unused, s.id)
	}
}

func (b *bag) enlist(s *snowball, v int32) {
	b.owner[v], b.pos[v] = s.id, int32(len(s.members))
	s.members = append(s.members, v)
}

func (b *bag) delist(s *snowball, v int32) {
	last := s.members[len(s.members)-1]
	s.members[b.pos[v]], b.pos[last] = last, b.pos[v]
	s.members, b.owner[v] = s.members[:len(s.members)-1], adrift
}

// attach puts v into s, first in the order.
func (b *bag) attach(s *snowball, v int32) {
	d := int32(0)
	for _, a := range b.inside.g.Arcs(v) {
		if b.owner[a.To] == s.id {
			b.inner[a.To]++
			d++
		}
	}
	b.enlist(s, v)
	b.order.toFront(v)
	b.inner[v], b.order.at[v].later, s.edges = d, d, s.edges+int(d)
}

// addToBag is Algorithm 1 for a vertex that is in no snowball.
func (b *bag) addToBag(v int32) {
	b.met, b.tally = b.met[:0], dynamic.Extend(b.tally, len(b.balls), 0)
	for _, a := range b.inside.g.Arcs(v) {
		if id := b.owner[a.To]; id >= 0 {
			if b.tally[id]++; b.tally[id] == 1 {
				b.met = append(b.met, id)
			}
		}
	}
	var home *snowball
	most := int32(0)
	for _, id := range b.met {
		s, d := b.balls[id], b.tally[id]
		if d >= s.level && (d > most || d == most && s.ranked.Cmp(home.ranked) > 0) {
			home, most = s, d
		}
		b.tally[id] = 0
	}
	if home == nil {
		home = b.newBall(0)
	}
	b.attach(home, v)
	b.maintain(home, v)
	b.commit(home)
	b.suspect(v)
}

func (b *bag) addInnerEdge(u, v int32) {
	s := b.balls[b.owner[u]]
	b.maintain(s, b.countInner(s, u, v, 1))
	b.commit(s)
}

// countInner books an edge of s that came or went, and returns its earlier end.
func (b *bag) countInner(s *snowball, u, v, by int32) int32 {
	if b.order.before(v, u) {
		u, v = v, u
	}
	b.inner[u], b.inner[v], s.edges = b.inner[u]+by, b.inner[v]+by, s.edges+int(by)
	b.order.at[u].later += by
	return u
}

// maintain is Algorithm 2 after v gained neighbours in s: if a higher core has
// formed, which contains v and so is connected, everything else is evicted.
func (b *bag) maintain(s *snowball, v int32) {
	for b.order.at[v].later > s.level {
		risen := b.order.repair(&b.inside.g, b.owner, v, s.level)
		if len(risen) == 0 {
			return
		}
		for _, w := range risen {
			b.delist(s, w)
		}
		b.evict(s.members)
		s.members, s.edges = s.members[:0], 0
		s.level++
		for _, w := range slices.Backward(risen) {
			b.attach(s, w)
		}
	}
}

func (b *bag) evict(vertices []int32) {
	for _, v := range vertices {
		b.owner[v] = adrift
	}
	b.drifting = append(b.drifting, vertices...)
}

func (b *bag) removeInnerEdge(u, v int32) {
	s := b.balls[b.owner[u]]
	b.countInner(s, u, v, -1)
	b.victims, b.boundary = b.victims[:0], append(b.boundary[:0], u, v)
	for _, w := range b.boundary {
		if b.inner[w] < s.level {
			b.victims = append(b.victims, w)
		}
	}
	b.cascade(s, 0)
}

// shrink takes v out of s.
func (b *bag) shrink(s *snowball, v int32) {
	b.victims, b.boundary = append(b.victims[:0], v), b.boundary[:0]
	b.cascade(s, 1)
}

// cascade is Algorithm 2 after a loss: it removes the victims and all who then
// fall below the level. If that is everyone, they stay together one level lower,
// except the first forced ones. What remains is split into its components.
func (b *bag) cascade(s *snowball, forced int) {
	for i := 0; i < len(b.victims); i++ {
		v := b.victims[i]
		b.delist(s, v)
		for _, a := range b.inside.g.Arcs(v) {
			w := a.To
			if b.owner[w] != s.id {
				continue
			}
			b.countInner(s, v, w, -1)
			if b.inner[w] == s.level-1 {
				b.victims = append(b.victims, w)
			}
			b.boundary = append(b.boundary, w)
		}
	}
	if len(s.members) > 0 {
		b.evict(b.victims)
		b.separate(s)
		return
	}
	b.commit(s)
	b.evict(b.victims[:forced])
	b.regroup(b.victims[forced:], s.level-1)
}

// regroup makes snowballs of the components of a level-core that is adrift and
// listed in a peeling order.
func (b *bag) regroup(core []int32, level int32) {
	b.clock++
	for _, v := range core {
		b.stamp[v] = b.clock
		b.order.toBack(v)
	}
	for _, root := range core {
		if b.owner[root] != adrift {
			continue
		}
		s, arcs := b.newBall(level), 0
		b.enlist(s, root)
		for i := 0; i < len(s.members); i++ {
			v, inner, later := s.members[i], int32(0), int32(0)
			for _, a := range b.inside.g.Arcs(v) {
				if b.stamp[a.To] != b.clock {
					continue
				}
				if inner++; b.order.before(v, a.To) {
					later++
				}
				if b.owner[a.To] == adrift {
					b.enlist(s, a.To)
				}
			}
			b.inner[v], b.order.at[v].later, arcs = inner, later, arcs+int(inner)
		}
		s.edges = arcs / 2
		b.commit(s)
	}
	b.suspect(core...)
}

// separate splits s into its components, each of which has a boundary vertex.
func (b *bag) separate(s *snowball) {
	anchor := int32(none)
	for _, v := range b.boundary {
		switch {
		case b.owner[v] != s.id || v == anchor:
		case anchor == none:
			anchor = v
		default:
			if part := b.apart(anchor, v); part != nil {
				b.splitOff(s, part)
			}
			if b.owner[anchor] != s.id {
				anchor = v
			}
		}
	}
	b.commit(s)
}

// apart searches from u and v in turn within their snowball. It returns nil if
// the searches meet, and otherwise the component of the one that ends first.
func (b *bag) apart(u, v int32) []int32 {
	b.clock += 2
	b.sides[0], b.sides[1] = append(b.sides[0][:0], u), append(b.sides[1][:0], v)
	b.stamp[u], b.stamp[v] = b.clock, b.clock-1
	var done, work [2]int
	for {
		side := 0
		if done[0] == len(b.sides[0]) {
			return b.sides[0]
		} else if done[1] == len(b.sides[1]) {
			return b.sides[1]
		} else if work[1]+b.inside.g.Degree(b.sides[1][done[1]]) < work[0]+b.inside.g.Degree(b.sides[0][done[0]]) {
			side = 1
		}
		mine, theirs := b.clock-int64(side), b.clock-int64(1-side)
		arcs := b.inside.g.Arcs(b.sides[side][done[side]])
		done[side], work[side] = done[side]+1, work[side]+len(arcs)
		for _, a := range arcs {
			if b.owner[a.To] != b.owner[u] || b.stamp[a.To] == mine {
				continue
			}
			if b.stamp[a.To] == theirs {
				return nil
			}
			b.stamp[a.To] = mine
			b.sides[side] = append(b.sides[side], a.To)
		}
	}
}

func (b *bag) splitOff(s *snowball, part []int32) {
	t, arcs := b.newBall(s.level), 0
	for _, v := range part {
		b.delist(s, v)
		b.enlist(t, v)
		arcs += int(b.inner[v])
	}
	s.edges, t.edges = s.edges-arcs/2, arcs/2
	b.commit(t)
}
