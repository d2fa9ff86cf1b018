package dbs

import (
	"github.com/burstbench/burstbench/algos/graph"
	"github.com/burstbench/burstbench/algos/internal/par"
)

// A buffer is split once it is worth sharing among threads. The number of shards
// does not depend on theirs, so neither does the answer.
const (
	shards        = 16
	rowsPerThread = 1 << 14
)

// pairTable holds the buffer with the rows of each pair together.
type pairTable struct {
	threads int
	arrived uint32
	shards  []shard // one, or by the lower vertex modulo shards
}

func newPairTable(threads int) pairTable {
	return pairTable{threads: threads, shards: make([]shard, 1)}
}

type shard struct {
	rows  []row // by pair and then by time
	fresh []row // of the latest snapshot
	heavy []graph.Edge
	light float64
}

// row is an edge of the buffer.
type row struct {
	pair     uint64
	weight   float64
	snapshot uint32 // counts arrivals; only differences matter
}

func pairOf(e graph.Edge) uint64 { return uint64(e.U)<<32 | uint64(e.V) }

func (r row) edge(weight float64) graph.Edge {
	return graph.Edge{U: int32(r.pair >> 32), V: int32(uint32(r.pair)), Weight: weight}
}

// workers returns how many threads a pass over the buffer is worth.
func (t *pairTable) workers() int {
	rows := 0
	for i := range t.shards {
		rows += len(t.shards[i].rows)
	}
	return min(par.Threads(t.threads), 1+rows/rowsPerThread)
}

func (t *pairTable) eachShard(f func(*shard)) {
	par.For(len(t.shards), 1, t.workers(), func(_, i, _ int) { f(&t.shards[i]) })
}

// add merges in a snapshot, and drops all but the given number of the latest.
func (t *pairTable) add(edges []graph.Edge, buffered int) {
	if rows := t.shards[0].rows; len(t.shards) == 1 && len(rows) > rowsPerThread {
		t.shards = make([]shard, shards)
		for _, r := range rows {
			s := &t.shards[r.pair>>32%shards]
			s.rows = append(s.rows, r)
		}
	}
	t.arrived++
	for _, e := range edges {
		s := &t.shards[int(e.U)&(len(t.shards)-1)]
		s.fresh = append(s.fresh, row{pairOf(e), e.Weight, t.arrived})
	}
	t.eachShard(func(s *shard) { s.merge(t.arrived, uint32(buffered)) })
}

func (s *shard) merge(arrived, buffered uint32) {
	rows, fresh, n := s.rows, s.fresh, 0
	for _, r := range rows {
		rows[n] = r
		n += int((uint64(arrived-r.snapshot) - uint64(buffered)) >> 63) // kept, without a branch
	}
	if need := n + len(fresh); need > cap(rows) {
		// Doubling, as fresh pages cost more than the merge and untouched ones nothing.
		rows = append(make([]row, 0, 2*need), rows[:n]...)
	}
	rows = rows[:n+len(fresh)]
	for i := len(fresh); i > 0; i-- {
		r := fresh[i-1]
		for ; n > 0 && rows[n-1].pair > r.pair; n-- {
			rows[n+i-1] = rows[n-1]
		}
		rows[n+i-1] = r
	}
	s.rows, s.fresh = rows, fresh[:0]
}

// heavy appends to dst the pairs that may gain weight faster than cut, each with
// a bound on its rate in any interval. It also returns such a bound for the others.
func (t *pairTable) heavy(dst []graph.Edge, times []float64, theta, cut float64) (heavy []graph.Edge, light float64) {
	t.eachShard(func(s *shard) { s.findHeavy(t.arrived, times, theta, cut) })
	for i := range t.shards {
		dst, light = append(dst, t.shards[i].heavy...), max(light, t.shards[i].light)
	}
	return dst, light
}

func (s *shard) findHeavy(arrived uint32, times []float64, theta, cut float64) {
	rows, heavy, light := s.rows, s.heavy[:0], 0.0
	last, bar := len(times)-1, cut*theta
	for i := 0; i < len(rows); {
		from, total := i, rows[i].weight
		for i++; i < len(rows) && rows[i].pair == rows[from].pair; i++ {
			total += rows[i].weight
		}
		if exceeds(total, bar) {
			// No interval is faster than its fastest snapshot.
			fastest := 0.0
			for _, r := range rows[from:i] {
				at := last - int(arrived-r.snapshot)
				fastest = max(fastest, r.weight/(times[at]-times[at-1]))
			}
			if total = min(total, fastest*theta); exceeds(total, bar) {
				heavy = append(heavy, rows[from].edge(total/theta))
				continue
			}
		}
		if total > light {
			light = total
		}
	}
	s.heavy, s.light = heavy, light/theta
}
