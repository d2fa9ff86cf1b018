// Package truss finds the bursty k-truss of Qin et al. (PVLDB 2022, Exp-2).
package truss

import (
	"context"
	"fmt"
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
)

// Bursty returns the largest set of pairs in which each pair, over some stretch
// of at least l slots, lies in a mean of at least k-2 triangles a slot. A
// triangle's three edges must share a slot and belong to pairs of the set.
// Pairs come in rising order, the lower vertex first. k must be above 2.
//
// The paper only calls this a simple change to its definition of the core; this
// is that definition with pairs for vertices and triangles for degrees.
func Bursty(ctx context.Context, g *graph.Temporal, l int, k graph.Ratio) ([][2]int32, error) {
	support := graph.Ratio{Num: k.Num - 2*k.Den, Den: k.Den}
	if l < 1 || support.Num < 1 || support.Den < 1 {
		return nil, fmt.Errorf("truss: needs l of at least 1 and k above 2, not %d and %v", l, k)
	}
	if l > g.Slots() {
		return nil, nil
	}
	static := g.Static()
	p := &peeler{g: g, static: static, gone: make([]bool, 2*static.M()), queued: make([]bool, 2*static.M())}
	for u := range int32(g.N()) {
		for _, v := range static.Neighbors(u) {
			if u < v {
				p.push(u, v)
			}
		}
	}
	for len(p.stack) > 0 {
		if len(p.stack)%64 == 1 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		u, v := p.stack[len(p.stack)-1][0], p.stack[len(p.stack)-1][1]
		p.stack = p.stack[:len(p.stack)-1]
		p.queued[p.pair(u, v)] = false
		if found := p.triangles(u, v); !bursts(found, l, support) {
			p.gone[p.pair(u, v)] = true
			for _, c := range found {
				p.push(u, c.Vertex())
				p.push(v, c.Vertex())
			}
		}
	}
	var pairs [][2]int32
	for u := range int32(g.N()) {
		for i, v := range static.Neighbors(u) {
			if u < v && !p.gone[static.Offset(u)+i] {
				pairs = append(pairs, [2]int32{u, v})
			}
		}
	}
	return pairs, nil
}

type peeler struct {
	g            *graph.Temporal
	static       *graph.Static
	gone, queued []bool // by pair
	stack        [][2]int32
	found        []graph.Contact
}

// pair numbers a pair by its arc from the lower vertex.
func (p *peeler) pair(u, v int32) int {
	i, _ := slices.BinarySearch(p.static.Neighbors(min(u, v)), max(u, v))
	return p.static.Offset(min(u, v)) + i
}

func (p *peeler) push(u, v int32) {
	if e := p.pair(u, v); !p.queued[e] {
		p.queued[e] = true
		p.stack = append(p.stack, [2]int32{u, v})
	}
}

// triangles returns the slot and third vertex of each living triangle on u-v, in time order.
func (p *peeler) triangles(u, v int32) []graph.Contact {
	if len(p.g.Contacts(u)) > len(p.g.Contacts(v)) {
		u, v = v, u
	}
	few, many := p.g.Contacts(u), p.g.Contacts(v)
	p.found = p.found[:0]
	for i, meeting := range few {
		if meeting.Vertex() != v {
			continue
		}
		for i > 0 && few[i-1].Slot() == meeting.Slot() {
			i--
		}
		for ; i < len(few) && few[i].Slot() == meeting.Slot(); i++ {
			w := few[i].Vertex()
			if _, shared := slices.BinarySearch(many, few[i]); shared && !p.gone[p.pair(u, w)] && !p.gone[p.pair(v, w)] {
				p.found = append(p.found, few[i])
			}
		}
	}
	return p.found
}

// bursts reports whether some stretch of at least l slots holds a mean of at
// least the given number of triangles. One under 2l slots does if any does.
func bursts(found []graph.Contact, l int, mean graph.Ratio) bool {
	for i, first := range found {
		for j, last := range found[i:] {
			length := max(l, int(last.Slot()-first.Slot())+1)
			if length >= 2*l {
				break
			}
			if int64(j+1)*mean.Den >= int64(length)*mean.Num {
				return true
			}
		}
	}
	return false
}
