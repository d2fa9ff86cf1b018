package datasets

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"github.com/burstbench/burstbench/algos/graph"
)

// maxGenerated bounds every size of a Generator: about 20 GB of memory for that many edges.
const maxGenerated = 500_000_000

// A generatorKind is one row of the table of generators.
type generatorKind struct {
	summary string
	recipe  bool // a paper's own synthetic data, and so no stand-in

	// defaults fills the sizes that are still unset after Like, and refuses
	// those that the kind cannot use. Scale is applied next. It may be nil.
	defaults func(g *Generator) error
	build    func(g Generator) (*Dataset, error)
}

// generators is the table of kinds. Each gen_*.go file adds its own in init.
var generators = map[string]generatorKind{}

// Kind describes one kind of generator.
type Kind struct{ Name, Summary string }

// Kinds lists the kinds of generator by name.
func Kinds() []Kind {
	var kinds []Kind
	for _, name := range slices.Sorted(maps.Keys(generators)) {
		kinds = append(kinds, Kind{name, generators[name].summary})
	}
	return kinds
}

// Generate builds the data set that g describes. The result depends on g alone,
// and is marked as a stand-in unless it is a paper's own recipe without Like.
// Like is looked up in the built-in catalogue; [Store.Load] also knows the
// user's entries, and caches the result.
func Generate(g Generator) (*Dataset, error) {
	g, err := g.resolve(builtinCatalogue())
	if err != nil {
		return nil, err
	}
	return g.build()
}

// resolve returns g with its kind and final sizes.
func (g Generator) resolve(c *catalogue) (Generator, error) {
	if err := g.checkRanges(); err != nil {
		return g, fmt.Errorf("generator: %w", err)
	}
	if g.Like != "" {
		n, kind, err := c.like(g.Like)
		if err != nil {
			return g, fmt.Errorf("generator: like: %w", err)
		}
		g.Kind = cmp.Or(g.Kind, kind)
		g.Vertices, g.Slots = cmp.Or(g.Vertices, n.Vertices), cmp.Or(g.Slots, n.Slots)
		if g.Pairs == 0 && g.Edges == 0 { // one without the other would contradict it
			g.Pairs, g.Edges = n.Pairs, n.Edges
		}
	}
	g.Kind = cmp.Or(g.Kind, "bursty")
	if err := checkListed("generator", g.Kind, generators); err != nil {
		return g, err
	}
	kind := generators[g.Kind]
	if kind.defaults != nil {
		if err := kind.defaults(&g); err != nil {
			return g, fmt.Errorf("generator %s: %w", g.Kind, err)
		}
	}
	for _, size := range []*int{&g.Vertices, &g.Pairs, &g.Edges} {
		scaled := math.Round(float64(*size) * cmp.Or(g.Scale, 1))
		if scaled > maxGenerated {
			return g, fmt.Errorf("generator %s: a size of %.0f is above the limit of %d; lower the scale", g.Kind, scaled, maxGenerated)
		}
		if *size > 0 {
			*size = max(int(scaled), 1)
		}
	}
	return g, nil
}

func (g Generator) checkRanges() error {
	for _, f := range []struct {
		name  string
		value float64
	}{
		{"scale", g.Scale}, {"vertices", float64(g.Vertices)}, {"pairs", float64(g.Pairs)}, {"edges", float64(g.Edges)},
		{"slots", float64(g.Slots)}, {"groups", float64(g.Groups)}, {"group_size", float64(g.GroupSize)},
		{"group_slots", float64(g.GroupSlots)}, {"group_degree", g.GroupDegree}, {"noise_degree", g.NoiseDegree},
	} {
		if !(f.value >= 0 && f.value <= maxGenerated) {
			return fmt.Errorf("%s is %v; it must be from 0 to %d", f.name, f.value, maxGenerated)
		}
	}
	if g.Slots > maxSlots {
		return fmt.Errorf("slots is %d; the limit is %d", g.Slots, maxSlots)
	}
	return nil
}

// build runs a resolved generator.
func (g Generator) build() (*Dataset, error) {
	kind := generators[g.Kind]
	d, err := kind.build(g)
	if err == nil && d.Events.Len() == 0 {
		err = errors.New("these sizes give no edge")
	}
	if err != nil {
		return nil, fmt.Errorf("generator %s: %w", g.Kind, err)
	}
	d.Info.Name, d.Info.StandIn = g.Kind, !kind.recipe || g.Like != ""
	return d, nil
}

// fromEvents returns the data set of e, with vertex and slot numbers for labels and times.
func fromEvents(e *graph.Events) *Dataset {
	e.Slots = max(e.Slots, 1)
	return &Dataset{Events: e, Labels: countLabels(e.N), Info: Info{Timed: e.Slots > 1, Rows: e.Len()}}
}
