// Package catalogue lists the data sets that are known by name: the built-in
// ones, and those of a user's own catalogue file.
package catalogue

import (
	_ "embed"
	"fmt"
	"slices"
	"strings"
	"sync"
)

//go:embed catalogue.yaml
var builtinYAML []byte

// Catalogue is a list of data sets.
type Catalogue struct {
	Version int      `yaml:"version"`
	Mirrors []string `yaml:"mirrors"` // folders on the web that hold files under their usual names
	Entries []Entry  `yaml:"datasets"`
}

// File says where one file of a data set can be found.
type File struct {
	Names  []string `yaml:"files"`  // what the file is usually called
	URLs   []string `yaml:"urls"`   // tried in order
	SHA256 string   `yaml:"sha256"` // of the download
}

// Entry describes one data set.
type Entry struct {
	Name  string `yaml:"name"`
	Title string `yaml:"title"`

	File     `yaml:",inline"`
	Activity *File  `yaml:"activity"`
	Layout   string `yaml:"layout"` // a format of many files; URLs are then folders

	RowHash string `yaml:"row_hash"` // of the parsed rows, whatever the packing
	Rows    int    `yaml:"rows"`     // data rows in the publisher's file
	Columns string `yaml:"columns"`
	Slot    string `yaml:"slot"`

	Counts  []Counts `yaml:"counts"`   // the first are the default
	StandIn string   `yaml:"stand_in"` // the kind of generator that imitates it

	Unpublished bool   `yaml:"unpublished"`
	Generated   bool   `yaml:"generated"` // the files hold generated data
	Citation    string `yaml:"citation"`
	Terms       string `yaml:"terms"`
	Note        string `yaml:"note"`
}

// Counts are the sizes of a data set as one source gives them. Zero is unknown.
type Counts struct {
	By       string `yaml:"by"`
	Vertices int    `yaml:"vertices"`
	Pairs    int    `yaml:"pairs"`
	Edges    int    `yaml:"edges"`
	Slots    int    `yaml:"slots"`
}

// Builtin returns the embedded catalogue, which callers must not change.
var Builtin = sync.OnceValue(func() *Catalogue {
	c, err := parse(builtinYAML)
	if err != nil {
		panic("catalogue: the embedded file is invalid: " + err.Error())
	}
	return c
})

// Find returns the entry of that name, in any case.
func (c *Catalogue) Find(name string) (*Entry, error) {
	if i := c.index(name); i >= 0 {
		return &c.Entries[i], nil
	}
	var near []string
	for _, e := range c.Entries {
		if lower := strings.ToLower(name); len(lower) > 2 && (strings.Contains(e.Name, lower) || strings.Contains(lower, e.Name)) {
			near = append(near, e.Name)
		}
	}
	if len(near) > 0 {
		return nil, fmt.Errorf("no data set is named %q; did you mean %s?", name, strings.Join(near, ", "))
	}
	return nil, fmt.Errorf("no data set is named %q; `burstbench data list` shows the names", name)
}

func (c *Catalogue) index(name string) int {
	return slices.IndexFunc(c.Entries, func(e Entry) bool { return strings.EqualFold(e.Name, name) })
}

// Like resolves NAME or NAME@PAPER to published counts and the kind of
// generator that imitates the data set.
func (c *Catalogue) Like(ref string) (counts Counts, kind string, err error) {
	name, by, chosen := strings.Cut(ref, "@")
	e, err := c.Find(name)
	if err != nil {
		return Counts{}, "", err
	}
	var known []string
	for _, n := range e.Counts {
		if chosen && n.By != by {
			known = append(known, e.Name+"@"+n.By)
			continue
		}
		if e.StandIn == "" && n.Slots == 0 {
			return n, "static", nil
		}
		return n, e.StandIn, nil
	}
	if len(known) > 0 {
		return Counts{}, "", fmt.Errorf("the catalogue has no counts %q; it has %s", ref, strings.Join(known, ", "))
	}
	return Counts{}, e.StandIn, nil
}
