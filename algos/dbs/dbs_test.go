package dbs_test

import (
	"context"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/algos/dbs"
	"github.com/burstbench/burstbench/algos/graph"
)

var methods = []dbs.Method{dbs.Fast, dbs.OL, dbs.OLNSI}

func (s stream) push(t *testing.T, opt dbs.Options) dbs.Result {
	opt.Theta = s.theta
	o, err := dbs.NewOnline(s.times[0], opt)
	require.NoError(t, err)
	for i, edges := range s.edges {
		require.NoError(t, o.Push(t.Context(), s.times[i+1], edges))
	}
	return o.Result()
}

func values(r dbs.Result) []float64 {
	var out []float64
	for _, d := range r.Subgraphs {
		out = append(out, d.Burstiness)
	}
	return out
}

func TestOnlineAgainstEnumeration(t *testing.T) {
	for seed := range uint64(900) {
		s, k := randomStream(seed, seed%2 == 0), []int{1, 2, 4, 100}[seed/6%4]
		if seed >= 840 {
			s = nearCliques(seed)
		}
		optimum, all := s.enumerate()
		var fast []float64
		for _, method := range methods {
			// The small reserve makes the cut matter on graphs of this size.
			r := s.push(t, dbs.Options{K: k, Method: method, Reserve: 2})
			got := append(values(r), make([]float64, k)...)[:k]
			for _, d := range r.Subgraphs {
				b, e := s.indices(d)
				require.NoError(t, s.verify(d, b), "seed %d, method %d", seed, method)
				require.False(t, s.decomposable(b, e), "seed %d", seed)
			}
			require.GreaterOrEqual(t, r.UpperBound+eps, optimum, "Theorem 4, seed %d", seed)
			require.GreaterOrEqual(t, 2*got[0]+eps, optimum, "Theorem 6, seed %d", seed)
			for i := range fast {
				require.GreaterOrEqual(t, fast[i]+eps, got[i], "seed %d, rank %d", seed, i)
			}
			if method != dbs.Fast {
				continue
			}
			require.InDelta(t, optimum, got[0], eps, "seed %d", seed)
			require.InDelta(t, optimum, r.UpperBound, eps, "seed %d", seed)
			if !r.Exact {
				require.Less(t, k, 100, "seed %d", seed)
				continue
			}
			fast = got
			for _, d := range all {
				listed := slices.ContainsFunc(r.Subgraphs, func(c dbs.Subgraph) bool {
					return slices.Equal(c.Vertices, d.Vertices) && c.Burstiness > d.Burstiness-eps
				})
				require.True(t, listed || d.Burstiness < got[k-1]+eps, "seed %d misses %v", seed, d)
			}
		}
	}
}

func TestSlideWinAndDecompose(t *testing.T) {
	split := 0
	for seed := range uint64(300) {
		s := randomStream(seed, true)
		g := s.snapshots()
		r, err := dbs.SlideWin(t.Context(), g, dbs.Options{Theta: s.theta, K: 1000})
		require.NoError(t, err)
		optimum, _ := s.enumerate()
		require.GreaterOrEqual(t, r.UpperBound+eps, optimum)
		require.GreaterOrEqual(t, 2*append(values(r), 0)[0]+eps, optimum)
		for _, d := range r.Subgraphs {
			require.NoError(t, s.verify(d, 0), "seed %d", seed)
			parts, err := dbs.Decompose(g, s.theta, d)
			require.NoError(t, err)
			require.NotEmpty(t, parts)
			for _, p := range parts {
				require.NoError(t, s.verify(p, 0), "seed %d", seed)
				require.False(t, s.decomposable(s.indices(p)))
				require.GreaterOrEqual(t, p.Burstiness+eps, d.Burstiness)
			}
			if b, e := s.indices(d); s.decomposable(b, e) {
				split++
				part := s.rate(b, b+int(s.theta))
				require.InDelta(t, d.Burstiness, part.value(d), eps, "Theorem 3, seed %d", seed)
			}
		}
	}
	require.Greater(t, split, 20)
}

func TestFindNeverLoses(t *testing.T) {
	for seed := range uint64(300) {
		s := randomStream(seed, true)
		if len(s.edges) < int(s.theta) {
			continue
		}
		start, a := dbs.Subgraph{Vertices: []int32{0, 1, 2}, Weights: []float64{0.5, 0.25, 0.25}, End: s.theta}, s.rate(0, int(s.theta))
		d, err := dbs.Find(s.snapshots(), s.theta, start)
		if a[0] == a[1] && a[1] == a[2] && a[0] == [maxN]float64{} {
			require.ErrorContains(t, err, "touches no edge")
			continue
		}
		require.NoError(t, err, "seed %d", seed)
		require.NoError(t, s.verify(d, 0), "seed %d", seed)
		require.GreaterOrEqual(t, d.Burstiness+eps, a.value(start))
	}
}

// On one unweighted snapshot, a local maximum is a maximal clique (Motzkin and Straus).
func TestCliques(t *testing.T) {
	const n = 60
	rng := rand.New(rand.NewPCG(3, 3))
	var e graph.Events
	for u := range int32(n) {
		for v := range u {
			if (u%5 == 0 && v%5 == 0) || rng.IntN(4) == 0 {
				e.Add(u, v, 0)
			}
		}
	}
	for _, method := range methods {
		r, err := dbs.Top(t.Context(), graph.NewSnapshots(&e, 1), dbs.Options{Theta: 1, K: 20, Method: method})
		require.NoError(t, err)
		require.Len(t, r.Subgraphs, 20)
		for _, d := range r.Subgraphs {
			require.InDelta(t, 1-1/float64(len(d.Vertices)), d.Burstiness, 1e-12)
			require.InDelta(t, 1, d.EDB, 1e-12)
		}
		if method == dbs.Fast {
			require.Len(t, r.Subgraphs[0].Vertices, n/5)
			require.True(t, r.Exact)
		}
	}
}

// crowd returns slots of edges among a window of vertices that drifts.
func crowd(rng *rand.Rand, slot, n, m int) []graph.Edge {
	edges := make([]graph.Edge, m)
	for i := range edges {
		edges[i] = graph.Edge{U: int32(3*slot + rng.IntN(n)), V: int32(3*slot + rng.IntN(n)), Weight: float64(1 + rng.IntN(3))}
	}
	return edges
}

func TestReserveAndThreadsLeaveTheAnswer(t *testing.T) {
	for seed := range uint64(4) {
		rng := rand.New(rand.NewPCG(seed, 5))
		s := stream{times: []float64{0}, theta: float64(1 + seed)}
		for slot := range 25 {
			s.times, s.edges = append(s.times, float64(slot+1)), append(s.edges, crowd(rng, slot, 60, 120))
		}
		for _, method := range methods {
			all := s.push(t, dbs.Options{K: 10, Method: method, Reserve: -1, Threads: 1})
			bounded := s.push(t, dbs.Options{K: 10, Method: method, Threads: 1})
			require.InDeltaSlice(t, values(all), values(bounded), eps, "seed %d, method %d", seed, method)
			require.Equal(t, bounded, s.push(t, dbs.Options{K: 10, Method: method, Threads: 3}))
		}
	}
}

// The sieve must drop a large buffer of light pairs and nothing else.
func TestLightPairsLeaveTheAnswer(t *testing.T) {
	for seed := range uint64(4) {
		rng := rand.New(rand.NewPCG(seed, 6))
		plain, padded := stream{times: []float64{0}, theta: 3}, stream{theta: 3}
		for slot := range 10 {
			edges := crowd(rng, 0, 40, 200)
			plain.times, plain.edges = append(plain.times, float64(slot+1)), append(plain.edges, slices.Clone(edges))
			for u := range int32(slot * 2000) {
				edges = append(edges, graph.Edge{U: 1000 + 2*u, V: 1001 + 2*u, Weight: 1e-3})
			}
			padded.times, padded.edges = plain.times, append(padded.edges, edges)
		}
		want := plain.push(t, dbs.Options{K: 10, Threads: 1})
		got := padded.push(t, dbs.Options{K: 10, Threads: 3})
		require.Len(t, got.Subgraphs, 10)
		require.InDeltaSlice(t, values(want), values(got), eps, "seed %d", seed)
		require.Equal(t, got, padded.push(t, dbs.Options{K: 10, Threads: 1}))
	}
}

func TestFastSaysWhenItGivesUp(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	var e graph.Events
	for u := range int32(70) {
		for v := range u {
			if rng.IntN(10) > 0 {
				e.Add(u, v, 0)
			}
		}
	}
	g := graph.NewSnapshots(&e, 1)
	fast, err := dbs.Top(t.Context(), g, dbs.Options{Theta: 1, K: 5})
	require.NoError(t, err)
	ol, err := dbs.Top(t.Context(), g, dbs.Options{Theta: 1, K: 5, Method: dbs.OL})
	require.NoError(t, err)
	require.False(t, fast.Exact)
	require.Greater(t, fast.UpperBound, fast.Subgraphs[4].Burstiness)
	require.LessOrEqual(t, fast.UpperBound, ol.UpperBound)
	for i, d := range ol.Subgraphs {
		require.GreaterOrEqual(t, fast.Subgraphs[i].Burstiness+eps, d.Burstiness)
	}
}

func TestMemoryIsFlatOverTenTimesTheStream(t *testing.T) {
	live := func() float64 {
		var m runtime.MemStats
		runtime.GC()
		runtime.ReadMemStats(&m)
		return float64(m.HeapAlloc)
	}
	for _, method := range []dbs.Method{dbs.Fast, dbs.OL} {
		rng, before, short := rand.New(rand.NewPCG(1, 1)), live(), 0.0
		o, err := dbs.NewOnline(0, dbs.Options{Theta: 3, K: 10, Method: method, Threads: 1})
		require.NoError(t, err)
		for slot := range 1000 {
			require.NoError(t, o.Push(t.Context(), float64(slot+1), crowd(rng, 20*slot, 200, 200)))
			if slot == 99 {
				short = live() - before
			}
		}
		require.Less(t, live()-before, 1.25*short)
		require.Len(t, o.Result().Subgraphs, 10)
	}
}

func TestBadInput(t *testing.T) {
	for _, opt := range []dbs.Options{{K: 1}, {Theta: math.NaN(), K: 1}, {Theta: 1}, {Theta: 1, K: 1, Method: 9}} {
		_, err := dbs.NewOnline(0, opt)
		require.Error(t, err, "%+v", opt)
	}
	o, err := dbs.NewOnline(0, dbs.Options{Theta: 1, K: math.MaxInt})
	require.NoError(t, err)
	edge := func(u int32, w float64) []graph.Edge { return []graph.Edge{{U: u, V: math.MaxInt32, Weight: w}} }
	require.NoError(t, o.Push(t.Context(), 1, edge(0, 2)))
	want := o.Result()
	require.Equal(t, []float64{1}, values(want))
	require.ErrorContains(t, o.Push(t.Context(), 1, nil), "cannot follow time 1")
	require.ErrorContains(t, o.Push(t.Context(), 2, edge(0, -1)), "weighs -1")
	require.ErrorContains(t, o.Push(t.Context(), 2, edge(0, math.NaN())), "weighs NaN")
	require.ErrorContains(t, o.Push(t.Context(), 2, edge(-1, 1)), "negative vertex")
	require.Equal(t, want, o.Result())

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	require.ErrorIs(t, o.Push(ctx, 2, nil), context.Canceled)
	require.ErrorIs(t, o.Push(t.Context(), 3, nil), context.Canceled)
}

func TestScaleOfWeightsDoesNotMatter(t *testing.T) {
	for seed := range uint64(60) {
		for _, scale := range []float64{0x1p-300, 0x1p300} {
			s := randomStream(seed, false)
			want := values(s.push(t, dbs.Options{K: 5}))
			for _, edges := range s.edges {
				for i := range edges {
					edges[i].Weight *= scale
				}
			}
			got := values(s.push(t, dbs.Options{K: 5}))
			require.Len(t, got, len(want))
			for i := range want {
				require.InEpsilon(t, want[i]*scale, got[i], eps)
			}
		}
	}
}

// With no limit on the reserve there is no cut, and so no bound can prune.
func TestPruningLosesNothing(t *testing.T) {
	exact := 0
	for seed := range uint64(180) {
		rng := rand.New(rand.NewPCG(seed, 11))
		s, k := stream{times: []float64{0}, theta: float64(1 + rng.IntN(3))}, 1+rng.IntN(12)
		for slot := range 12 {
			var edges []graph.Edge
			base, fill := 6*int32(slot/3), 0.5+rng.Float64()/2
			for u := range int32(7 + seed%7) {
				for v := range u {
					if rng.Float64() < fill {
						edges = append(edges, graph.Edge{U: base + u, V: base + v, Weight: 1 + float64(seed%3)*rng.Float64()/4})
					}
				}
			}
			s.times, s.edges = append(s.times, s.times[slot]+1+float64(seed%2)*rng.Float64()/4), append(s.edges, edges)
		}
		all, pruned := s.push(t, dbs.Options{K: k, Reserve: -1}), s.push(t, dbs.Options{K: k, Reserve: 1})
		if all.Exact && pruned.Exact {
			require.InDeltaSlice(t, values(all), values(pruned), eps, "seed %d", seed)
			exact++
		}
	}
	require.Greater(t, exact, 150)
}
