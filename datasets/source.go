package datasets

// Source says where a data set comes from and how to read it. Exactly one of
// Name, File and Generate is set.
type Source struct {
	Name     string     `yaml:"name,omitempty" json:"name,omitempty"` // a catalogue name
	File     string     `yaml:"file,omitempty" json:"file,omitempty"` // a path
	Generate *Generator `yaml:"generate,omitempty" json:"generate,omitempty"`

	// StandIn is generated when Name cannot be had. Its unset sizes come from
	// the catalogue's published counts.
	StandIn *Generator `yaml:"stand_in,omitempty" json:"stand_in,omitempty"`

	Activity string           `yaml:"activity,omitempty" json:"activity,omitempty"` // path of an activity file; catalogue entries bring their own
	Slot     string           `yaml:"slot,omitempty" json:"slot,omitempty"`         // as --slot
	Columns  string           `yaml:"columns,omitempty" json:"columns,omitempty"`   // as --columns
	Format   `yaml:",inline"` // what else the reader may need to be told
	Sample   *Sample          `yaml:"sample,omitempty" json:"sample,omitempty"` // applied last
}

// Generator names a seeded generator and its sizes. Zero means the kind's default.
type Generator struct {
	Kind  string  `yaml:"kind,omitempty" json:"kind,omitempty"`
	Seed  uint64  `yaml:"seed,omitempty" json:"seed,omitempty"`
	Like  string  `yaml:"like,omitempty" json:"like,omitempty"`   // a catalogue name whose published counts fill the unset sizes; NAME@PAPER picks among them
	Scale float64 `yaml:"scale,omitempty" json:"scale,omitempty"` // multiplies Vertices, Pairs and Edges

	Vertices int `yaml:"vertices,omitempty" json:"vertices,omitempty"`
	Pairs    int `yaml:"pairs,omitempty" json:"pairs,omitempty"` // distinct pairs
	Edges    int `yaml:"edges,omitempty" json:"edges,omitempty"` // temporal edges
	Slots    int `yaml:"slots,omitempty" json:"slots,omitempty"`

	Groups      int     `yaml:"groups,omitempty" json:"groups,omitempty"`             // planted groups
	GroupSize   int     `yaml:"group_size,omitempty" json:"group_size,omitempty"`     // vertices in each
	GroupSlots  int     `yaml:"group_slots,omitempty" json:"group_slots,omitempty"`   // how long each lasts
	GroupDegree float64 `yaml:"group_degree,omitempty" json:"group_degree,omitempty"` // mean degree within each
	NoiseDegree float64 `yaml:"noise_degree,omitempty" json:"noise_degree,omitempty"` // mean degree of the background
}

// Sample cuts a data set down. Vertices left without an edge are dropped.
type Sample struct {
	Rows     int     `yaml:"rows,omitempty" json:"rows,omitempty"`         // keep the first so many rows of the file, counting its loops
	First    int     `yaml:"first,omitempty" json:"first,omitempty"`       // drop the slots before this one
	Slots    int     `yaml:"slots,omitempty" json:"slots,omitempty"`       // keep so many slots from First
	Time     float64 `yaml:"time,omitempty" json:"time,omitempty"`         // keep this fraction of the slots from First
	Vertices float64 `yaml:"vertices,omitempty" json:"vertices,omitempty"` // keep this fraction of the vertices, found breadth-first
	Seed     uint64  `yaml:"seed,omitempty" json:"seed,omitempty"`         // picks where the search starts
}
