package graph

import (
	"cmp"
	"fmt"
	"math/big"
	"math/bits"
	"regexp"
	"strconv"
)

// Ratio is an exact density, Num/Den, with Num ≥ 0 and Den > 0. It need not be
// in lowest terms, so compare with Cmp.
type Ratio struct{ Num, Den int64 }

// big.Rat alone would also read signs, exponents and octal or hex prefixes.
var ratioSyntax = regexp.MustCompile(`^(?:(\d+)/(\d+)|\d+\.?\d*|\.\d+)$`)

// ParseRatio reads "3", "2.5" or "10/3" and returns it in lowest terms. Both
// terms must be below 2³¹, which keeps products with counts within an int64.
func ParseRatio(s string) (Ratio, error) {
	var r, den big.Rat
	m := ratioSyntax.FindStringSubmatch(s)
	switch {
	case m == nil:
		return Ratio{}, fmt.Errorf("%q is not a non-negative number such as 3, 2.5 or 10/3", s)
	case m[2] == "":
		r.SetString(s)
	default:
		r.SetString(m[1])
		if den.SetString(m[2]); den.Sign() == 0 {
			return Ratio{}, fmt.Errorf("%q divides by zero", s)
		}
		r.Quo(&r, &den)
	}
	if r.Num().BitLen() > 31 || r.Denom().BitLen() > 31 {
		return Ratio{}, fmt.Errorf("%q has too many digits; write it as a fraction such as 10/3", s)
	}
	return Ratio{r.Num().Int64(), r.Denom().Int64()}, nil
}

// Cmp returns -1, 0 or 1 as r is below, equal to or above s. It cannot overflow.
func (r Ratio) Cmp(s Ratio) int {
	ah, al := bits.Mul64(uint64(r.Num), uint64(s.Den))
	bh, bl := bits.Mul64(uint64(s.Num), uint64(r.Den))
	if ah != bh {
		return cmp.Compare(ah, bh)
	}
	return cmp.Compare(al, bl)
}

// Float returns the nearest float64.
func (r Ratio) Float() float64 { return float64(r.Num) / float64(r.Den) }

// Reduced returns r in lowest terms.
func (r Ratio) Reduced() Ratio {
	a, b := r.Num, r.Den
	for b != 0 {
		a, b = b, a%b
	}
	if a == 0 {
		return Ratio{0, 1}
	}
	return Ratio{r.Num / a, r.Den / a}
}

// String returns r in lowest terms, as "10/3" or "5".
func (r Ratio) String() string {
	r = r.Reduced()
	if r.Den == 1 {
		return strconv.FormatInt(r.Num, 10)
	}
	return fmt.Sprintf("%d/%d", r.Num, r.Den)
}
