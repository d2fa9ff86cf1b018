// Package densestream implements DenseStream (Shin, Hooi, Kim and Faloutsos,
// KDD 2017) for matrices.
//
// A slice is a row or a column, and a block is a set of slices. Its density is
// the sum of its entries over its number of slices. DenseStream keeps the order
// in which peeling would remove the slices, repairs only the part of that order
// which a change disturbs, and takes its block from the densest suffix.
package densestream

import "slices"

// Matrix is a square matrix of non-negative entries, with a block whose density
// is at least half of the best. Row i is slice 2i, and column i is slice 2i+1.
type Matrix struct {
	entries [][]entry // by slice

	// The peeling order. Empty slices come first, before front.
	order []int32
	d, c  []float64 // by position: the sum at removal, and its running maximum
	pos   []int32   // by slice
	front int

	block   []int32
	inBlock []bool
	mass    float64
	version int

	// Scratch for repairs.
	queue   queue
	owed    []debt // by slice; all zero between repairs
	members []int32
	peeled  []keyed
}

type entry struct {
	to    int32
	value float64
}

// debt is the entries that a slice shares with slices which used to come before it.
type debt struct {
	count int32
	sum   float64
}

// New returns the n × n matrix of zeros.
func New(n int) *Matrix {
	n *= 2
	m := &Matrix{
		entries: make([][]entry, n), order: make([]int32, n), d: make([]float64, n), c: make([]float64, n),
		pos: make([]int32, n), front: n, inBlock: make([]bool, n), queue: queue{at: make([]int32, n)}, owed: make([]debt, n),
	}
	for s := range int32(n) {
		m.order[s], m.pos[s] = s, s
	}
	return m
}

// Increase adds the positive w to an entry.
func (m *Matrix) Increase(row, column int32, w float64) {
	a, b := 2*row, 2*column+1
	m.activate(a)
	m.activate(b)
	m.change(a, b, w)
	if m.postpone(int(min(m.pos[a], m.pos[b])), w) >= m.Density() {
		m.search(m.Density())
	}
}

// Decrease undoes an earlier Increase.
func (m *Matrix) Decrease(row, column int32, w float64) {
	a, b := 2*row, 2*column+1
	m.change(a, b, -w)
	m.repeel(a, b, w)
	for m.front < len(m.order) && len(m.entries[m.order[m.front]]) == 0 {
		m.d[m.front], m.c[m.front] = 0, 0
		m.front++
	}
	if m.inBlock[a] && m.inBlock[b] {
		m.search(-1)
	}
}

// Block returns the slices of the block, borrowed until the next change, and a
// number that changes whenever they do.
func (m *Matrix) Block() (members []int32, version int) { return m.block, m.version }

// Density returns the density of the block, or zero if it is empty.
func (m *Matrix) Density() float64 { return m.mass / float64(max(1, len(m.block))) }

// activate moves an empty slice to the front of the others.
func (m *Matrix) activate(s int32) {
	if at := int(m.pos[s]); at < m.front {
		m.front--
		m.place(at, m.order[m.front], 0)
		m.place(m.front, s, 0)
	}
}

func (m *Matrix) place(at int, s int32, d float64) {
	m.order[at], m.d[at], m.pos[s] = s, d, int32(at)
}

func (m *Matrix) change(a, b int32, by float64) {
	if m.inBlock[a] && m.inBlock[b] {
		m.mass += by
	}
	for _, ends := range [2][2]int32{{a, b}, {b, a}} {
		list := m.entries[ends[0]]
		i := len(list) - 1
		for i >= 0 && list[i].to != ends[1] {
			i--
		}
		switch {
		case i < 0 && by > 0:
			list = append(list, entry{ends[1], by})
		case i < 0: // it was lost in the rounding of a far larger value
		case list[i].value+by <= -by*1e-12:
			list[i] = list[len(list)-1]
			list = list[:len(list)-1]
		default:
			list[i].value += by
		}
		m.entries[ends[0]] = list
	}
}

// search makes the densest suffix the block, if its density is above floor.
func (m *Matrix) search(floor float64) {
	from, mass, sum := len(m.order), 0.0, 0.0
	// The densest suffix begins with a slice whose sum is at least its density.
	for j, best := from-1, floor; j >= m.front && m.c[j] >= best; j-- {
		sum += m.d[j]
		if density := sum / float64(len(m.order)-j); density > best {
			from, mass, best = j, sum, density
		}
	}
	suffix := m.order[from:]
	if len(suffix) == 0 && floor >= 0 {
		return
	}
	m.mass = mass
	if len(suffix) == len(m.block) && !slices.ContainsFunc(suffix, func(s int32) bool { return !m.inBlock[s] }) {
		return
	}
	for _, s := range m.block {
		m.inBlock[s] = false
	}
	m.block = append(m.block[:0], suffix...)
	for _, s := range m.block {
		m.inBlock[s] = true
	}
	m.version++
}
