package datasets

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"slices"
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
			d, err = readBest(ctx, p.entry, p.parts[0], edgeOpts)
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

// forActivity returns o without what describes the edge list alone.
func (o Options) forActivity() Options {
	o.Columns, o.maxRows = o.ActivityColumns, 0
	return o
}

func withActivity(ctx context.Context, d *Dataset, path string, opts Options) (*Dataset, error) {
	if path == "" {
		return d, nil
	}
	if err := LoadActivity(ctx, d, path, opts.forActivity()); err != nil {
		return nil, err
	}
	return d, nil
}

// readBest reads the first copy that is the catalogue's version of e, or failing
// that the first that can be read, with a warning.
func readBest(ctx context.Context, e *listing, edges part, opts Options) (*Dataset, error) {
	var other *Dataset
	var firstErr error
	for _, path := range edges.found {
		d, err := readCopy(ctx, e, path, path == edges.cached, opts)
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

// readCopy reads one copy of e, and compares it with the catalogue's version.
func readCopy(ctx context.Context, e *listing, path string, cached bool, opts Options) (*Dataset, error) {
	asPinned := opts.maxRows == 0 && opts.Columns == e.Columns && opts.Format == e.Format
	rows, err := parseFile(ctx, path, opts)
	if err != nil && cached && asPinned { // it was read in this way on its way into the cache
		return nil, fmt.Errorf("%w\nThe copy in the cache may be damaged: import it again, or run: burstbench data fetch --force %s", err, e.Name)
	} else if err != nil {
		return nil, err
	}
	var hash string
	var differs error
	if asPinned {
		hash, differs = e.compare(rows)
	} else if e.RowHash != "" {
		hash, differs = e.compareFile(ctx, path, opts.Threads)
	}
	d, err := rows.dataset(opts)
	if err = cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	if d.Info.RowHash = hash; differs != nil {
		d.Info.OtherVersion = true
		d.Info.Warnings = append(d.Info.Warnings, e.mismatch(path, differs).Error())
	}
	return d, nil
}

// compare returns the hash of rows, and [ErrOtherVersion] if they are not those that e pins.
func (e *listing) compare(rows *parsed) (hash string, err error) {
	hash = rows.hash()
	if n := rows.Meta.Info.Rows; e.Rows != 0 && n != e.Rows {
		return hash, fmt.Errorf("%w: it has %d rows, not %d", ErrOtherVersion, n, e.Rows)
	}
	if e.RowHash != "" && hash != e.RowHash {
		return hash, fmt.Errorf("%w: its row hash is %s, not %s", ErrOtherVersion, hash, e.RowHash)
	}
	return hash, nil
}

// compareFile is compare for the whole of a file, read in the way that e gives.
func (e *listing) compareFile(ctx context.Context, path string, threads int) (hash string, err error) {
	rows, err := parseFile(ctx, path, e.pinned(threads))
	if err != nil {
		return "", err
	}
	return e.compare(rows)
}

func (e *listing) mismatch(path string, cause error) error {
	return fmt.Errorf("%s does not match %s in the catalogue: %w", path, e.Name, cause)
}
