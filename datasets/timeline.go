package datasets

import (
	"encoding/json"
	"strconv"
)

// Timeline maps slots to times. Its zero value takes slot numbers as times.
type Timeline struct{}

// Start returns when a slot starts, in the file's own unit (Unix seconds for dates).
func (t Timeline) Start(slot int) json.Number { return json.Number(strconv.Itoa(slot)) }

// Slot returns the slot that starts at the given time, undoing Start.
func (t Timeline) Slot(start json.Number) (slot int, ok bool) {
	slot, err := strconv.Atoi(string(start))
	return slot, err == nil
}

// Format returns the start of a slot for people: a date where the times are dates.
func (t Timeline) Format(slot int) string { return string(t.Start(slot)) }

// Dated reports whether Start gives Unix seconds.
func (t Timeline) Dated() bool { return false }
