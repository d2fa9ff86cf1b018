package densestream

import (
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/require"
)

const side = 5

type plain [2 * side][2 * side]float64

func (p *plain) sum(s int32, among []int32) (sum float64) {
	for _, t := range among {
		sum += p[s][t]
	}
	return sum
}

func (p *plain) density(block []int32) (mass float64) {
	for _, s := range block {
		mass += p.sum(s, block) / 2
	}
	return mass / float64(max(1, len(block)))
}

func (p *plain) best() (best float64) {
	var block []int32
	for set := range 1 << len(p) {
		block = block[:0]
		for s := range int32(len(p)) {
			if set>>s&1 == 1 {
				block = append(block, s)
			}
		}
		best = max(best, p.density(block))
	}
	return best
}

func TestRepairsKeepAPeelingOrderAndHalfTheBestDensity(t *testing.T) {
	type update struct {
		row, column int32
		w           float64
	}
	for seed := range uint64(60) {
		rng := rand.New(rand.NewPCG(seed, 1))
		m, want := New(side), new(plain)
		var live []update
		for step := range 150 {
			u := update{rng.Int32N(side), rng.Int32N(side), []float64{1, float64(1 + rng.IntN(4)), 0.1 + rng.Float64()}[seed%3]}
			if rng.IntN(2+int(seed)) < len(live) {
				i := rng.IntN(len(live))
				u, live[i], live = live[i], live[len(live)-1], live[:len(live)-1]
				m.Decrease(u.row, u.column, u.w)
				u.w = -u.w
			} else {
				live = append(live, u)
				m.Increase(u.row, u.column, u.w)
			}
			want[2*u.row][2*u.column+1] += u.w
			want[2*u.column+1][2*u.row] += u.w

			c := 0.0
			for j, s := range m.order {
				d := want.sum(s, m.order[j:])
				c = max(c, d)
				ok := int(m.pos[s]) == j && near(d, m.d[j]) && near(c, m.c[j]) && (j < m.front) == near(want.sum(s, m.order), 0)
				for _, other := range m.order[j:] {
					ok = ok && want.sum(other, m.order[j:]) > d-1e-9
				}
				if !ok {
					t.Fatalf("seed %d, step %d: position %d of %v is wrong: d %v, c %v", seed, step, j, m.order, m.d, m.c)
				}
			}
			block, _ := m.Block()
			require.InDelta(t, want.density(block), m.Density(), 1e-9)
			if step%10 == 0 {
				require.GreaterOrEqual(t, 2*m.Density()+1e-9, want.best(), "seed %d, step %d", seed, step)
			}
		}
	}
}

func near(a, b float64) bool { return a-b < 1e-9 && b-a < 1e-9 }
