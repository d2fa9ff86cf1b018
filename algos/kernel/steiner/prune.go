package steiner

// Forest is a forest laid out so that parents come before their children.
// Its slices are indexed by position.
type Forest struct {
	Vertex []int32
	Parent []int32 // the parent's position, or -1 for a root
	Edge   []int32 // the index of the edge to the parent, or -1 for a root
}

// NewForest lays out the acyclic edges u[i]-v[i] on n vertices, one tree after
// another, in linear time.
func NewForest(n int, u, v []int32) Forest {
	head, next := make([]int32, n), make([]int32, 2*len(u)) // lists of halves, from 1
	for i := range u {
		next[2*i], head[u[i]] = head[u[i]], int32(2*i+1)
		next[2*i+1], head[v[i]] = head[v[i]], int32(2*i+2)
	}
	f := Forest{make([]int32, 0, n), make([]int32, 0, n), make([]int32, 0, n)}
	seen := make([]bool, n)
	add := func(x, parent, edge int32) {
		if !seen[x] {
			seen[x] = true
			f.Vertex, f.Parent, f.Edge = append(f.Vertex, x), append(f.Parent, parent), append(f.Edge, edge)
		}
	}
	i := 0
	for root := range int32(n) {
		for add(root, -1, -1); i < len(f.Vertex); i++ {
			for h := head[f.Vertex[i]]; h != 0; h = next[h-1] {
				e := (h - 1) / 2
				add(u[e]^v[e]^f.Vertex[i], int32(i), e)
			}
		}
	}
	return f
}

// Prune finds the subtree of a non-empty forest with the largest net worth: the
// sum of value over its nodes less the sum of cost over all but its top node.
// It returns that worth and the top node, the first one on a tie.
//
// Every parent[i] is below i, or -1. A nil cost means free edges. Value is
// overwritten, as [Subtree] needs it. This is the general pruning of Sun et al.
// (IEEE/ACM ToN 2019) in one linear pass instead of two.
func Prune[W int64 | float64](parent []int32, value, cost []W) (worth W, top int) {
	top = len(parent) - 1
	worth = value[top]
	for i := top; i >= 0; i-- {
		if value[i] >= worth {
			worth, top = value[i], i
		}
		if cost != nil {
			value[i] -= cost[i]
		}
		if p := parent[i]; p >= 0 && value[i] > 0 {
			value[p] += value[i]
		}
	}
	return worth, top
}

// Subtree returns, in rising order, the nodes of the subtree that [Prune] found.
func Subtree[W int64 | float64](parent []int32, value []W, top int) []int32 {
	kept := make([]bool, len(parent))
	kept[top] = true
	nodes := []int32{int32(top)}
	for i := top + 1; i < len(parent); i++ {
		if p := parent[i]; p >= 0 && kept[p] && value[i] > 0 {
			kept[i] = true
			nodes = append(nodes, int32(i))
		}
	}
	return nodes
}

// Find returns the leader of x in a union-find forest, where a leader names
// itself, and halves the path to it. It serves to build spanning forests.
func Find(leader []int32, x int32) int32 {
	for leader[x] != x {
		leader[x] = leader[leader[x]]
		x = leader[x]
	}
	return x
}
