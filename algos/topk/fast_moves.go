package topk

// capacity is the number of sets kept: k, and spares that step in when one fades.
func (f *fast) capacity() int {
	k := min(f.k, f.g.N())
	return k + 2 + k/4
}

// densityAt returns the density of the set of a rank, or 0 if there is none.
func (f *fast) densityAt(rank int) float64 {
	if rank >= len(f.ranked) {
		return 0
	}
	return f.sets[f.ranked[rank]].density()
}

// rerank moves a set whose density changed to its place.
func (f *fast) rerank(id int32) {
	s := &f.sets[id]
	above := func(a, b *denseSet) bool { return a.edges*max(1, len(b.members)) > b.edges*max(1, len(a.members)) }
	swap := func(rank int) {
		other := f.ranked[rank]
		f.ranked[s.rank], f.sets[other].rank = other, s.rank
		f.ranked[rank], s.rank = id, rank
	}
	for s.rank > 0 && above(s, &f.sets[f.ranked[s.rank-1]]) {
		swap(s.rank - 1)
	}
	for s.rank+1 < len(f.ranked) && above(&f.sets[f.ranked[s.rank+1]], s) {
		swap(s.rank + 1)
	}
}

// move gives v to another set, or frees it, and queues the neighbours that may follow.
func (f *fast) move(v, to int32) {
	from, inner, loose := f.owner[v], int32(0), 0
	for _, a := range f.g.Arcs(v) {
		switch f.owner[a.To] {
		case free:
			loose++
		case to:
			inner++
			f.state[a.To].inner++
			continue
		case from:
			f.state[a.To].inner--
			f.doubt(a.To)
		}
		if to != free {
			f.nudge(a.To)
		}
	}
	f.work += f.g.Degree(v)
	m := &f.state[v]
	if from == free {
		f.loose -= loose
	} else {
		s := &f.sets[from]
		last := s.members[len(s.members)-1]
		s.members[m.pos], f.state[last].pos = last, m.pos
		s.members, s.edges = s.members[:len(s.members)-1], s.edges-int(m.inner)
		f.rerank(from)
	}
	f.owner[v], m.inner = to, inner
	if to == free {
		f.loose += loose
		return
	}
	s := &f.sets[to]
	m.pos = int32(len(s.members))
	s.members, s.edges = append(s.members, v), s.edges+int(inner)
	f.rerank(to)
}

// transfer is move, but dissolves a set that is left without an edge.
func (f *fast) transfer(v, to int32) {
	from := f.owner[v]
	if f.move(v, to); from != free && f.sets[from].edges == 0 {
		f.dissolve(from)
	}
}

func (f *fast) leave(v int32) { f.transfer(v, free) }

func (f *fast) dissolve(id int32) {
	s := &f.sets[id]
	for len(s.members) > 0 {
		f.move(s.members[len(s.members)-1], free)
	}
	s.members = nil
}

// install makes a set of vertices that span an edge, taking them from their sets.
// If there is no room, it replaces the weakest.
func (f *fast) install(vertices []int32) {
	if n := len(f.sets); n == 0 || n < f.capacity() && f.densityAt(n-1) > 0 {
		f.sets, f.ranked = append(f.sets, denseSet{rank: n}), append(f.ranked, int32(n))
		f.tally = append(f.tally, 0)
	}
	id := f.ranked[len(f.ranked)-1]
	f.dissolve(id)
	for _, v := range vertices {
		f.transfer(v, id)
	}
}

func (f *fast) enqueue(v int32) {
	if m := &f.state[v]; !m.queued {
		m.queued = true
		f.queue = append(f.queue, v)
	}
}

// nudge notes that v gained a neighbour in a set not its own.
func (f *fast) nudge(v int32) {
	if m := &f.state[v]; m.wait > 0 {
		m.wait--
	} else {
		f.enqueue(v)
	}
}

// doubt queues a member that lowers the density of its set.
func (f *fast) doubt(v int32) {
	if s := &f.sets[f.owner[v]]; int(f.state[v].inner)*len(s.members) < s.edges {
		f.enqueue(v)
	}
}

// patrol looks at one member an update, since a set can outgrow a member that no edge touches.
func (f *fast) patrol() {
	f.updates++
	if n := len(f.sets); n > 0 {
		if members := f.sets[f.updates%n].members; len(members) > 0 {
			f.doubt(members[f.updates/n%len(members)])
		}
	}
}

// improve reconsiders up to limit queued vertices.
func (f *fast) improve(limit int) {
	for ; limit > 0 && len(f.queue) > 0; limit-- {
		v := f.queue[len(f.queue)-1]
		f.queue, f.state[v].queued = f.queue[:len(f.queue)-1], false
		f.consider(v)
	}
}

// worth returns what a vertex with d neighbours in a set adds to the objective by
// being its size-th member, given the edges among the others.
func (f *fast) worth(rank, edges, size int, d int32) float64 {
	gain := float64(int(d)*(size-1)-edges) / float64(size*(size-1))
	if rank >= f.k {
		return gain * spareWeight
	}
	return gain
}

// consider moves v to wherever it adds most to the sum of densities.
func (f *fast) consider(v int32) {
	f.work++
	from, arcs := f.owner[v], f.g.Arcs(v)
	if from == free && (len(f.ranked) == 0 || float64(len(arcs)) <= f.densityAt(len(f.ranked)-1)) {
		return
	}
	f.state[v].wait = int32(len(arcs) / patience)
	to, best := int32(free), 0.0
	if from != free {
		s, inner := &f.sets[from], f.state[v].inner
		if stay := f.worth(s.rank, s.edges-int(inner), len(s.members), inner); stay >= 0 {
			if s.rank == 0 && s.density()-stay < leadShare*f.Bound() {
				return
			}
			to, best = from, stay
		}
	}
	f.work += len(arcs)
	f.seen = f.seen[:0]
	for _, a := range arcs {
		if id := f.owner[a.To]; id != free && id != from {
			if f.tally[id]++; f.tally[id] == 1 {
				f.seen = append(f.seen, id)
			}
		}
	}
	for _, id := range f.seen {
		s := &f.sets[id]
		if gain := f.worth(s.rank, s.edges, len(s.members)+1, f.tally[id]); gain > best {
			to, best = id, gain
		}
		f.tally[id] = 0
	}
	if to != from {
		f.transfer(v, to)
	}
}
