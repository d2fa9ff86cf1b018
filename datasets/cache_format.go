package datasets

import (
	"encoding/json"

	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/datasets/internal/blob"
)

// The arrays of a cached data set, in order.
const (
	arrayHead = iota
	arrayTimeline
	arrayU
	arrayV
	arraySlot
	arrayWeight
	arrayLabelIDs
	arrayLabelText
	arrayLabelEnds
	arrayActivityVertex
	arrayActivitySlot
	arrayActivityValue
	arrayCount
)

// cachedHead is whatever of a data set is not an array.
type cachedHead struct {
	N, Slots, Labels int
	Activity         *Activity // without its rows
	Truth            []Planted
	Info             Info
}

func writeCached(path string, stamp [32]byte, d *Dataset) (err error) {
	e, l := d.Events, d.Labels
	head := cachedHead{N: e.N, Slots: e.Slots, Labels: l.n, Truth: d.Truth, Info: d.Info}
	a := [arrayCount][]byte{
		arrayTimeline: d.Timeline.encode(),
		arrayU:        blob.Bytes(e.U), arrayV: blob.Bytes(e.V), arraySlot: blob.Bytes(e.Slot), arrayWeight: blob.Bytes(e.Weight),
		arrayLabelIDs: blob.Bytes(l.ids), arrayLabelText: l.text, arrayLabelEnds: blob.Bytes(l.ends),
	}
	if act := d.Activity; act != nil {
		head.Activity = &Activity{Slots: act.Slots}
		a[arrayActivityVertex], a[arrayActivitySlot], a[arrayActivityValue] = blob.Bytes(act.Vertex), blob.Bytes(act.Slot), blob.Bytes(act.Value)
	}
	if a[arrayHead], err = json.Marshal(head); err != nil {
		return err
	}
	return blob.Write(path, stamp, a[:])
}

func readCached(path string, stamp [32]byte, threads int) (*Dataset, error) {
	a, err := blob.Read(path, stamp, arrayCount, threads)
	if err != nil {
		return nil, err
	}
	var head cachedHead
	if err := json.Unmarshal(a[arrayHead], &head); err != nil {
		return nil, err
	}
	d := &Dataset{
		Events: &graph.Events{
			N: head.N, Slots: head.Slots,
			U: blob.As[int32](a[arrayU]), V: blob.As[int32](a[arrayV]), Slot: blob.As[int32](a[arraySlot]), Weight: blob.As[float64](a[arrayWeight]),
		},
		Labels:   &Labels{n: head.Labels, ids: blob.As[int32](a[arrayLabelIDs]), text: blob.As[byte](a[arrayLabelText]), ends: blob.As[int64](a[arrayLabelEnds])},
		Activity: head.Activity, Truth: head.Truth, Info: head.Info,
	}
	if act := d.Activity; act != nil {
		act.Vertex, act.Slot, act.Value = blob.As[int32](a[arrayActivityVertex]), blob.As[int32](a[arrayActivitySlot]), blob.As[float64](a[arrayActivityValue])
	}
	d.Timeline, err = decodeTimeline(a[arrayTimeline])
	return d, err
}
