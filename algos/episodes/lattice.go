package episodes

import (
	"math"
	"slices"
	"unsafe"
)

// A cell is the positions lo to hi, inclusive.
type cell struct{ lo, hi int32 }

func (c cell) middle() int32 { return c.lo + (c.hi-c.lo)/2 }

// A link stands for the episodes that start in one cell and end in another, or
// later in the same. Its outer span holds them all; its inner span lies in all.
type link struct {
	from, to    int32 // cells
	first, last int32 // it may be the l-th episode, from zero, for l in this range
	measured    bool  // bound, low and slack are its own, not inherited

	bound float64    // at least the density of the outer span
	need  float64    // an episode no denser than this is on no path that beats the cutoff
	low   float64    // a density reached between the middles of the cells
	slack [2]float32 // what the densest set loses without the first cell, and without the second
	sets  *sets      // shared with the links that it splits into; nil for none yet
}

// A lattice holds the segmentations that are still of interest, as paths of k
// links from the first cell to the last.
type lattice struct {
	width int    // k + 1
	cells []cell // in time order; the first and last are the ends of the timeline
	links []link // by from, then to

	// At [c×width + l]: the best sum of bounds over l links up to cell c, and over the k − l after it.
	before, after []float64
}

func newLattice(end int32, k int, bound float64) lattice {
	t := lattice{width: k + 1}
	if k == 1 {
		t.cells = []cell{{0, 0}, {end, end}}
		t.links = []link{{from: 0, to: 1, bound: bound}}
		return t
	}
	last := int32(k - 1)
	t.cells = []cell{{0, 0}, {1, end - 1}, {end, end}}
	t.links = []link{
		{from: 0, to: 1, bound: bound},
		{from: 1, to: 1, first: 1, last: last - 1, bound: bound},
		{from: 1, to: 2, first: last, last: last, bound: bound},
	}
	return t
}

// bytes estimates the memory in use.
func (t *lattice) bytes() int {
	size := 3*len(t.links)*int(unsafe.Sizeof(link{})) + 32*len(t.cells)*t.width
	var counted *sets
	for i := range t.links {
		if s := t.links[i].sets; s != nil && s != counted {
			size, counted = size+4*len(s.densest)+4*len(s.candidates), s
		}
	}
	return size
}

// at returns the entries of a table for one cell.
func (t *lattice) at(table []float64, c int32) []float64 {
	return table[int(c)*t.width:][:t.width]
}

// blank returns a table, made from old if it is large enough, in which no entry is reached.
func (t *lattice) blank(old []float64) []float64 {
	n := len(t.cells) * t.width
	table := slices.Grow(old[:0], n)[:n]
	for i := range table {
		table[i] = math.Inf(-1)
	}
	return table
}

// prune fills the tables, drops the links on no path above cutoff, and returns the best path's bound.
func (t *lattice) prune(cutoff float64) float64 {
	t.before, t.after = t.blank(t.before), t.blank(t.after)
	t.before[0], t.after[len(t.after)-1] = 0, 0
	for i := range t.links {
		e := &t.links[i]
		from, to := t.at(t.before, e.from), t.at(t.before, e.to)
		for l := e.first; l <= e.last; l++ {
			if x := from[l] + e.bound; x > to[l+1] {
				to[l+1] = x
			}
		}
	}
	kept := len(t.links)
	for i := len(t.links) - 1; i >= 0; i-- {
		e := &t.links[i]
		before, from, to := t.at(t.before, e.from), t.at(t.after, e.from), t.at(t.after, e.to)
		first, last, others := int32(-1), int32(-1), 0.0
		for l := e.last; l >= e.first; l-- {
			rest := before[l] + to[l+1]
			if rest+e.bound <= cutoff {
				continue
			}
			if x := to[l+1] + e.bound; x > from[l] {
				from[l] = x
			}
			if rest > others {
				others = rest
			}
			first, last = l, max(last, l)
		}
		if first >= 0 {
			e.first, e.last, e.need = first, last, cutoff-others
			if kept--; kept != i {
				t.links[kept] = *e
			}
		}
	}
	clear(t.links[:kept])
	t.links = t.links[kept:]
	return t.before[len(t.before)-1]
}

// critical returns the unmeasured links that set an entry of a table.
func (t *lattice) critical() (batch []int32) {
	for i := range t.links {
		e := &t.links[i]
		if e.measured {
			continue
		}
		from, to := int(e.from)*t.width, int(e.to)*t.width+1
		for l := int(e.first); l <= int(e.last); l++ {
			if t.before[from+l]+e.bound == t.before[to+l] || t.after[to+l]+e.bound == t.after[from+l] {
				batch = append(batch, int32(i))
				break
			}
		}
	}
	return batch
}

// promising returns the best known segmentation with its boundaries at the
// middles of cells, with hints for sets, or nil if there is none.
func (t *lattice) promising() []segment {
	best := t.blank(nil)
	via := make([]int32, len(best))
	best[0] = 0
	for i := range t.links {
		e := &t.links[i]
		if !e.measured || e.from == e.to {
			continue
		}
		from, to := int(e.from)*t.width, int(e.to)*t.width+1
		for l := int(e.first); l <= int(e.last); l++ {
			if x := best[from+l] + e.low; x > best[to+l] {
				best[to+l], via[to+l] = x, int32(i)
			}
		}
	}
	if math.IsInf(best[len(best)-1], -1) {
		return nil
	}
	path := make([]segment, t.width-1)
	for l, c := len(path), len(t.cells)-1; l > 0; l-- {
		e := &t.links[via[c*t.width+l]]
		path[l-1] = segment{a: t.cells[e.from].middle(), b: t.cells[e.to].middle(), set: e.sets.densest}
		c = int(e.from)
	}
	return path
}

// worthSplitting is the share of the greatest slack from which a cell is halved.
// Halving a cell in which little happens adds links and tightens nothing.
const worthSplitting = 0.3

// split halves the cells that are worth it, forgets those without links, and
// replaces each link by those between the halves.
func (t *lattice) split(g *Graph) {
	used, loose := make([]bool, len(t.cells)), make([]float32, len(t.cells))
	for i := range t.links {
		e := &t.links[i]
		used[e.from], used[e.to] = true, true
		if e.measured {
			loose[e.from], loose[e.to] = max(loose[e.from], e.slack[0]), max(loose[e.to], e.slack[1])
		}
	}
	var loosest float32
	for c, x := range loose {
		if t.cells[c].lo < t.cells[c].hi {
			loosest = max(loosest, x)
		}
	}
	var cells []cell
	part := make([]int32, len(t.cells)+1) // cell c becomes cells part[c] to part[c+1] − 1
	for c, old := range t.cells {
		switch {
		case !used[c]:
		case old.lo == old.hi || loose[c] < loosest*worthSplitting:
			cells = append(cells, old)
		default:
			mid, _ := slices.BinarySearch(g.start, g.start[old.lo]+(g.start[old.hi]-g.start[old.lo])/2+1)
			cells = append(cells, cell{old.lo, int32(mid - 1)}, cell{int32(mid), old.hi})
		}
		part[c+1] = int32(len(cells))
	}
	links := make([]link, 0, 4*len(t.links))
	for rest := t.links; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].from == rest[0].from {
			n++
		}
		for from := part[rest[0].from]; from < part[rest[0].from+1]; from++ {
			for _, e := range rest[:n] {
				e.measured = e.measured && part[e.from+1]-part[e.from] == 1 && part[e.to+1]-part[e.to] == 1
				for to, end := max(from, part[e.to]), part[e.to+1]; to < end; to++ {
					if e.from, e.to = from, to; cells[from].lo < cells[to].hi {
						links = append(links, e)
					}
				}
			}
		}
		rest = rest[n:]
	}
	t.cells, t.links = cells, links
}
