package densestream

// keyed is a slice with its present sum.
type keyed struct {
	slice int32
	key   float64
}

// queue is a binary min-heap of slices whose keys can fall.
type queue struct {
	heap []keyed
	at   []int32 // by slice: its place in heap plus one, or 0
}

func (q *queue) push(s int32, key float64) {
	q.heap = append(q.heap, keyed{})
	q.rise(len(q.heap)-1, keyed{s, key})
}

// lower takes an amount off the key of s, if s is queued.
func (q *queue) lower(s int32, by float64) {
	if i := int(q.at[s]) - 1; i >= 0 {
		q.rise(i, keyed{s, q.heap[i].key - by})
	}
}

func (q *queue) pop() keyed {
	least, n := q.heap[0], len(q.heap)-1
	// Sink the hole to a leaf, and let the last element rise from there.
	i := 0
	for child := 1; child < n; i, child = child, 2*child+1 {
		if child+1 < n && q.heap[child+1].key < q.heap[child].key {
			child++
		}
		q.set(i, q.heap[child])
	}
	q.rise(i, q.heap[n])
	q.heap, q.at[least.slice] = q.heap[:n], 0
	return least
}

func (q *queue) rise(i int, x keyed) {
	for ; i > 0 && x.key < q.heap[(i-1)/2].key; i = (i - 1) / 2 {
		q.set(i, q.heap[(i-1)/2])
	}
	q.set(i, x)
}

func (q *queue) set(i int, x keyed) { q.heap[i], q.at[x.slice] = x, int32(i+1) }
