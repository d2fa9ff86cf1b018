// Package chart draws figures, as SVG, PDF and PNG. The same figure gives the same bytes.
package chart

import (
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Figure is rows of panels, under one legend.
type Figure struct {
	Title string
	Rows  []Row
	Notes []string // in small print below
}

// Row is panels side by side.
type Row struct {
	Heading string
	Panels  []Panel
	Columns int // how many panels would fill the row; 0 for as many as there are
}

// Panel is a *Plot, *Heatmap, *Timeline, *Network or *Spans.
type Panel interface {
	size() vg.Point // the least that it needs
	draw(c draw.Canvas)
}

const (
	margin   vg.Length = 6
	gutter   vg.Length = 10
	leading  vg.Length = 11
	minWidth vg.Length = 320
	maxWidth vg.Length = 940
	keyWidth vg.Length = 22 // of a legend's sample
)

// Grid arranges panels in rows of equal length.
func Grid(panels []Panel) []Row {
	columns := 3
	if n := len(panels); n == 4 {
		columns = 2
	} else if n%4 == 0 && n%3 != 0 {
		columns = 4
	}
	for _, p := range panels {
		columns = max(1, min(columns, len(panels), int(maxWidth/(p.size().X+gutter))))
	}
	var rows []Row
	for row := range slices.Chunk(panels, columns) {
		rows = append(rows, Row{Panels: row, Columns: columns})
	}
	return rows
}

func (r Row) columns() vg.Length { return vg.Length(max(1, r.Columns, len(r.Panels))) }

func (r Row) size() (size vg.Point) {
	for _, p := range r.Panels {
		s := p.size()
		size = vg.Point{X: max(size.X, s.X), Y: max(size.Y, s.Y)}
	}
	size.X = (size.X+gutter)*r.columns() - gutter
	return size
}

// A strip is a part of a figure that takes its whole width.
type strip struct {
	height vg.Length
	draw   func(c draw.Canvas)
}

// layout returns the figure's size and a function that draws it.
func (f *Figure) layout() (vg.Point, func(vg.Canvas)) {
	width := minWidth
	for _, r := range f.Rows {
		width = max(width, r.size().X)
	}
	strips := paragraph(pen(10).bold(), f.Title, width)
	strips = append(strips, legend(f.keys(), width)...)
	for i, r := range f.Rows {
		if i > 0 && r.Heading != "" {
			strips = append(strips, strip{gutter, func(draw.Canvas) {}})
		}
		strips = append(strips, paragraph(pen(9).bold(), r.Heading, width)...)
		strips = append(strips, strip{r.size().Y + margin, func(c draw.Canvas) {
			step := (width + gutter) / r.columns()
			for i, p := range r.Panels {
				left := step * vg.Length(i)
				p.draw(draw.Crop(c, left, left+step-gutter-width, margin/2, -margin/2))
			}
		}})
	}
	for _, note := range f.Notes {
		strips = append(strips, paragraph(pen(7).in(muted), note, width)...)
	}
	size := vg.Point{X: width + 2*margin, Y: 2 * margin}
	for _, s := range strips {
		size.Y += s.height
	}
	return size, func(canvas vg.Canvas) {
		c := draw.Canvas{Canvas: canvas}
		fillBox(c, white, 0, 0, size.X, size.Y)
		top := size.Y - margin
		for _, s := range strips {
			c.Rectangle = vg.Rectangle{Min: vg.Point{X: margin, Y: top - s.height}, Max: vg.Point{X: margin + width, Y: top}}
			s.draw(c)
			top -= s.height
		}
	}
}

func paragraph(p textPen, s string, width vg.Length) (lines []strip) {
	for _, line := range p.wrap(s, width) {
		lines = append(lines, strip{p.Font.Size * 1.35, func(c draw.Canvas) { p.write(c, c.Min.X, c.Center().Y, line) }})
	}
	return lines
}

// A key is an entry of the legend.
type key struct {
	label  string
	sample func(c draw.Canvas, at vg.Point)
}

func (f *Figure) keys() []key {
	var series, marks, keys []key
	for _, r := range f.Rows {
		for _, panel := range r.Panels {
			if p, ok := panel.(*Plot); ok {
				series, marks = append(series, p.seriesKeys()...), append(marks, p.markKeys()...)
			}
		}
	}
	for _, k := range append(series, marks...) {
		if k.label != "" && !slices.ContainsFunc(keys, func(o key) bool { return o.label == k.label }) {
			keys = append(keys, k)
		}
	}
	return keys
}

// legend sets the keys in centred lines.
func legend(keys []key, width vg.Length) (lines []strip) {
	p := pen(8)
	label := func(k key) string { return p.fit(k.label, width-keyWidth-gutter) }
	room := func(k key) vg.Length { return keyWidth + p.width(label(k)) + gutter }
	for len(keys) > 0 {
		n, used := 1, room(keys[0])
		for ; n < len(keys) && used+room(keys[n]) <= width; n++ {
			used += room(keys[n])
		}
		line := keys[:n]
		keys = keys[n:]
		lines = append(lines, strip{leading + 2, func(c draw.Canvas) {
			x, y := c.Center().X-(used-gutter)/2, c.Center().Y
			for _, k := range line {
				k.sample(c, vg.Point{X: x + keyWidth/2 - 2, Y: y})
				p.write(c, x+keyWidth, y, label(k))
				x += room(k)
			}
		}})
	}
	return lines
}

// titled writes a panel's title, on up to two lines, and returns the room below it.
func titled(c draw.Canvas, title string, indent vg.Length) draw.Canvas {
	p := pen(8.5).align(draw.XCenter)
	for _, line := range p.twoLines(title, c.Size().X-indent) {
		p.write(c, c.Center().X+indent/2, c.Max.Y-leading/2, line)
		c.Max.Y -= leading
	}
	c.Max.Y -= 3
	return c
}
