// Package minheap is a binary heap of (key, id) pairs. Unlike container/heap it
// neither boxes its items nor compares them through an interface.
package minheap

// Item is an id with its priority.
type Item[K int64 | float64] struct {
	Key K
	ID  int32
}

// Heap keeps an item of least key at index 0. Its zero value is empty.
type Heap[K int64 | float64] []Item[K]

// Push adds an item.
func (h *Heap[K]) Push(key K, id int32) {
	a := append(*h, Item[K]{})
	i := len(a) - 1
	for i > 0 && key < a[(i-1)/2].Key {
		a[i] = a[(i-1)/2]
		i = (i - 1) / 2
	}
	a[i] = Item[K]{key, id}
	*h = a
}

// Pop removes and returns an item of least key. The heap must not be empty.
func (h *Heap[K]) Pop() (key K, id int32) {
	a := *h
	n := len(a) - 1
	top, last := a[0], a[n]
	i := 0
	for c := 1; c < n; c = 2*i + 1 {
		if c+1 < n && a[c+1].Key < a[c].Key {
			c++
		}
		if last.Key <= a[c].Key {
			break
		}
		a[i] = a[c]
		i = c
	}
	a[i] = last
	*h = a[:n]
	return top.Key, top.ID
}
