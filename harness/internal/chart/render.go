package chart

import (
	"bytes"
	"fmt"

	"gonum.org/v1/plot/vg/vgsvg"
)

// Format is a kind of image file, named by its extension.
type Format string

// The formats.
const (
	SVG Format = "svg"
	PDF Format = "pdf"
	PNG Format = "png"
)

// Formats lists the formats.
var Formats = []Format{SVG, PDF, PNG}

// Render returns the figure as a file. An SVG file may also stand in an HTML page as it is.
func (f *Figure) Render(format Format) ([]byte, error) {
	size, paint := f.layout()
	switch format {
	case PDF:
		return renderPDF(size, paint)
	case PNG:
		return renderPNG(size, paint)
	case SVG:
		c := vgsvg.New(size.X, size.Y)
		paint(c)
		var b bytes.Buffer
		_, err := c.WriteTo(&b)
		svg := b.Bytes()[max(0, bytes.Index(b.Bytes(), []byte("<svg"))):]
		// Arial and Helvetica have the widths that the layout was made with.
		const font = `style="font-family:Liberation Sans`
		svg = bytes.ReplaceAll(svg, []byte(font+";font-variant:none"), []byte(font))
		return bytes.ReplaceAll(svg, []byte(font), []byte(font+",Arial,Helvetica,sans-serif")), err
	}
	return nil, fmt.Errorf("unknown image format %q", format)
}
