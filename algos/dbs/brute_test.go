package dbs_test

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/burstbench/burstbench/algos/dbs"
	"github.com/burstbench/burstbench/algos/graph"
)

const (
	maxN = 12
	eps  = 1e-7
)

type matrix [maxN][maxN]float64

// stream is a small temporal graph. Snapshot i arrives at times[i+1].
type stream struct {
	times []float64
	edges [][]graph.Edge
	theta float64
	n     int32
}

// randomStream cycles through unit, whole and real weights.
func randomStream(seed uint64, even bool) stream {
	rng := rand.New(rand.NewPCG(seed, 7))
	s := stream{times: []float64{0}, theta: float64(1 + rng.IntN(3))}
	n, fill := 3+rng.Int32N(5), 0.1+0.8*rng.Float64()
	s.n = n
	for t := range 1 + rng.IntN(10) {
		gap := 1.0
		if !even {
			gap = float64(1+rng.IntN(8)) / 4
		}
		var edges []graph.Edge
		for u := range n {
			for v := range u {
				if rng.Float64() < fill {
					edges = append(edges, graph.Edge{U: u, V: v, Weight: []float64{1, float64(1 + rng.IntN(3)), 0.5 + rng.Float64()}[seed%3]})
				}
			}
		}
		s.times, s.edges = append(s.times, s.times[t]+gap), append(s.edges, edges)
	}
	return s
}

// nearCliques has dense snapshots, in which only the bounds of Fast can prune.
func nearCliques(seed uint64) stream {
	rng := rand.New(rand.NewPCG(seed, 9))
	s, heavy := stream{times: []float64{0, 1, 2}, theta: 1, n: maxN}, 0.3+0.5*rng.Float64()
	for range 2 {
		var edges []graph.Edge
		for u := range s.n {
			for v := range u {
				w := float64(1+rng.IntN(2)) + float64(seed%2)*rng.Float64()
				if rng.Float64() < heavy {
					w = 3
				}
				edges = append(edges, graph.Edge{U: u, V: v, Weight: w})
			}
		}
		s.edges = append(s.edges, edges)
	}
	return s
}

func (s stream) snapshots() *graph.Snapshots {
	e := &graph.Events{Slots: len(s.edges), Weight: []float64{}}
	for t, edges := range s.edges {
		for _, x := range edges {
			e.Add(x.U, x.V, int32(t))
			e.Weight[e.Len()-1] = x.Weight
		}
	}
	return graph.NewSnapshots(e, 1)
}

// rate returns the graph accumulated between two arrivals, per unit of time.
func (s stream) rate(b, e int) (a matrix) {
	for _, edges := range s.edges[b:e] {
		for _, x := range edges {
			a[x.U][x.V] += x.Weight / (s.times[e] - s.times[b])
			a[x.V][x.U] = a[x.U][x.V]
		}
	}
	return a
}

func (s stream) intervals(from int, f func(b, e int)) {
	for e := range s.times {
		for b := from; b < e; b++ {
			if s.times[e]-s.times[b] >= s.theta {
				f(b, e)
			}
		}
	}
}

func (s stream) indices(d dbs.Subgraph) (b, e int) {
	return slices.Index(s.times, d.Begin), slices.Index(s.times, d.End)
}

func (s stream) decomposable(b, e int) bool {
	return slices.ContainsFunc(s.times[b:e], func(t float64) bool { return t-s.times[b] >= s.theta && s.times[e]-t >= s.theta })
}

func (a *matrix) payoff(d dbs.Subgraph, u int32) (p float64) {
	for i, v := range d.Vertices {
		p += d.Weights[i] * a[u][v]
	}
	return p
}

func (a *matrix) value(d dbs.Subgraph) (f float64) {
	for i, u := range d.Vertices {
		f += d.Weights[i] * a.payoff(d, u)
	}
	return f
}

// bestFrom returns the burstiness of the weights at their best interval from an arrival on.
func (s stream) bestFrom(d dbs.Subgraph, from int) (best float64) {
	s.intervals(from, func(b, e int) {
		a := s.rate(b, e)
		best = max(best, a.value(d))
	})
	return best
}

// summit returns the strict maximum with all of the vertices in its support, if there is one.
func (a *matrix) summit(vertices []int32) (d dbs.Subgraph, ok bool) {
	o, rest := vertices[0], vertices[1:]
	n := len(rest)
	var m matrix
	for i, u := range rest {
		for j, v := range rest {
			m[i][j] = a[o][u] + a[o][v] - a[u][v]
		}
		m[i][n] = a[o][u]
	}
	for i := range n {
		if m[i][i] < eps {
			return d, false
		}
		for j := range n {
			for k, factor := 0, m[j][i]/m[i][i]; k <= n && j != i; k++ {
				m[j][k] -= factor * m[i][k]
			}
		}
	}
	d = dbs.Subgraph{Vertices: vertices, Weights: []float64{1}}
	for i := range n {
		d.Weights = append(d.Weights, m[i][n]/m[i][i])
		d.Weights[0] -= d.Weights[i+1]
	}
	d.Burstiness = a.value(d)
	return d, slices.Min(d.Weights) > eps
}

// enumerate tries every vertex set in every interval. It returns the greatest
// burstiness, and the indecomposable DBSs that no outside vertex ties with.
func (s stream) enumerate() (optimum float64, all []dbs.Subgraph) {
	s.intervals(0, func(b, e int) {
		a := s.rate(b, e)
		for set := 3; set < 1<<s.n; set++ {
			var in, out []int32
			for u := range s.n {
				if set>>u&1 == 1 {
					in = append(in, u)
				} else {
					out = append(out, u)
				}
			}
			d, ok := a.summit(in)
			if !ok || len(in) < 2 {
				continue
			}
			optimum = max(optimum, d.Burstiness)
			rival := slices.ContainsFunc(out, func(u int32) bool { return a.payoff(d, u) > d.Burstiness-eps })
			if !rival && !s.decomposable(b, e) && s.bestFrom(d, 0) < d.Burstiness+eps {
				all = append(all, d)
			}
		}
	})
	return optimum, all
}

// verify tests Definition 1, with rival intervals from the given arrival on.
// Random small moves stand in for the second-order conditions.
func (s stream) verify(d dbs.Subgraph, from int) error {
	b, e := s.indices(d)
	a := s.rate(b, e)
	top, ok := a.summit(d.Vertices)
	switch {
	case d.End-d.Begin < s.theta:
		return fmt.Errorf("%v is too short", d)
	case !ok || !slices.EqualFunc(top.Weights, d.Weights, func(x, y float64) bool { return math.Abs(x-y) < eps }):
		return fmt.Errorf("%v is not the maximum on its vertices", d)
	case math.Abs(top.Burstiness-d.Burstiness) > eps:
		return fmt.Errorf("%v has burstiness %v", d, top.Burstiness)
	case s.bestFrom(d, from) > d.Burstiness+eps:
		return fmt.Errorf("%v has a better interval", d)
	}
	var tied []int32
	for u := range s.n {
		if p := a.payoff(d, u); p > d.Burstiness+eps {
			return fmt.Errorf("%v is invaded by %d", d, u)
		} else if p > d.Burstiness-eps && !slices.Contains(d.Vertices, u) {
			tied = append(tied, u)
		}
	}
	rng := rand.New(rand.NewPCG(1, 1))
	for range 30 * len(tied) {
		moved := dbs.Subgraph{Vertices: slices.Concat(d.Vertices, []int32{tied[rng.IntN(len(tied))], tied[rng.IntN(len(tied))]})}
		sum := 0.0
		for _, x := range slices.Concat(d.Weights, []float64{0, 0}) {
			x = max(0, x+0.01*rng.NormFloat64())
			moved.Weights, sum = append(moved.Weights, x), sum+x
		}
		if a.value(moved)/(sum*sum) > d.Burstiness+eps {
			return fmt.Errorf("%v is a saddle: %v is better", d, moved)
		}
	}
	return nil
}
