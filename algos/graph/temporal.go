package graph

import (
	"slices"

	"github.com/burstbench/burstbench/algos/internal/par"
)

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

// NewTemporal builds the graph of e on the given number of threads (0 for all cores).
func NewTemporal(e *Events, threads int) *Temporal {
	start := make([]int, e.N+2)
	for i, a := range e.U {
		start[a+2]++
		start[e.V[i]+2]++
	}
	for a := range e.N {
		start[a+2] += start[a+1]
	}
	cs := make([]Contact, 2*e.Len())
	for i, a := range e.U {
		b, t := e.V[i], e.Slot[i]
		cs[start[a+1]], cs[start[b+1]] = contact(t, b), contact(t, a)
		start[a+1]++
		start[b+1]++
	}
	par.For(e.N, 1024, threads, func(_, lo, hi int) {
		for a := lo; a < hi; a++ {
			slices.Sort(cs[start[a]:start[a+1]])
		}
	})
	lo, end := 0, 0
	for a := range e.N {
		row := cs[lo:start[a+1]]
		lo = start[a+1]
		end += copy(cs[end:], slices.Compact(row))
		start[a+1] = end
	}
	return &Temporal{slots: e.Slots, start: start[:e.N+1], contacts: cs[:end]}
}

// N returns the number of vertices.
func (g *Temporal) N() int { return len(g.start) - 1 }

// M returns the number of distinct (pair, slot) combinations.
func (g *Temporal) M() int { return len(g.contacts) / 2 }

// Slots returns the number of slots, empty ones included.
func (g *Temporal) Slots() int { return g.slots }

// Contacts returns the contacts of v in rising order.
func (g *Temporal) Contacts(v int32) []Contact { return g.contacts[g.start[v]:g.start[v+1]] }
