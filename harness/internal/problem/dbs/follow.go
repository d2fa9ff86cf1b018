package dbs

import (
	"context"
	"fmt"

	"github.com/burstbench/burstbench/algos/dbs"
	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/datasets"
	"github.com/burstbench/burstbench/harness/internal/problem"
)

// follower feeds a stream to the solver, one slot at a time.
type follower struct {
	problem.Stream[params, result]
	solver *dbs.Online
	labels labels
	audit  *audit // nil if answers are not checked

	input problem.Input // of the closed slots
	edges []graph.Edge  // of the open slot, each pair once
	place map[[2]int32]int
}

// follow closes a slot when a row of a later one arrives, or the stream ends.
func follow(ctx context.Context, s problem.Stream[params, result]) error {
	if _, ok := online[s.Method]; !ok {
		return fmt.Errorf("%s needs the whole graph at once; --every works with fast, ol and ol-nsi", s.Method)
	}
	solver, err := dbs.NewOnline(0, s.Params.options(s.Method, s.Env))
	if err != nil {
		return err
	}
	f := &follower{Stream: s, solver: solver, labels: labels{ids: map[string]int32{}}, place: map[[2]int32]int{}}
	if !s.NoCheck {
		f.audit = newAudit(s.Method, s.Params.theta)
	}
	for s.Rows.Scan() {
		if f.labels.seen == 0 && !s.Rows.Info().Timed {
			return fmt.Errorf("%s: the rows have no times; name their column with --columns, such as u,v,t", s.Rows.Info().Name)
		}
		row := s.Rows.Row()
		for f.input.Slots < row.Slot {
			if err := f.close(ctx, false); err != nil {
				return err
			}
		}
		if err := f.add(row); err != nil {
			if row.Line > 0 {
				return fmt.Errorf("%s:%d: %w", s.Rows.Info().Name, row.Line, err)
			}
			return fmt.Errorf("%s: the pair %q, %q: %w", s.Rows.Info().Name, row.U, row.V, err)
		}
	}
	if err := s.Rows.Err(); err != nil {
		return err
	}
	if f.labels.seen == 0 {
		return f.emit()
	}
	return f.close(ctx, true)
}

// add puts a row into the open slot.
func (f *follower) add(row datasets.Row) error {
	if row.Slot < f.input.Slots {
		timeline := f.Rows.Timeline()
		return fmt.Errorf("this row is late: it belongs to the slot at %s, and the stream has reached the slot at %s; "+
			"sort the rows by time, widen --slot, or leave out --every to take them in any order",
			timeline.Format(row.Slot), timeline.Format(f.input.Slots))
	}
	u, v := f.labels.id(row.U), f.labels.id(row.V)
	pair := [2]int32{min(u, v), max(u, v)}
	i, ok := f.place[pair]
	if !ok {
		i, f.place[pair] = len(f.edges), len(f.edges)
		f.edges = append(f.edges, graph.Edge{U: pair[0], V: pair[1]})
	}
	if err := checkWeight(row.Weight); err != nil {
		return err
	}
	e := &f.edges[i]
	if e.Weight += row.Weight; f.Params.binary && e.Weight > 0 {
		e.Weight = 1
	}
	return checkWeight(e.Weight)
}

// close ends the open slot, and prints the answer if it is due.
func (f *follower) close(ctx context.Context, last bool) error {
	f.input = problem.Input{Vertices: f.labels.seen, Edges: f.input.Edges + len(f.edges), Slots: f.input.Slots + 1}
	if err := f.solver.Push(ctx, float64(f.input.Slots), f.edges); err != nil {
		return err
	}
	if f.audit != nil {
		if err := f.audit.slot(f.edges, len(f.labels.names), f.solver.Candidates()); err != nil {
			return problem.Invalid(err)
		}
	}
	f.edges = f.edges[:0]
	clear(f.place)
	if first := f.labels.kept == 0; f.labels.forget(f.solver.Vertices()) && first {
		f.Warn("to keep memory flat, labels that have gone quiet are now forgotten; one that returns adds to the count of vertices again")
	}
	if last || (f.Every > 0 && f.input.Slots%f.Every == 0) {
		return f.emit()
	}
	return nil
}

func (f *follower) emit() error {
	a := f.solver.Result()
	if f.audit != nil {
		if err := f.audit.answer(f.Params, a); err != nil {
			return problem.Invalid(err)
		}
	}
	n := names{f.Env, f.Method, f.Params, func(v int32) string { return f.labels.names[v] }, f.Rows.Timeline()}
	text := n.text(a, f.input.Slots)
	if f.input.Slots > 0 {
		text.Summary = fmt.Sprintf("After the slot at %s: %s", n.timeline.Format(f.input.Slots-1), text.Summary)
	}
	return f.Emit(f.input, n.result(a), text)
}
