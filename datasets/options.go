package datasets

// Options says how to read a file.
type Options struct {
	Slot    string // "30d", "15m", a number, or day, week, month, year; empty leaves it to Stamps
	Columns string // such as "u,v,w,t"; empty detects them
	Threads int    // 0 for all cores

	// Stamps makes each distinct timestamp one slot when Slot is empty. Without
	// it, integer times that span at most 10,000 are slot numbers, and other
	// times get a round width.
	Stamps bool
}

// Info says how a data set was read.
type Info struct {
	Name     string   // the file, catalogue name or generator
	StandIn  bool     // generated in place of real data
	Timed    bool     // the rows carry times
	Rows     int      // data rows read, dropped ones included
	Loops    int      // rows dropped as loops
	Warnings []string // doubts and choices that the user should see
}
