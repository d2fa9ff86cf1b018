package harness

import (
	"context"
	"fmt"
	"io"
	"os"

	"github.com/burstbench/burstbench/datasets"
	"github.com/burstbench/burstbench/harness/internal/progress"
	"github.com/burstbench/burstbench/harness/internal/termtable"
)

const stdinName = "standard input"

// loadInput reads a command's FILE argument: - for standard input, a path, or
// failing that a catalogue name. A path goes through the cache only if asked,
// since writing a copy of a user's data costs time and disk.
func loadInput(ctx context.Context, store datasets.Store, arg string, o datasets.Options, cache bool, s Streams) (*datasets.Dataset, error) {
	if arg == "-" {
		return datasets.Read(ctx, s.In, stdinName, o)
	}
	stat, err := os.Stat(arg)
	if (err != nil || stat.IsDir()) && store.Has(arg) {
		bars := progress.NewDownloads(s.Err)
		defer bars.Close()
		store.Progress = bars.Update
		return store.Load(ctx, datasets.Source{Name: arg}, o)
	}
	switch {
	case os.IsNotExist(err):
		return nil, fmt.Errorf("%s: no such file, nor a name in the catalogue (see 'burstbench data list')", arg)
	case cache && err == nil && stat.Mode().IsRegular():
		return store.Load(ctx, datasets.Source{File: arg}, o)
	}
	return datasets.Load(ctx, arg, o)
}

func printWarnings(w io.Writer, warnings []string) {
	for _, warning := range warnings {
		fmt.Fprintln(w, "warning:", termtable.Clean(warning))
	}
}
