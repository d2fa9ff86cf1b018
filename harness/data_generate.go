package harness

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strconv"

	"github.com/burstbench/burstbench/datasets"
)

// DataGenerateOptions are the options of [DataGenerate].
type DataGenerateOptions struct {
	Store     datasets.Store // for the catalogue entries that Generator.Like names
	Generator datasets.Generator
	Out       string // the edge list; empty or "-" for standard output
	Activity  string // the activity file, if the kind has one; empty for Out with ".activity" added
	Truth     string // if set, a file for the planted groups, one JSON object a line
}

// DataGenerate writes a generated graph as rows "u v t", or "u v" if it has no
// times, and its activity as rows "vertex t value".
func DataGenerate(ctx context.Context, o DataGenerateOptions, s Streams) error {
	if o.Out == "-" {
		o.Out = ""
	}
	o.Store.Cache = "off" // the text is the copy that the user keeps
	d, err := o.Store.Load(ctx, datasets.Source{Generate: &o.Generator}, datasets.Options{})
	if err != nil {
		return err
	}
	e, a := d.Events, d.Activity
	if err := o.settlePaths(d); err != nil {
		return err
	}
	printWarnings(s.Err, d.Info.Warnings)
	timed := d.Info.Timed && a == nil
	err = writeRows(ctx, o.Out, s.Out, e.Len(), func(b []byte, i int) []byte {
		b = appendPair(b, e.U[i], e.V[i])
		if timed {
			b = strconv.AppendInt(append(b, ' '), int64(e.Slot[i]), 10)
		}
		return b
	})
	if err != nil {
		return err
	}
	summary := fmt.Sprintf("generated %d vertices and %d edges", e.N, e.Len())
	if a != nil {
		err = writeRows(ctx, o.Activity, nil, len(a.Vertex), func(b []byte, i int) []byte {
			return strconv.AppendFloat(append(appendPair(b, a.Vertex[i], a.Slot[i]), ' '), a.Value[i], 'f', -1, 64)
		})
		summary += fmt.Sprintf(", and %d rows of activity over %d slots in %s", len(a.Vertex), a.Slots, o.Activity)
	} else if timed {
		summary += fmt.Sprintf(" over %d slots", e.Slots)
	}
	if err == nil && o.Truth != "" {
		err = writeRows(ctx, o.Truth, nil, len(d.Truth), func(b []byte, i int) []byte { return appendPlanted(b, d.Truth[i]) })
	}
	if err == nil {
		fmt.Fprintln(s.Err, summary)
	}
	return err
}

// settlePaths gives each part of d a file of its own, before any is written.
func (o *DataGenerateOptions) settlePaths(d *datasets.Dataset) error {
	switch {
	case o.Activity == "-" || o.Truth == "-":
		return errors.New("only the edges can go to standard output")
	case len(d.Truth) == 0 && o.Truth != "":
		return fmt.Errorf("--truth: generator %s records no planted groups", d.Info.Name)
	case d.Activity == nil && o.Activity != "":
		return fmt.Errorf("--activity: generator %s makes no activity", d.Info.Name)
	case d.Activity != nil && o.Activity == "" && o.Out == "":
		return fmt.Errorf("generator %s also makes an activity file; name it with --activity, or give --out", d.Info.Name)
	case d.Activity != nil && o.Activity == "":
		o.Activity = o.Out + ".activity"
	}
	taken := map[string]bool{}
	for _, path := range []string{o.Out, o.Activity, o.Truth} {
		abs, _ := filepath.Abs(path)
		if path != "" && taken[abs] {
			return fmt.Errorf("%s is named for two outputs", path)
		}
		taken[abs] = true
	}
	return nil
}

// appendPlanted writes a group as mine writes one: labels are JSON strings.
func appendPlanted(b []byte, p datasets.Planted) []byte {
	b = fmt.Appendf(b, `{"first":%d,"last":%d,"vertices":[`, p.First, p.Last)
	for i, v := range p.Vertices {
		if i > 0 {
			b = append(b, ',')
		}
		b = fmt.Appendf(b, `"%d"`, v)
	}
	return append(b, "]}"...)
}

func appendPair(b []byte, x, y int32) []byte {
	return strconv.AppendInt(append(strconv.AppendInt(b, int64(x), 10), ' '), int64(y), 10)
}

// writeRows writes n lines to the file at path, or to w if path is empty. A
// regular file that could not be finished is removed, as it would read as a smaller graph.
func writeRows(ctx context.Context, path string, w io.Writer, n int, row func(b []byte, i int) []byte) (err error) {
	if path != "" {
		f, createErr := os.Create(path)
		if createErr != nil {
			return createErr
		}
		defer func() {
			err = errors.Join(err, f.Close())
			if info, statErr := os.Lstat(path); err != nil && statErr == nil && info.Mode().IsRegular() {
				os.Remove(path)
			}
		}()
		w = f
	}
	const batch = 1 << 14
	var b []byte
	for lo := 0; lo < n; lo += batch {
		b = b[:0]
		for i := lo; i < min(lo+batch, n); i++ {
			b = append(row(b, i), '\n')
		}
		if _, err := w.Write(b); err != nil {
			return err
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}
