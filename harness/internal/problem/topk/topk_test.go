package topk

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/datasets"
	"github.com/burstbench/burstbench/harness/internal/problem"
)

// bind takes a call such as "fast k=2 window=10".
func bind(t *testing.T, call string) problem.Job {
	method, rest, _ := strings.Cut(call, " ")
	args := map[string]string{}
	for _, word := range strings.Fields(rest) {
		name, value, _ := strings.Cut(word, "=")
		args[name] = value
	}
	job, err := Problem.Bind(method, args)
	require.NoError(t, err)
	return job
}

func read(t *testing.T, rows string) *datasets.Dataset {
	d, err := datasets.Read(t.Context(), strings.NewReader(rows), "rows", datasets.Options{Stamps: true})
	require.NoError(t, err)
	return d
}

func realData(t *testing.T, name string) *datasets.Dataset {
	store := datasets.Store{Data: os.Getenv("BURSTBENCH_DATA"), Cache: "off", Offline: true}
	d, err := store.Load(t.Context(), datasets.Source{Name: name}, datasets.Options{Stamps: true})
	if errors.Is(err, datasets.ErrUnavailable) {
		t.Skipf("%s is not under BURSTBENCH_DATA", name)
	}
	require.NoError(t, err)
	return d
}

func solved(t *testing.T, d *datasets.Dataset, call string) problem.Answer {
	in, err := bind(t, call).Load(d, problem.Env{})
	require.NoError(t, err)
	a, err := in.Solve(t.Context())
	require.NoError(t, err)
	require.NoError(t, a.Check(t.Context()), call)
	return a
}

func followed(t *testing.T, r io.Reader, call string, every int, emit func(problem.Update)) {
	rows, err := datasets.NewScanner(r, "pipe", datasets.Options{Stamps: true})
	require.NoError(t, err)
	require.NoError(t, bind(t, call).Follow(t.Context(), rows, problem.Env{}, every, func(u problem.Update) error {
		emit(u)
		return nil
	}))
}

// drifting returns timed rows among vertices that come and go, with repeats and loops.
func drifting(seed uint64, rows int) string {
	rng, now := rand.New(rand.NewPCG(seed, 1)), 0.0
	var b strings.Builder
	for i := range rows {
		now += float64(rng.IntN(3)) / 4
		fmt.Fprintf(&b, "v%d v%d %g\n", i/9+rng.IntN(14), i/9+rng.IntN(6), now)
	}
	return b.String()
}

func TestAPipeEndsWithTheAnswerOfItsFile(t *testing.T) {
	for i, m := range methods {
		for _, window := range []string{"1", "60", "12.5s", "all"} {
			rows, call := drifting(uint64(i), 300), m.name+" k=3 batch=7 core-batch=11 window="+window
			want, err := solved(t, read(t, rows), call).Result()
			require.NoError(t, err)
			var last json.RawMessage
			followed(t, strings.NewReader(rows), call, 1, func(u problem.Update) { last = u.Result })
			require.JSONEq(t, string(want), string(last), call)
		}
	}
}

func TestAPipeIsForgottenAsItPasses(t *testing.T) {
	const rows = 200_000
	r, w := io.Pipe()
	go func() {
		for i := 0; i < rows; i += 2 {
			fmt.Fprintf(w, "v%d v%d\nv%[2]d v%d\n", i, i+1, i+2)
		}
		w.Close()
	}()
	var heap []float64
	followed(t, r, "fast window=500", rows/4, func(u problem.Update) {
		require.Equal(t, 500, u.Input.Edges)
		heap = append(heap, liveMB())
	})
	require.Len(t, heap, 4)
	require.Less(t, heap[3]-heap[0], 0.3, "150,000 more labels must not add two bytes each")
}

func TestMetricsLeaveOutTheWarmUp(t *testing.T) {
	// The totals are 1/2, 2/3, 1, 1 and 3/4.
	m := solved(t, read(t, "a b\nb c\nc a\na b\na d\n"), "charikar k=1 batch=1 window=3 warmup=2 sample=2 memory=true").Measure()
	require.InDelta(t, 2.75/3, m.Metrics["mean_total"], 1e-12)
	require.LessOrEqual(t, m.Metrics["update_us"], m.Metrics["max_us"])
	require.Contains(t, m.Metrics, "heap_mb")
	var points []string
	for _, row := range m.Rows["series"] {
		points = append(points, fmt.Sprintf("%v:%.4s", row["update"], row["total"].String()))
	}
	require.Equal(t, []string{"2:0.66", "4:1", "5:0.75"}, points)
}

func TestEveryMethodStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for _, m := range methods {
		in, err := bind(t, m.name).Load(read(t, "a b\n"), problem.Env{})
		require.NoError(t, err)
		_, err = in.Solve(ctx)
		require.ErrorIs(t, err, context.Canceled)
	}
}

// The figures are those of the authors' Java after update 10,001.
func TestTotalsAgreeWithTheAuthorsProgram(t *testing.T) {
	total := func(d *datasets.Dataset, call string) float64 {
		return solved(t, d, call+" order=distinct prefix=10001").Measure().Metrics["total"]
	}
	d := realData(t, "ca-condmat")
	require.InDelta(t, 17.52, total(d, "kcore window=10000"), 0.005)
	require.InDelta(t, 17.52, total(d, "traversal window=10000"), 0.005)
	require.InEpsilon(t, 11.87, total(d, "bahmani window=10000"), 0.01)
	// Ties alone move this one between 15 and 20 in an independent program.
	require.InEpsilon(t, 21.52, total(d, "charikar window=10000"), 0.15)
	// Their bag admits by the first density, and so holds fewer vertices than section 4.5 says.
	require.Greater(t, total(d, "snowball window=10000"), 23.69)
	// The paper leaves open the order in which evicted vertices are added again, which moves this by a few percent.
	require.InEpsilon(t, 22.50, total(realData(t, "email-enron"), "snowball"), 0.05)
}

func TestFastIsAtLeastAsDenseAsThePapersMethods(t *testing.T) {
	d := realData(t, "ca-grqc")
	mean := func(method string) float64 {
		return solved(t, d, method+" order=dfs window=2000 batch=100 core-batch=500 warmup=2000 prefix=6000").Measure().Metrics["mean_total"]
	}
	ours := mean("fast")
	for _, m := range methods {
		require.GreaterOrEqual(t, ours, mean(m.name), m.name)
	}
}
