package repeel

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/topk"
	"github.com/burstbench/burstbench/baselines/internal/streamtest"
)

func TestSolvers(t *testing.T) {
	streamtest.Greedy(t, 3, 2, func(k int) topk.Solver { return NewCharikar(t.Context(), k, 3) })
	streamtest.Greedy(t, 1, 2, func(k int) topk.Solver { return NewKCore(t.Context(), k, 1) })
	streamtest.Greedy(t, 7, 2.2, func(k int) topk.Solver { return NewBahmani(t.Context(), k, 7, 0.1) })
}

func TestBahmaniDropsATailInOneRound(t *testing.T) {
	g := graph.NewStatic(7, []int32{0, 0, 0, 1, 1, 2, 3, 4, 5}, []int32{1, 2, 3, 2, 3, 3, 4, 5, 6})
	require.ElementsMatch(t, []int32{0, 1, 2, 3}, bahmani(g, 0.01))
	require.Len(t, bahmani(g, 1), 7)
}
