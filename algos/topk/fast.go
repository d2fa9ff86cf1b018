package topk

import (
	"slices"

	"github.com/burstbench/burstbench/algos/kernel/dynamic"
)

// Work is counted in arcs visited and never in seconds, so that answers repeat.
const (
	searchRate  = 150  // work that each update earns for searching the whole graph
	boundRate   = 8    // and for lowering the bound further than the guarantee needs
	movesPerRun = 16   // vertices reconsidered in one update, at most
	patience    = 16   // a vertex is reconsidered after degree/patience changes around it
	spareWeight = 0.01 // what the density of a spare set counts for
	leadShare   = 0.75 // the first set gives no vertex away below this share of the bound
	boundSlack  = 1.1  // the bound is left alone within this factor, plus 1, of the first density
)

const free = -1

// fast is the solver of NewFast.
type fast struct {
	k int
	g orientation

	owner  []int32 // the set of each vertex, or free
	state  []member
	sets   []denseSet
	ranked []int32 // every set, densest first; the empty ones are last
	loose  int     // edges between free vertices
	cursor int32   // where the hunt for a loose edge goes on

	queue        []int32 // vertices to reconsider
	tally, seen  []int32 // scratch of consider: neighbours by set, and the sets met
	sweep        []int32 // scratch of split
	work         int
	searchCredit int
	boundCredit  int
	searches     int
	updates      int
	peeler       peeler
}

type member struct {
	inner  int32 // neighbours in its own set
	pos    int32 // among the members of that set
	wait   int32 // changes still to pass before it is reconsidered
	queued bool
	swept  sweepMark
}

type denseSet struct {
	members []int32
	edges   int
	rank    int
}

func (s *denseSet) density() float64 { return float64(s.edges) / float64(max(1, len(s.members))) }

// NewFast returns this package's own solver. After every update:
//
//   - the sets are disjoint and their densities are exact;
//   - there are k of them, unless every edge touches one, as in a star;
//   - Bound is true and at most twice the first density.
//
// The aim is the sum, so the first set may give vertices to others and need not
// be the densest that peeling would find. The sum is raised by moving single
// vertices as edges come and go, and by searches of the whole graph that are paid
// for at a fixed rate an update. That part of the time is constant on average, but
// the update that runs a search takes time linear in the graph for each set.
// Keeping the bound has no constant worst case. No choice is random. It panics if
// k is below 1.
func NewFast(k int) Solver {
	checkK(k)
	return &fast{k: k}
}

func (f *fast) Insert(u, v int32) {
	f.g.insert(u, v)
	f.owner, f.state = dynamic.Extend(f.owner, f.g.N(), free), dynamic.Extend(f.state, f.g.N(), member{})
	f.earn()
	if f.count(u, v, 1) {
		return
	}
	if f.owner[v] != free {
		f.nudge(u)
	}
	if f.owner[u] != free {
		f.nudge(v)
	}
	if f.owner[u] == f.owner[v] && f.short() {
		f.install([]int32{u, v})
	}
}

func (f *fast) Delete(u, v int32) {
	f.g.remove(u, v)
	f.earn()
	inside := f.count(u, v, -1)
	for _, w := range [2]int32{u, v} {
		switch {
		case f.owner[w] == free:
		case f.g.Degree(w) == 0 || f.sets[f.owner[w]].edges == 0:
			f.leave(w)
		case inside:
			f.doubt(w)
		}
	}
}

func (f *fast) Settle() {
	f.patrol()
	f.improve(movesPerRun)
	if f.searchCredit > 0 && f.g.M() > 0 {
		f.search()
	}
	f.certify()
	f.fill()
}

func (f *fast) Top() []Subgraph[int32] {
	var top []Subgraph[int32]
	for _, id := range f.ranked[:min(f.k, len(f.ranked))] {
		if s := &f.sets[id]; s.edges > 0 {
			top = append(top, Subgraph[int32]{slices.Sorted(slices.Values(s.members)), s.edges})
		}
	}
	return top
}

func (f *fast) Total() float64 {
	total := 0.0
	for r := range min(f.k, len(f.ranked)) {
		total += f.densityAt(r)
	}
	return total
}

func (f *fast) Bound() float64 { return float64(f.g.load.max()) }

// earn credits one change of an edge, which is half of a window's usual update.
func (f *fast) earn() {
	f.searchCredit += searchRate / 2
	f.boundCredit = min(f.boundCredit+boundRate/2, f.g.M())
}

// count books an edge that came or went, and reports whether it lies inside a set.
func (f *fast) count(u, v, by int32) bool {
	id := f.owner[u]
	if id != f.owner[v] {
		return false
	}
	if id == free {
		f.loose += int(by)
		return false
	}
	f.state[u].inner += by
	f.state[v].inner += by
	f.sets[id].edges += int(by)
	f.rerank(id)
	return true
}

// proven reports whether the bound is at most twice the first density.
func (f *fast) proven() bool {
	most := int(f.g.load.max())
	if most == 0 || len(f.ranked) == 0 {
		return most == 0
	}
	s := &f.sets[f.ranked[0]]
	return s.edges > 0 && most*len(s.members) <= 2*s.edges
}

// certify restores the guarantee. Either the loads can be lowered, or what blocks
// them is a set dense enough to come first.
func (f *fast) certify() {
	for !f.proven() {
		if ok, _ := f.g.relieve(); !ok {
			f.install(f.g.reached)
		}
	}
	for ok := true; ok && f.boundCredit > 0 && f.Bound() > boundSlack*f.densityAt(0)+1; {
		var work int
		ok, work = f.g.relieve()
		f.boundCredit -= work
	}
}

// short reports whether there are fewer than k sets.
func (f *fast) short() bool { return f.densityAt(f.k-1) == 0 }

// fill starts sets on loose edges while there are fewer than k.
func (f *fast) fill() {
	for f.loose > 0 && f.short() {
		f.cursor = (f.cursor + 1) % int32(f.g.N())
		if f.owner[f.cursor] != free {
			continue
		}
		for _, a := range f.g.Arcs(f.cursor) {
			if f.owner[a.To] == free {
				f.install([]int32{f.cursor, a.To})
				break
			}
		}
	}
}
