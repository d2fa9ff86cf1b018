package densestream

import "sort"

// postpone repairs the order after the slice at position f has gained w, and
// returns the largest running maximum in the part that it changed.
//
// Only slices that share an entry with a postponed one are peeled again. The
// others keep their sums and close ranks.
func (m *Matrix) postpone(f int, w float64) float64 {
	q, next, out := &m.queue, f, f
	hold := func(key float64) {
		s := m.order[next]
		q.push(s, key)
		for _, e := range m.entries[s] {
			if int(m.pos[e.to]) > next {
				m.owed[e.to].count++
				m.owed[e.to].sum += e.value
			}
		}
		m.owed[s] = debt{}
		next++
	}
	for hold(m.d[f] + w); len(q.heap) > 0; {
		// No slice from next on has a sum below d[next].
		if next < len(m.order) && m.d[next] < q.heap[0].key {
			if s := m.order[next]; m.owed[s].count > 0 {
				hold(m.d[next] + m.owed[s].sum)
			} else {
				m.place(out, s, m.d[next])
				next, out = next+1, out+1
			}
			continue
		}
		least := q.pop()
		m.place(out, least.slice, least.key)
		out++
		for _, e := range m.entries[least.slice] {
			if owed := &m.owed[e.to]; owed.count > 1 {
				*owed = debt{owed.count - 1, owed.sum - e.value}
			} else if owed.count == 1 {
				*owed = debt{}
			} else {
				q.lower(e.to, e.value)
			}
		}
	}
	m.renewMaxima(f, out)
	return m.c[out-1]
}

// repeel repairs the order after the entry of a and b has lost w. It peels again
// the slices that are connected to them within the range that can move, and
// merges them with the rest of that range.
func (m *Matrix) repeel(a, b int32, w float64) {
	f := int(min(m.pos[a], m.pos[b]))
	if f < m.front {
		return
	}
	lo := m.front + sort.Search(f-m.front, func(i int) bool { return m.c[m.front+i] > m.c[f]-w })
	hi := f + 1
	for hi < len(m.order) && m.d[hi] < m.c[f] {
		hi++
	}

	q := &m.queue
	m.members, m.peeled = m.members[:0], m.peeled[:0]
	reach := func(s int32) {
		if int(m.pos[s]) < hi && m.owed[s].count == 0 {
			m.owed[s].count, m.members = 1, append(m.members, s)
		}
	}
	reach(a)
	reach(b)
	for i := 0; i < len(m.members); i++ {
		s, sum := m.members[i], 0.0
		for _, e := range m.entries[s] {
			if int(m.pos[e.to]) >= lo {
				sum += e.value
				reach(e.to)
			}
		}
		q.push(s, sum)
	}
	for len(q.heap) > 0 {
		least := q.pop()
		m.peeled = append(m.peeled, least)
		for _, e := range m.entries[least.slice] {
			q.lower(e.to, e.value)
		}
	}

	// Pack the untouched slices at the end, so that the merge can work in place.
	rest := hi
	for j := hi - 1; j >= lo; j-- {
		if s := m.order[j]; m.owed[s].count == 0 {
			rest--
			m.place(rest, s, m.d[j])
		}
	}
	out := lo
	for _, p := range m.peeled {
		for ; rest < hi && m.d[rest] < p.key; rest, out = rest+1, out+1 {
			m.place(out, m.order[rest], m.d[rest])
		}
		m.place(out, p.slice, p.key)
		m.owed[p.slice] = debt{}
		out++
	}
	m.renewMaxima(lo, hi)
}

// renewMaxima recomputes c after the positions from lo to hi-1 have changed.
func (m *Matrix) renewMaxima(lo, hi int) {
	c := 0.0
	if lo > m.front {
		c = m.c[lo-1]
	}
	for j := lo; j < len(m.c); j++ {
		if m.d[j] > c {
			c = m.d[j]
		}
		if j >= hi && m.c[j] == c {
			return
		}
		m.c[j] = c
	}
}
