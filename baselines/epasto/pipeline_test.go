package epasto

import (
	"math"
	"testing"

	"github.com/burstbench/burstbench/algos/topk"
	"github.com/burstbench/burstbench/baselines/internal/streamtest"
)

func TestPipeline(t *testing.T) {
	for _, eps := range []float64{0.01, 0.3} {
		streamtest.Greedy(t, 1, 2*math.Pow(1+eps, 6), func(k int) topk.Solver { return NewPipeline(t.Context(), k, eps) })
	}
}
