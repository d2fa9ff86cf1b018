package harness

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"

	"github.com/burstbench/burstbench/datasets"
	"github.com/burstbench/burstbench/harness/internal/describe"
)

// DataInfoOptions are the options of [DataInfo].
type DataInfoOptions struct {
	Input    string // a path, a catalogue name, or - for Streams.In
	Activity string // path of an activity file, to which Read.Slot then applies
	Read     datasets.Options
	Store    datasets.Store
	JSON     bool
}

// DataInfo reads a data set as [Mine] would, and prints its size, how it was
// read, what was dropped and how its rows spread over time.
func DataInfo(ctx context.Context, o DataInfoOptions, s Streams) error {
	if err := o.Read.Validate(); err != nil {
		return err
	}
	if o.Activity == "" && o.Read.ActivityColumns != "" {
		return errors.New("--activity-columns needs --activity")
	}
	edges := o.Read
	if o.Activity != "" {
		edges.Slot = ""
	}
	d, err := loadInput(ctx, o.Store, o.Input, edges, false, s)
	if err == nil && o.Activity != "" {
		err = datasets.LoadActivity(ctx, d, o.Activity, o.Read)
	}
	if errors.Is(err, datasets.ErrUnavailable) {
		return fmt.Errorf("%w\n'burstbench data list %s' shows what the catalogue knows of it", err, o.Input)
	} else if err != nil {
		return err
	}
	printWarnings(s.Err, d.Info.Warnings)
	summary := describe.New(d, o.Read.Threads)
	if o.JSON {
		return json.NewEncoder(s.Out).Encode(summary)
	}
	_, err = io.WriteString(s.Out, summary.Text())
	return err
}
