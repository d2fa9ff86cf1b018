package topk

import "github.com/burstbench/burstbench/algos/kernel/dynamic"

// orientation is a graph in which one end carries each edge. A set's edges are
// all carried by its members, so no density exceeds the largest load. The first
// load arcs of a vertex are the ones it carries.
type orientation struct {
	dynamic.Graph
	load bins

	// Scratch of relieve. via is the arc back to the vertex reached before.
	via     []int32
	reached []int32
}

const unreached = -1

func (o *orientation) insert(u, v int32) {
	o.Insert(u, v)
	o.load.grow(o.N())
	o.via = dynamic.Extend(o.via, o.N(), unreached)
	if o.load.of(v) < o.load.of(u) {
		u = v
	}
	o.carry(u, int32(o.Degree(u)-1))
}

// remove takes time proportional to the loads, whatever the degrees.
func (o *orientation) remove(u, v int32) {
	i := o.carried(u, v)
	if i < 0 {
		u, i = v, o.carried(v, u)
	}
	o.DeleteAt(u, o.shed(u, i))
}

func (o *orientation) carried(u, v int32) int32 {
	for i, a := range o.Arcs(u)[:o.load.of(u)] {
		if a.To == v {
			return int32(i)
		}
	}
	return -1
}

func (o *orientation) carry(v, i int32) {
	o.Swap(v, i, o.load.of(v))
	o.load.inc(v)
}

// shed stops v carrying its arc i, and returns the arc's new position.
func (o *orientation) shed(v, i int32) int32 {
	o.load.dec(v)
	o.Swap(v, i, o.load.of(v))
	return o.load.of(v)
}

// relieve lowers the load L of a most loaded vertex by handing edges along a path
// to a vertex with load L-2 or less. If there is no such path, o.reached is a
// connected set whose members carry at least L-1 edges each, all inside it, so
// its density exceeds L-1 and is at least L/2. work counts the arcs looked at.
func (o *orientation) relieve() (ok bool, work int) {
	root, most := o.load.order[0], o.load.max()
	o.reached, o.via[root] = append(o.reached[:0], root), 0
	end := root
	for i := 0; i < len(o.reached) && end == root; i++ {
		v := o.reached[i]
		for _, a := range o.Arcs(v)[:o.load.of(v)] {
			if work++; o.via[a.To] != unreached {
				continue
			}
			o.via[a.To] = a.Twin
			o.reached = append(o.reached, a.To)
			if o.load.of(a.To) <= most-2 {
				end = a.To
				break
			}
		}
	}
	if ok = end != root; ok {
		// Shedding swaps only carried arcs, so it never moves the arc in via.
		for v := end; v != root; {
			back := o.Arcs(v)[o.via[v]]
			o.carry(v, o.via[v])
			o.shed(back.To, back.Twin)
			v = back.To
		}
	}
	for _, v := range o.reached {
		o.via[v] = unreached
	}
	return ok, work
}
