package static_test

import (
	"testing"

	"github.com/stretchr/testify/require"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/baselines/static"
)

func TestRepeatsCountForDensestButNotForKCore(t *testing.T) {
	var e graph.Events
	e.Add(0, 1, 0)
	e.Add(1, 2, 1)
	e.Add(2, 0, 2)
	for slot := range int32(3) {
		e.Add(3, 4, slot)
	}
	g := graph.NewTemporal(&e, 1)
	require.Equal(t, []int32{0, 1, 2}, static.KCore(g, 2))
	got, err := static.Densest(t.Context(), g)
	require.NoError(t, err)
	require.Equal(t, []int32{3, 4}, got)
}
