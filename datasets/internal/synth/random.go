package synth

import (
	"math/bits"
	"math/rand/v2"
)

// random draws with integers alone: floating-point functions and fused
// multiplications differ between platforms, and the output must not.
type random struct{ pcg rand.PCG }

func newRandom(seed uint64) *random {
	r := &random{}
	r.pcg.Seed(seed, 0x9e3779b97f4a7c15)
	return r
}

func mulHigh(a, b uint64) uint64 {
	hi, _ := bits.Mul64(a, b)
	return hi
}

// below is uniform on [0, n).
func (r *random) below(n int) int { return int(mulHigh(r.pcg.Uint64(), uint64(n))) }

// skewed returns n·uᵏ for a uniform u in [0, 1). The number of times that each
// value is drawn then follows a power law with exponent 2 + 1/(k-1).
func (r *random) skewed(n, k int) int {
	u := r.pcg.Uint64()
	x := u
	for range k - 1 {
		x = mulHigh(x, u)
	}
	return int(mulHigh(x, uint64(n)))
}

// tail returns a value in [lo, hi] that exceeds x with probability about (lo/x)².
func (r *random) tail(lo, hi int) int {
	u := max(r.pcg.Uint64(), r.pcg.Uint64())>>44 + 1
	return int(min(uint64(lo)<<20/u, uint64(hi)))
}

// mix is the finaliser of SplitMix64.
func mix(x uint64) uint64 {
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}

// pairSet is an open-addressing set of vertex pairs.
type pairSet []uint64

func newPairSet(capacity int) pairSet {
	s := make(pairSet, capacity+capacity/2+2)
	for i := 0; i < len(s); i += 512 {
		s[i] = 0 // a page that is first read and then written faults twice
	}
	return s
}

// add reports whether u-v is new and no loop.
func (s pairSet) add(u, v int32) bool {
	if u == v {
		return false
	}
	key := uint64(max(u, v))<<32 | uint64(min(u, v)) // never zero
	for i := int(mulHigh(mix(key), uint64(len(s)))); ; i++ {
		if i == len(s) {
			i = 0
		}
		switch s[i] {
		case key:
			return false
		case 0:
			s[i] = key
			return true
		}
	}
}
