package steiner

// pairing is an arena of pairing heaps that can shift all their keys at once.
// A heap is named by its top node, and node 0 is the empty heap.
type pairing []pairNode

type pairNode struct {
	key            float64 // relative to the parent's key; absolute at the top
	child, sibling int32
	half           int32
}

func (p *pairing) single(key float64, half int32) int32 {
	*p = append(*p, pairNode{key: key, half: half})
	return int32(len(*p) - 1)
}

func (p pairing) meld(a, b int32) int32 {
	if a == 0 || b == 0 {
		return a | b
	}
	if p[b].key < p[a].key {
		a, b = b, a
	}
	p[b].key -= p[a].key
	p[b].sibling, p[a].child = p[a].child, b
	return a
}

// pop returns the heap without its top.
func (p pairing) pop(top int32) int32 {
	var pairs int32
	for a := p[top].child; a != 0; {
		b := p[a].sibling
		var rest int32
		if b != 0 {
			rest = p[b].sibling
		}
		m := p.meld(a, b)
		p[m].sibling, pairs = pairs, m
		a = rest
	}
	var heap int32
	for pairs != 0 {
		rest := p[pairs].sibling
		heap = p.meld(heap, pairs)
		pairs = rest
	}
	if heap != 0 {
		p[heap].key += p[top].key
	}
	return heap
}
