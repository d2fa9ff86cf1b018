package topk

import (
	"context"
	"math"
	"slices"
	"time"

	"github.com/burstbench/burstbench/algos/topk"
	"github.com/burstbench/burstbench/baselines/coremaint"
	"github.com/burstbench/burstbench/baselines/epasto"
	"github.com/burstbench/burstbench/baselines/repeel"
	"github.com/burstbench/burstbench/harness/internal/problem"
)

// method is a row of the table of methods.
type method struct {
	name   string
	kind   problem.Kind
	doc    string
	params []string
	solver func(ctx context.Context, p params) topk.Solver

	// What the checker holds it to: the bound is at most factor times the first
	// density and, unless it may stop short, sets are missing only if no edge is free.
	factor    func(eps float64) float64
	stopShort bool
}

func two(float64) float64 { return 2 }

var methods = []method{
	{
		name: "charikar", kind: problem.Baseline, doc: "CH: k rounds of peeling, once a batch", params: []string{"batch"}, factor: two,
		solver: func(ctx context.Context, p params) topk.Solver { return repeel.NewCharikar(ctx, p.k, p.batch) },
	},
	{
		name: "kcore", kind: problem.Baseline, doc: "VB: k main cores, once a batch", params: []string{"batch"}, factor: two,
		solver: func(ctx context.Context, p params) topk.Solver { return repeel.NewKCore(ctx, p.k, p.batch) },
	},
	{
		name: "bahmani", kind: problem.Baseline, doc: "BB: k rounds of peeling in bulk, once a batch", params: []string{"batch", "eps"},
		factor: func(eps float64) float64 { return 2 * (1 + eps) },
		solver: func(ctx context.Context, p params) topk.Solver { return repeel.NewBahmani(ctx, p.k, p.batch, p.eps) },
	},
	{
		name: "li", kind: problem.Baseline, doc: "RL: core numbers kept by recolouring", params: []string{"core-batch"}, factor: two,
		solver: func(ctx context.Context, p params) topk.Solver { return coremaint.NewLi(ctx, p.k, p.coreBatch) },
	},
	{
		name: "traversal", kind: problem.Baseline, doc: "TR: core numbers kept by traversal", params: []string{"core-batch"}, factor: two,
		solver: func(ctx context.Context, p params) topk.Solver { return coremaint.NewTraversal(ctx, p.k, p.coreBatch) },
	},
	{
		name: "epasto", kind: problem.Baseline, doc: "AE: a pipeline of k dynamic densest subgraphs", params: []string{"eps"},
		factor: func(eps float64) float64 { return 2 * math.Pow(1+eps, 6) },
		solver: func(ctx context.Context, p params) topk.Solver { return epasto.NewPipeline(ctx, p.k, p.eps) },
	},
	{
		name: "snowball", kind: problem.Paper, doc: "GR: the bag of snowballs, Algorithms 1 to 5", factor: two, stopShort: true,
		solver: func(_ context.Context, p params) topk.Solver { return topk.NewSnowball(p.k) },
	},
	{
		name: "fast", kind: problem.Ours, doc: "local moves and rationed searches, with a bound after every update", factor: two,
		solver: func(_ context.Context, p params) topk.Solver { return topk.NewFast(p.k) },
	},
}

// findMethod returns nil for an external method.
func findMethod(name string) *method {
	if i := slices.IndexFunc(methods, func(m method) bool { return m.name == name }); i >= 0 {
		return &methods[i]
	}
	return nil
}

func problemMethods() (table []problem.Method[params, *stream, answer]) {
	for _, m := range methods {
		table = append(table, problem.Method[params, *stream, answer]{Name: m.name, Kind: m.kind, Doc: m.doc, Params: m.params, Solve: solve})
	}
	return table
}

// run is a method part way through a stream.
type run struct {
	*topk.Window[int32]
	batches topk.Batched // nil if the method answers after every update
	updates int
}

func start(ctx context.Context, name string, p params) (r *run, err error) {
	solver := findMethod(name).solver(ctx, p)
	r = &run{}
	r.batches, _ = solver.(topk.Batched)
	r.Window, err = topk.New[int32](topk.Options{
		K: p.k, Rows: p.window.rows, Span: int64(p.window.span), Solver: func(int) topk.Solver { return solver },
	})
	return r, err
}

func (r *run) add(u, v int32, at time.Duration) error {
	r.updates++
	return r.AddAt(u, v, int64(at))
}

func (r *run) stale() bool { return r.batches != nil && r.batches.Pending() > 0 }

// finish ends the last batch, so that the final answer is of the final window.
func (r *run) finish() {
	if r.stale() {
		r.batches.Flush()
	}
}

func (r *run) snapshot() snapshot {
	s := snapshot{updates: r.updates, total: r.Total(), bound: new(r.Bound()), stale: r.stale()}
	for _, set := range r.Top() {
		s.groups = append(s.groups, group{set.Vertices, set.Density()})
	}
	return s
}

// checkpoints is how many answers on the way are kept for the checker, at most.
const checkpoints = 8

func solve(ctx context.Context, c streamCase) (answer, error) {
	s, n := c.Graph, len(c.Graph.u)
	a := answer{meter: newMeter(c.Params, n)}
	r, err := start(ctx, c.Method, c.Params)
	if err != nil {
		return a, err
	}
	gap := roundStep(n, checkpoints)
	for i, u := range s.u {
		began := a.meter.now()
		if err := r.add(u, s.v[i], s.time(i)); err != nil {
			return a, err
		}
		if r.updates == n {
			r.finish()
		}
		a.meter.record(r, a.meter.now()-began)
		if err := ctx.Err(); err != nil {
			return a, err
		}
		if r.updates%gap == 0 && r.updates < n {
			a.earlier = append(a.earlier, r.snapshot())
		}
	}
	a.snapshot = r.snapshot()
	return a, nil
}
