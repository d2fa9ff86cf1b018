package graph

// Contact is one end of a temporal edge. Contacts order by slot, then by vertex.
type Contact uint64

func contact(slot, v int32) Contact { return Contact(slot)<<32 | Contact(v) }

// Slot returns the time of the contact.
func (c Contact) Slot() int32 { return int32(c >> 32) }

// Vertex returns the other end.
func (c Contact) Vertex() int32 { return int32(uint32(c)) }

// Temporal is an unweighted temporal graph, stored by vertex. A pair counts
// once in a slot.
type Temporal struct {
	slots    int
	start    []int
	contacts []Contact
}

// N returns the number of vertices.
func (g *Temporal) N() int { return len(g.start) - 1 }

// M returns the number of distinct (pair, slot) combinations.
func (g *Temporal) M() int { return len(g.contacts) / 2 }

// Slots returns the number of slots, empty ones included.
func (g *Temporal) Slots() int { return g.slots }

// Contacts returns the contacts of v in rising order.
func (g *Temporal) Contacts(v int32) []Contact { return g.contacts[g.start[v]:g.start[v+1]] }

// Static returns the graph of the pairs that meet in any slot.
func (g *Temporal) Static() *Static {
	n := g.N()
	start := make([]int, n+2)
	seen := make([]int32, n) // 1 + the last vertex that had this neighbour
	for v := range int32(n) {
		start[v+2] = start[v+1]
		for _, c := range g.Contacts(v) {
			if u := c.Vertex(); seen[u] != v+1 {
				seen[u] = v + 1
				start[v+2]++
			}
		}
	}
	// Writing each arc at its far end leaves the rows sorted.
	adj := make([]int32, start[n+1])
	clear(seen)
	for v := range int32(n) {
		for _, c := range g.Contacts(v) {
			if u := c.Vertex(); seen[u] != v+1 {
				seen[u] = v + 1
				adj[start[u+1]] = v
				start[u+1]++
			}
		}
	}
	return &Static{start: start[:n+1], adj: adj}
}

// Induced returns the subgraph on the given vertices, which must be in rising
// order. Its vertex i is vertices[i], and its slots are those of g.
func (g *Temporal) Induced(vertices []int32) *Temporal {
	id := make([]int32, g.N()) // 1 + the new number
	most := 0
	for i, v := range vertices {
		id[v] = int32(i) + 1
		most += len(g.Contacts(v))
	}
	sub := &Temporal{slots: g.slots, start: make([]int, 1, len(vertices)+1), contacts: make([]Contact, 0, most)}
	for _, v := range vertices {
		for _, c := range g.Contacts(v) {
			if u := id[c.Vertex()]; u != 0 {
				sub.contacts = append(sub.contacts, contact(c.Slot(), u-1))
			}
		}
		sub.start = append(sub.start, len(sub.contacts))
	}
	return sub
}
