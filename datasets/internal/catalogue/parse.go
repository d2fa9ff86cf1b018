package catalogue

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"net/url"
	"os"
	"regexp"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"
)

const version = 1

var (
	// Names become folders in the cache, so they hold no separator and no leading dot.
	nameSyntax = regexp.MustCompile(`^[A-Za-z0-9][A-Za-z0-9._-]{0,99}$`)
	hashSyntax = regexp.MustCompile(`^([0-9a-f]{64})?$`)
	goType     = regexp.MustCompile(` (not found )?in type catalogue\.\w+`)
)

// Open returns the built-in catalogue with a user's file laid over it.
func Open(path string) (*Catalogue, error) {
	text, err := os.ReadFile(path)
	if err != nil {
		return nil, fmt.Errorf("catalogue: %w", err)
	}
	user, err := parse(text)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	c := &Catalogue{Version: version, Mirrors: user.Mirrors, Entries: slices.Clone(Builtin().Entries)}
	for _, e := range user.Entries {
		if i := c.index(e.Name); i >= 0 {
			c.Entries[i].amend(e)
		} else {
			c.Entries = append(c.Entries, e)
		}
	}
	return c, nil
}

// amend puts the user's names and addresses first, and lets every other field
// that the user set replace the built-in one.
func (e *Entry) amend(user Entry) {
	e.File.amend(user.File)
	if user.Activity != nil {
		activity := *cmp.Or(e.Activity, &File{})
		activity.amend(*user.Activity)
		e.Activity = &activity
	}
	for field, value := range map[*string]string{
		&e.Title: user.Title, &e.Layout: user.Layout, &e.RowHash: user.RowHash, &e.Columns: user.Columns, &e.Slot: user.Slot,
		&e.StandIn: user.StandIn, &e.Citation: user.Citation, &e.Terms: user.Terms, &e.Note: user.Note,
	} {
		*field = cmp.Or(value, *field)
	}
	e.Rows = cmp.Or(user.Rows, e.Rows)
	e.Counts = slices.Concat(user.Counts, e.Counts)
	e.Generated = e.Generated || user.Generated
}

func (f *File) amend(user File) {
	f.Names, f.URLs = slices.Concat(user.Names, f.Names), slices.Concat(user.URLs, f.URLs)
	f.SHA256 = cmp.Or(user.SHA256, f.SHA256)
}

func parse(text []byte) (*Catalogue, error) {
	c := &Catalogue{Version: version}
	dec := yaml.NewDecoder(bytes.NewReader(text))
	dec.KnownFields(true)
	if err := dec.Decode(c); err != nil && !errors.Is(err, io.EOF) {
		return nil, errors.New(goType.ReplaceAllString(strings.TrimPrefix(err.Error(), "yaml: "), " is unknown or repeated"))
	}
	if c.Version != version {
		return nil, fmt.Errorf("version %d is not one that this program reads (%d)", c.Version, version)
	}
	if err := checkURLs(c.Mirrors); err != nil {
		return nil, fmt.Errorf("mirrors: %w", err)
	}
	for i := range c.Entries {
		e := &c.Entries[i]
		err := e.check()
		if err == nil && c.index(e.Name) != i {
			err = errors.New("it is listed twice")
		}
		if err != nil {
			return nil, fmt.Errorf("data set %d (%q): %w", i+1, e.Name, err)
		}
	}
	return c, nil
}

func (e *Entry) check() error {
	switch {
	case !nameSyntax.MatchString(e.Name):
		return errors.New("name must start with a letter or digit and hold only those, '.', '_' and '-'")
	case !hashSyntax.MatchString(e.RowHash):
		return fmt.Errorf("row_hash %q is not 64 hexadecimal digits in lower case", e.RowHash)
	case e.Rows < 0 || slices.ContainsFunc(e.Counts, func(n Counts) bool { return min(n.Vertices, n.Pairs, n.Edges, n.Slots) < 0 }):
		return errors.New("rows and counts cannot be negative")
	}
	if e.Activity != nil {
		if err := e.Activity.check(); err != nil {
			return fmt.Errorf("activity: %w", err)
		}
	}
	return e.File.check()
}

func (f *File) check() error {
	if f.SHA256 = strings.ToLower(f.SHA256); !hashSyntax.MatchString(f.SHA256) {
		return fmt.Errorf("sha256 %q is not 64 hexadecimal digits", f.SHA256)
	}
	for _, name := range f.Names {
		if name == "" || strings.ContainsAny(name, `/\`) {
			return fmt.Errorf("files: %q is not a bare file name; give its folder with --data", name)
		}
	}
	return checkURLs(f.URLs)
}

func checkURLs(addresses []string) error {
	for _, a := range addresses {
		if u, err := url.Parse(a); err != nil || u.Host == "" || (u.Scheme != "http" && u.Scheme != "https") {
			return fmt.Errorf("%q is not an http or https address; for local files use --data or `burstbench data import`", a)
		}
	}
	return nil
}
