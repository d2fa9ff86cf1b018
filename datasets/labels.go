package datasets

import (
	"slices"
	"strconv"

	"github.com/burstbench/burstbench/datasets/internal/table"
)

// Labels maps vertices to their names as the file wrote them. Integer names
// take four bytes each, or none.
type Labels struct {
	n    int
	ids  []int32 // a vertex's integer name, or ^i for text i; nil if each vertex is its own name
	text []byte  // the texts, end to end
	ends []int64 // where each text ends
}

// countLabels names n vertices 0 to n-1.
func countLabels(n int) *Labels { return &Labels{n: n} }

// NumberLabels names n vertices 0 to n-1, for a Dataset built by hand.
func NumberLabels(n int) *Labels { return countLabels(n) }

// namedLabels names each vertex by its entry. The names must differ.
func namedLabels(names []string) *Labels { return new(Labels).with(names) }

// with returns l followed by further vertices.
func (l *Labels) with(names []string) *Labels {
	out := &Labels{n: l.n + len(names), ids: make([]int32, l.n, l.n+len(names)), text: slices.Clip(l.text), ends: slices.Clip(l.ends)}
	for v := range out.ids {
		out.ids[v] = l.id(int32(v))
	}
	for _, name := range names {
		id, ok := table.Integer(name)
		if !ok {
			id, out.text = ^int32(len(out.ends)), append(out.text, name...)
			out.ends = append(out.ends, int64(len(out.text)))
		}
		out.ids = append(out.ids, id)
	}
	return out
}

// subset returns the labels in which vertex i is l's vertex old[i].
func (l *Labels) subset(old []int32) *Labels {
	out := &Labels{n: len(old), ids: make([]int32, len(old)), text: l.text, ends: l.ends}
	for i, v := range old {
		out.ids[i] = l.id(v)
	}
	return out
}

func (l *Labels) id(v int32) int32 {
	if l.ids == nil {
		return v
	}
	return l.ids[v]
}

func (l *Labels) word(i int32) []byte {
	if i == 0 {
		return l.text[:l.ends[0]]
	}
	return l.text[l.ends[i-1]:l.ends[i]]
}

// Len returns the number of vertices.
func (l *Labels) Len() int { return l.n }

// Name returns the label of v.
func (l *Labels) Name(v int32) string {
	id := l.id(v)
	if id < 0 {
		return string(l.word(^id))
	}
	return strconv.Itoa(int(id))
}

func (l *Labels) appendName(dst []byte, v int32) []byte {
	id := l.id(v)
	if id < 0 {
		return append(dst, l.word(^id)...)
	}
	return strconv.AppendInt(dst, int64(id), 10)
}

// Index returns a lookup from label to vertex. Building it takes linear time.
func (l *Labels) Index() func(label string) (v int32, ok bool) {
	rising := 0 // so many vertices have integer names in order, and need no map
	for rising < l.n && l.id(int32(rising)) >= 0 && (rising == 0 || l.id(int32(rising-1)) < l.id(int32(rising))) {
		rising++
	}
	others := make(map[string]int32, l.n-rising)
	for v := int32(rising); int(v) < l.n; v++ {
		others[l.Name(v)] = v
	}
	return func(label string) (int32, bool) {
		if id, ok := table.Integer(label); ok && l.ids == nil {
			return id, int(id) < l.n
		} else if ok {
			if v, found := slices.BinarySearch(l.ids[:rising], id); found {
				return int32(v), true
			}
		}
		v, ok := others[label]
		return v, ok
	}
}
