package datasets

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"github.com/burstbench/burstbench/datasets/internal/catalogue"
)

// A layout is a format that spreads one data set over many files in a folder.
type layout struct {
	files []string
	read  func(ctx context.Context, dir string) (*Dataset, error)
}

// layouts holds the formats that catalogue entries can name. Each adds itself in init.
var layouts = map[string]layout{}

// generated returns the recipe of the plan's generator, with an activity file if one is given.
func (p *plan) generated(ctx context.Context, activity string, opts Options) recipe {
	key := cacheKey{Generator: p.generator}
	if activity != "" {
		key.setInput(opts, activity)
	}
	return recipe{key, func() (*Dataset, error) {
		d, err := p.generator.build()
		if err != nil {
			return nil, err
		}
		return withActivity(ctx, d, activity, opts)
	}}
}

// read returns the recipe of a plan whose files are at hand.
func (p *plan) read(ctx context.Context, opts Options) recipe {
	activity, edgeOpts := p.activity, opts
	var files []string
	switch {
	case p.entry == nil:
		files = []string{p.file}
	case p.hasLayout():
		dir := p.layoutFolder()
		for _, f := range p.parts {
			files = append(files, filepath.Join(dir, f.Names[0]))
		}
	default:
		files = p.parts[0].found
		if len(p.parts) > 1 {
			activity = p.parts[1].found[0]
		}
	}
	key := cacheKey{Entry: p.entry, Activity: activity != ""}
	if key.setInput(opts, files...); activity != "" {
		key.setInput(opts, slices.Concat(files, []string{activity})...)
		edgeOpts.Slot = "" // the slots are the activity's
	}
	return recipe{key, func() (d *Dataset, err error) {
		switch {
		case p.entry == nil:
			d, err = Load(ctx, p.file, edgeOpts)
		case p.hasLayout():
			d, err = layouts[p.entry.Layout].read(ctx, filepath.Dir(files[0]))
		default:
			d, err = readBest(ctx, p.entry, files, edgeOpts)
		}
		if err != nil {
			return nil, err
		}
		if p.entry != nil {
			d.Info.Name, d.Info.StandIn = p.entry.Name, p.entry.Generated
		}
		return withActivity(ctx, d, activity, opts)
	}}
}

func withActivity(ctx context.Context, d *Dataset, path string, opts Options) (*Dataset, error) {
	if path == "" {
		return d, nil
	}
	opts.Columns, opts.maxRows = "", 0 // these describe the edge list
	if err := LoadActivity(ctx, d, path, opts); err != nil {
		return nil, err
	}
	return d, nil
}

// readBest reads the first copy that is the catalogue's version of e, or failing
// that the first that can be read, with a warning.
func readBest(ctx context.Context, e *catalogue.Entry, copies []string, opts Options) (*Dataset, error) {
	var other *Dataset
	var firstErr error
	for _, path := range copies {
		d, err := readCopy(ctx, e, path, opts)
		if err == nil && !d.Info.OtherVersion {
			return d, nil
		}
		other, firstErr = cmp.Or(other, d), cmp.Or(firstErr, err)
	}
	if other == nil || ctx.Err() != nil {
		return nil, cmp.Or(ctx.Err(), firstErr)
	}
	return other, nil
}

func readCopy(ctx context.Context, e *catalogue.Entry, path string, opts Options) (*Dataset, error) {
	rows, err := parseFile(ctx, path, opts)
	if err != nil {
		return nil, err
	}
	var differs string
	if opts.maxRows == 0 && opts.Columns == e.Columns && opts.Format == (Format{}) {
		differs = difference(e, rows)
	} else if e.RowHash != "" {
		// The pin covers the whole file, read in the entry's own way.
		if whole, err := parseFile(ctx, path, Options{Columns: e.Columns, Threads: opts.Threads}); err != nil {
			differs = fmt.Sprintf("it cannot be read as that one is (%v)", err)
		} else {
			differs = difference(e, whole)
		}
	}
	d, err := rows.dataset(opts)
	if err != nil {
		return nil, err
	}
	if differs != "" {
		d.Info.OtherVersion = true
		d.Info.Warnings = append(d.Info.Warnings, fmt.Sprintf("%s is not the version of %s in the catalogue: %s", path, e.Name, differs))
	}
	return d, nil
}

// difference says how rows differ from the catalogue's version of e, or returns "".
func difference(e *catalogue.Entry, rows *parsed) string {
	if n := rows.Meta.Info.Rows; e.Rows != 0 && n != e.Rows {
		return fmt.Sprintf("it has %d rows, not %d", n, e.Rows)
	}
	if e.RowHash != "" {
		if hash := rows.hash(); hash != e.RowHash {
			return fmt.Sprintf("its row hash is %s, not %s", hash, e.RowHash)
		}
	}
	return ""
}
