package datasets

// Labels maps vertices to their names as the file wrote them.
type Labels struct{ names []string }

// Len returns the number of vertices.
func (l *Labels) Len() int { return len(l.names) }

// Name returns the label of v.
func (l *Labels) Name(v int32) string { return l.names[v] }

// Index returns a lookup from label to vertex. Building it takes linear time.
func (l *Labels) Index() func(label string) (v int32, ok bool) {
	ids := make(map[string]int32, len(l.names))
	for v, s := range l.names {
		ids[s] = int32(v)
	}
	return func(s string) (int32, bool) { v, ok := ids[s]; return v, ok }
}
