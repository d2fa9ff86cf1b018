package episodes

import (
	"context"
	"errors"

	"github.com/burstbench/burstbench/algos/episodes"
	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/harness/internal/problem"
)

const (
	kgcvr        = "kgcvr"
	staticGreedy = "static-greedy"
)

var methods = []problem.Method[params, *episodes.Graph, answer]{
	{
		Name: "optimal", Kind: problem.Baseline, Doc: "exact dynamic program, exact densest subgraphs; for a few thousand timestamps",
		Solve: solveOptimal,
	},
	{
		Name: "kgoptdp", Kind: problem.Baseline, Doc: "exact dynamic program, incremental densest subgraphs",
		Params: []string{"eps-ds", "stale"}, Solve: published(episodes.KGOptDP),
	},
	{
		Name: "kgoptds", Kind: problem.Baseline, Doc: "Algorithm 1, exact densest subgraphs",
		Params: []string{"eps-dp", "sprs"}, Solve: published(episodes.KGOptDS),
	},
	{
		Name: "kgapprox", Kind: problem.Paper, Doc: "Algorithm 1, incremental densest subgraphs",
		Params: []string{"eps-dp", "eps-ds", "sprs", "stale"}, Solve: published(episodes.KGApprox),
	},
	{
		Name: kgcvr, Kind: problem.Paper, Doc: "kgapprox with a reward for covering vertices",
		Params: []string{"eps-dp", "eps-ds", "sprs", "stale", "lambda", "cover", "sketch-width", "sketch-depth"}, Solve: solveCover,
	},
	{
		Name: staticGreedy, Kind: problem.Paper, Doc: "Algorithm 3: k overlapping subgraphs of the whole timeline, with a reward for cover",
		Params: []string{"lambda", "cover"}, Solve: solveStatic,
	},
	{
		Name: "fast", Kind: problem.Ours, Doc: "branch and bound, with a proven bound on the optimum",
		Params: []string{"gap", "time-limit"}, Solve: solveFast,
	},
}

func (p params) approx() episodes.Approx {
	return episodes.Approx{EpsDP: p.epsDP, EpsDS: p.epsDS, Printed: p.sprs == "printed", Stale: p.stale}
}

func (p params) reward() episodes.Cover {
	return episodes.Cover{Lambda: p.lambda, Sqrt: p.cover == "sqrt"}
}

func newAnswer(found []episodes.Episode) answer {
	a := answer{total: episodes.Total(found)}
	for _, e := range found {
		a.episodes = append(a.episodes, episode{problem.Span{First: e.First, Last: e.Last}, e.Vertices, e.Density.Float()})
	}
	return a
}

var errTimeLimit = errors.New("the time limit passed")

func solveFast(ctx context.Context, c episodesCase) (answer, error) {
	if c.Params.timeLimit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeoutCause(ctx, c.Params.timeLimit, errTimeLimit)
		defer cancel()
	}
	r, err := episodes.Find(ctx, c.Graph, c.Params.k, episodes.Options{Gap: c.Params.gap, Threads: c.Threads})
	a := newAnswer(r.Episodes)
	a.bound, a.spans = &r.UpperBound, r.Spans
	switch cause := context.Cause(ctx); {
	case !r.Stopped:
	case cause == nil:
		a.stop = byMemory
	case errors.Is(cause, errTimeLimit), errors.Is(cause, context.DeadlineExceeded):
		a.stop = byTime
	default:
		a.stop = bySignal
	}
	return a, err
}

func solveOptimal(ctx context.Context, c episodesCase) (answer, error) {
	found, err := episodes.Optimal(ctx, c.Graph, c.Params.k)
	a := newAnswer(found)
	a.bound = new(a.total)
	return a, err
}

func published(solve func(context.Context, *episodes.Graph, int, episodes.Approx) ([]episodes.Episode, error)) func(context.Context, episodesCase) (answer, error) {
	return func(ctx context.Context, c episodesCase) (answer, error) {
		found, err := solve(ctx, c.Graph, c.Params.k, c.Params.approx())
		return newAnswer(found), err
	}
}

func solveCover(ctx context.Context, c episodesCase) (answer, error) {
	p := c.Params
	found, err := episodes.KGCover(ctx, c.Graph, p.k, p.approx(), p.reward(), episodes.Sketch{Width: p.sketchWidth, Depth: p.sketchDepth, Seed: c.Seed})
	return newAnswer(found), err
}

func solveStatic(ctx context.Context, c episodesCase) (answer, error) {
	e := c.Data.Events
	subgraphs, err := episodes.StaticGreedy(ctx, graph.NewStatic(e.N, e.U, e.V), c.Params.k, c.Params.reward())
	found := make([]episodes.Episode, len(subgraphs))
	for i, s := range subgraphs {
		found[i] = episodes.Episode{Last: e.Slots - 1, Vertices: s.Vertices, Density: s.Density}
	}
	return newAnswer(found), err
}
