package report

import (
	"bytes"
	_ "embed"
	"html/template"
	"strings"
)

var (
	//go:embed page.html
	pageTemplate string
	//go:embed page.css
	pageStyle string
	//go:embed page.js
	pageScript string
)

// page returns report.html. The figures must have been rendered.
func (d *document) page() ([]byte, error) {
	t, err := template.New(pageFile).Funcs(template.FuncMap{
		"style":  func() template.CSS { return template.CSS(pageStyle) },
		"script": func() template.JS { return template.JS(pageScript) },
		"svg":    func(it *item) template.HTML { return template.HTML(it.svg) }, // package chart escapes its text
		"class":  strings.NewReplacer(": ", "-", " ", "-").Replace,
		"join":   strings.Join,
		"upper":  strings.ToUpper,
	}).Parse(pageTemplate)
	if err != nil {
		return nil, err
	}
	var b bytes.Buffer
	err = t.Execute(&b, d)
	return b.Bytes(), err
}
