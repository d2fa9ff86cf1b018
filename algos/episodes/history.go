package episodes

import "slices"

// A contact is a neighbour with the latest row that joins it.
type contact struct{ to, row int32 }

// A history holds each vertex's neighbours, the latest last. The graph of any
// span that ends at the present is then a suffix of each list, so all the open
// spans of a dynamic program share one copy of the edges.
type history struct {
	*Graph
	contacts [][]contact
}

func newHistory(g *Graph) *history { return &history{g, make([][]contact, g.n)} }

// add makes row i the present.
func (h *history) add(i int32) {
	r := h.rows[i]
	h.touch(r.u, contact{r.v, i}, r.prev)
	h.touch(r.v, contact{r.u, i}, r.prev)
}

func (h *history) touch(v int32, c contact, prev int32) {
	list := h.contacts[v]
	if old := from(list, prev); len(old) > 0 && old[0].row == prev {
		old[copy(old, old[1:])] = c
		return
	}
	h.contacts[v] = append(list, c)
}

// from returns the contacts from the given row on.
func from(list []contact, row int32) []contact {
	if len(list) == 0 || list[0].row >= row {
		return list
	}
	i, _ := slices.BinarySearchFunc(list, row, func(c contact, row int32) int { return int(c.row - row) })
	return list[i:]
}

// forget empties the history.
func (h *history) forget() {
	for v := range h.contacts {
		h.contacts[v] = h.contacts[v][:0]
	}
}
