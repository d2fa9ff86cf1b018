// Package experiments holds the specs of the five papers, one folder a paper.
package experiments

import "embed"

// FS holds the specs, as PAPER/NAME.yaml.
//
//go:embed */*.yaml
var FS embed.FS
