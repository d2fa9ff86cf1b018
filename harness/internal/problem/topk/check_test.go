package topk

import (
	"math/bits"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/harness/internal/problem"
)

func TestTheCheckerRefusesWrongAnswers(t *testing.T) {
	// The first row has left the window, which holds a triangle and two edges.
	in, err := bind(t, " k=2 window=5").Load(read(t, "x a\na b\nb c\nc a\nd e\nf g\n"), problem.Env{})
	require.NoError(t, err)
	const abc, de = `{"vertices":["a","b","c"],"density":1}`, `{"vertices":["d","e"],"density":0.5}`
	for result, want := range map[string]string{
		`[` + abc + `,` + de + `],"total":1.5,"upper_bound":1,"updates":6`:             "",
		`[{"vertices":["a","b","c","d","e","f"],"density":0.666667}],"total":0.666667`: "",
		`null`:                                `no "subgraphs"`,
		`[` + abc + `],"total":2`:             "add up to 1, not 2",
		`[` + abc + `,` + abc + `]`:           `"a" is in subgraph 1 and again in 2`,
		`[` + de + `,` + abc + `]`:            "denser than the one before",
		`[` + abc + `,` + de + `,{}]`:         "3 subgraphs, and k is 2",
		`[{}]`:                                "has no edge",
		`[{"vertices":["a","d"]}]`:            "has no edge",
		`[{"vertices":["a","b"]}]`:            "density 0.5, not 0",
		`[{"vertices":["x","a"]}]`:            `"x" of subgraph 1 is not in the window`,
		`[{"vertices":["nobody"]}]`:           "not in the graph",
		`[],"upper_bound":0.99`:               "3 vertices is denser than the bound",
		`[],"upper_bound":-1`:                 "not a density",
		`[],"upper_bound":1e300`:              "",
		`[` + abc + `],"total":1,"updates":5`: "the stream has 6",
	} {
		a, err := in.Parse([]byte(`{"subgraphs":` + result + `}`))
		if err == nil {
			err = a.Check(t.Context())
		}
		if want == "" {
			require.NoError(t, err, result)
		} else {
			require.ErrorContains(t, err, want, result)
		}
	}
}

func TestTheCheckerHoldsMethodsToTheirPromises(t *testing.T) {
	g := graph.NewStatic(5, []int32{0, 1, 2, 3}, []int32{1, 2, 0, 4})
	c := checker{g, params{k: 2}, findMethod("fast"), func(v int32) string { return string('a' + v) }}
	s := snapshot{groups: []group{{[]int32{0, 1, 2}, 1}}, total: 1, bound: new(2.0)}
	require.ErrorContains(t, c.check(t.Context(), s), `the edge "d"-"e" touches none`)
	s.bound = new(3.0)
	require.ErrorContains(t, c.check(t.Context(), s), "more than 2 times")
	s.stale = true
	require.NoError(t, c.check(t.Context(), s))
}

func TestTheBoundCheckIsExact(t *testing.T) {
	const n = 9
	rng := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		var us, vs []int32
		var adj [n]uint
		for range 1 + rng.IntN(40) {
			u := rng.Int32N(n - 1)
			v := u + 1 + rng.Int32N(n-1-u)
			us, vs, adj[u] = append(us, u), append(vs, v), adj[u]|1<<v
		}
		best := 0.0
		for set := uint(1); set < 1<<n; set++ {
			edges := 0
			for v := range n {
				edges += int(set>>v&1) * bits.OnesCount(adj[v]&set)
			}
			best = max(best, float64(edges)/float64(bits.OnesCount(set)))
		}
		g := graph.NewStatic(n, us, vs)
		require.NoError(t, checkBound(t.Context(), g, best))
		require.Error(t, checkBound(t.Context(), g, best-1e-4))
	}
}
