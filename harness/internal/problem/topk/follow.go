package topk

import (
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/burstbench/burstbench/datasets"
	"github.com/burstbench/burstbench/harness/internal/problem"
)

// follower runs a method on rows as they arrive.
type follower struct {
	problem.Stream[params, result]
	run    *run
	rows   recent
	latest datasets.Time
	now    time.Duration
	slots  int // distinct times so far
	warned bool
}

func follow(ctx context.Context, s problem.Stream[params, result]) (err error) {
	if s.Params.order != byTime {
		return &problem.ParamError{Name: "order", Err: errors.New("it needs the whole stream, so it does not go with --every")}
	}
	f := &follower{Stream: s, rows: recent{extent: s.Params.window, ids: map[string]int32{}}}
	if f.run, err = start(ctx, s.Method, s.Params); err != nil {
		return err
	}
	shown := false
	for (s.Params.prefix == 0 || f.run.updates < s.Params.prefix) && s.Rows.Scan() {
		if err := errors.Join(f.take(s.Rows.Row()), ctx.Err()); err != nil {
			return err
		}
		if shown = s.Every > 0 && f.run.updates%s.Every == 0; shown {
			if err := f.emit(ctx); err != nil {
				return err
			}
		}
	}
	if err := s.Rows.Err(); err != nil || shown && !f.run.stale() {
		return err
	}
	if f.run.finish(); ctx.Err() != nil {
		return ctx.Err()
	}
	return f.emit(ctx)
}

// take makes one update. A pipe cannot be sorted, so a late row counts as of the latest time.
func (f *follower) take(row datasets.Row) (err error) {
	first := f.run.updates == 0
	if first {
		if err := f.Params.window.needsTimes(f.Rows.Info()); err != nil {
			return err
		}
	}
	switch order := row.Time.Cmp(f.latest); {
	case first || order > 0:
		f.latest = row.Time
		f.slots++
		if f.Params.window.span > 0 {
			if f.now, err = f.Params.window.clock(f.Rows); err != nil {
				return err
			}
		}
	case order < 0 && !f.warned:
		f.warned = true
		f.Warn(fmt.Sprintf("%s: the time %v comes after %v; late rows count as arriving now. Name a file to have it sorted", place(f.Rows), row.Time, f.latest))
	}
	u, v := f.rows.push(row.U, row.V, f.now)
	return f.run.add(u, v, f.now)
}

func (f *follower) emit(ctx context.Context) error {
	shot := f.run.snapshot()
	if !f.NoCheck {
		err := checker{f.rows.graph(), f.Params, findMethod(f.Method), f.rows.name}.check(ctx, shot)
		if ctx.Err() != nil {
			return ctx.Err()
		} else if err != nil {
			return problem.Invalid(err)
		}
	}
	in := problem.Input{Slots: f.slots}
	in.Vertices, in.Edges = f.run.Size()
	r := shot.result(f.rows.labels)
	return f.Emit(in, r, r.text(f.Env, len(f.rows.u)))
}
