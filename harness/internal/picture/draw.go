package picture

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/burstbench/burstbench/harness/internal/chart"
)

// Parse reads a picture from a record.
func Parse(text []byte) (*Picture, error) {
	p := new(Picture)
	if err := json.Unmarshal(text, p); err != nil {
		return nil, err
	}
	sound := p.Activity == nil || p.Activity.From < p.Activity.To && len(p.Activity.Counts) > 0
	for _, g := range p.Groups {
		n := len(g.Labels)
		sound = sound && (g.Weights == nil || len(g.Weights) == n) && (g.Spans == nil || len(g.Spans) == n && p.Activity != nil)
		for _, e := range g.Edges {
			sound = sound && min(e[0], e[1]) >= 0 && max(e[0], e[1]) < n && e[2] > 0
		}
	}
	if !sound {
		return nil, errors.New("the picture is damaged")
	}
	return p, nil
}

// Rows lays the picture out for a figure, under a heading, which may be empty.
func (p *Picture) Rows(heading string) []chart.Row {
	if len(p.Stairs) > 0 {
		return []chart.Row{{Heading: heading, Panels: p.staircase()}}
	}
	var spans []chart.Span
	var panels []chart.Panel
	for i, g := range p.Groups {
		if g.Size == 0 {
			continue
		}
		span := chart.Span{Label: strconv.Itoa(g.Rank), From: g.Span[0], To: g.Span[1]}
		if p.Count == 1 {
			span.Label = ""
		}
		if g.Labels == nil {
			span.Style = chart.Style{Index: chart.Grey}
		} else {
			span.Style.Index = len(panels) + 1
			panels = append(panels, p.panels(g, span)...)
		}
		// Groups of one window, as topk's are, share a bar.
		if n := len(spans) - 1; n >= 0 && p.Groups[i-1].Span == g.Span {
			first, _, _ := strings.Cut(spans[n].Label, "–")
			spans[n].Label = first + "–" + span.Label
		} else {
			spans = append(spans, span)
		}
	}
	var rows []chart.Row
	if a := p.Activity; a != nil {
		rows = append(rows, chart.Row{Panels: []chart.Panel{&chart.Timeline{
			X: p.timeAxis(), Y: chart.Axis{Label: a.Label}, Spans: spans,
			Activity: chart.Histogram{From: a.From, To: a.To, Counts: a.Counts},
		}}})
	}
	if rows = append(rows, chart.Grid(panels)...); len(panels) == 0 {
		heading = strings.TrimPrefix(heading+": the answer is empty", ": ")
	}
	if len(rows) == 0 {
		rows = []chart.Row{{}}
	}
	rows[0].Heading = heading
	return rows
}

// Notes says what the picture leaves out.
func (p *Picture) Notes() (notes []string) {
	drawn, cut := 0, false
	for _, g := range p.Groups {
		if g.Labels != nil {
			drawn, cut = drawn+1, cut || len(g.Labels) < g.Size
		}
	}
	if drawn > 0 && drawn < p.Count {
		notes = append(notes, fmt.Sprintf("The best %d of %d groups are drawn.", drawn, p.Count))
	}
	if cut {
		notes = append(notes, fmt.Sprintf("Of a large group, the %d most closely linked vertices are drawn.", mostVertices))
	}
	return notes
}

func (p *Picture) timeAxis() chart.Axis {
	if p.Activity.Dates {
		return chart.Axis{Label: "Time (UTC)", Dates: true}
	}
	return chart.Axis{Label: "Time"}
}

func (p *Picture) panels(g group, span chart.Span) []chart.Panel {
	n := &chart.Network{Style: span.Style, Labels: g.Labels, Sizes: g.Weights, Edges: g.Edges, Span: span}
	if n.Title = fmt.Sprintf("%d vertices", g.Size); g.Size == 1 {
		n.Title = "1 vertex"
	} else if len(g.Labels) < g.Size {
		n.Title = fmt.Sprintf("%d of %d vertices", len(g.Labels), g.Size)
	}
	if g.ScoreName != "" {
		n.Title += fmt.Sprintf(", %s %.5g", g.ScoreName, g.Score)
	}
	if p.Count > 1 {
		n.Title = "(" + span.Label + ") " + n.Title
	}
	if a := p.Activity; a != nil {
		n.Captions = []string{g.When}
		n.Activity, n.ActivityLabel = chart.Histogram{From: a.From, To: a.To, Counts: g.Activity}, "the group's own activity over all time"
	}
	if g.Spans == nil {
		return []chart.Panel{n}
	}
	members := &chart.Spans{Title: "When each member bursts", X: p.timeAxis()}
	for i, s := range g.Spans {
		members.Spans = append(members.Spans, chart.Span{Label: g.Labels[i], From: s[0], To: s[1], Style: span.Style})
	}
	slices.SortStableFunc(members.Spans, func(a, b chart.Span) int { return cmp.Or(cmp.Compare(a.From, b.From), cmp.Compare(a.To, b.To)) })
	return []chart.Panel{n, members}
}

func (p *Picture) staircase() []chart.Panel {
	deltas, sizes := chart.Series{Style: chart.Style{Index: 1}}, chart.Series{Style: chart.Style{Index: 1}}
	for _, s := range p.Stairs {
		deltas.Points = append(deltas.Points, chart.Point{X: float64(s.L), Y: s.Delta})
		sizes.Points = append(sizes.Points, chart.Point{X: float64(s.L), Y: float64(s.Size)})
	}
	first, last := p.Stairs[0], p.Stairs[len(p.Stairs)-1]
	x := chart.Axis{Label: "ℓ (slots)", Log: last.L > 200*first.L}
	return []chart.Panel{
		&chart.Plot{Title: "A core exists on and below the stairs", Kind: chart.Stairs, X: x,
			Y: chart.Axis{Label: "δ (mean degree)", Log: first.Delta > 200*last.Delta}, Series: []chart.Series{deltas}},
		&chart.Plot{Title: "The core at each corner", Kind: chart.Scatter, X: x, Y: chart.Axis{Label: "Members"}, Series: []chart.Series{sizes}},
	}
}
