package stats

import (
	"cmp"
	"fmt"
	"math"
	"math/bits"
	"slices"
)

const (
	// maxExactPairs keeps the count of sign patterns, 2ⁿ, within a float64.
	maxExactPairs = 1000
	// stackPairs is how many pairs can be ranked without allocating.
	stackPairs = 128
)

// SignedRank is Wilcoxon's signed-rank test of whether paired differences are
// symmetric about zero. It ranks the differences by magnitude, and under the
// null hypothesis each rank r is as likely to be positive as negative, so the
// sum of the positive ranks has mean Σr/2 and variance Σr²/4. Using the
// observed midranks makes both methods correct for ties.
//
// The zero value is two-sided and drops zeros. It is exact up to 50 non-zero
// pairs, and above that normal, without continuity correction.
type SignedRank struct {
	// Alternative is Greater if the differences are expected to be positive.
	// A two-sided p-value is twice the smaller tail, at most 1.
	Alternative Alternative

	// Method is how to compute the p-value. Exact takes time cubic in the
	// number of non-zero pairs, and refuses more than 1000.
	Method Method

	// Pratt drops zeros after ranking instead of before, so that they raise
	// the ranks of the other differences.
	Pratt bool

	// Continuity widens the tail of the normal approximation by half a rank.
	Continuity bool
}

// SignedRankResult is the outcome of [SignedRank.Test].
type SignedRankResult struct {
	WPlus    float64  // sum of the ranks of the positive differences
	WMinus   float64  // sum of the ranks of the negative differences
	N        int      // number of non-zero differences
	P        float64  // p-value; 1 if N is 0
	Method   Method   // Exact or Normal
	Warnings []string // caveats to show beside P
}

// Test applies the test to paired differences, as from [Differences].
func (t SignedRank) Test(differences []float64) (SignedRankResult, error) {
	if err := cmp.Or(t.Alternative.check(), t.Method.check(), checkSample("differences", differences)); err != nil {
		return SignedRankResult{}, err
	}
	ranks := appendSignedRanks(make([]float64, 0, stackPairs), differences, t.Pratt)
	n := len(ranks)
	result := SignedRankResult{N: n, Method: t.Method.resolve(n), Warnings: t.warnings(n)}
	for _, r := range ranks {
		if r > 0 {
			result.WPlus += r
		} else {
			result.WMinus -= r
		}
	}

	switch {
	case result.Method == Normal:
		result.P = normalP((result.WPlus-result.WMinus)/2, sumSquares(ranks, 0)/4, t.Alternative, t.Continuity)
	case n > maxExactPairs:
		return SignedRankResult{}, fmt.Errorf("stats: the exact signed-rank test takes at most %d non-zero pairs, got %d", maxExactPairs, n)
	default:
		result.P = t.exactP(ranks, result.WPlus, result.WMinus)
	}
	return result, nil
}

func (t SignedRank) warnings(n int) []string {
	// The smallest exact p-value is 2⁻ⁿ for each tail.
	needed := 5
	if t.Alternative == TwoSided {
		needed = 6
	}
	if n >= needed {
		return nil
	}
	return []string{fmt.Sprintf("too few non-zero pairs (%d) for an exact p-value to reach 0.05: %d are needed", n, needed)}
}

// exactP needs only lower tails, because W⁺ and W⁻ have the same distribution.
func (t SignedRank) exactP(ranks []float64, wPlus, wMinus float64) float64 {
	switch t.Alternative {
	case Less:
		return signedRankCDF(ranks, wPlus)
	case Greater:
		return signedRankCDF(ranks, wMinus)
	default:
		return min(1, 2*signedRankCDF(ranks, min(wPlus, wMinus)))
	}
}

// signedRankCDF returns the fraction of the subsets of ranks whose magnitudes
// sum to at most w.
func signedRankCDF(ranks []float64, w float64) float64 {
	// ways[s] counts the subsets of the ranks so far whose doubled sum is s.
	ways := make([]float64, doubled(w)+1)
	ways[0] = 1
	for _, rank := range ranks {
		r := doubled(math.Abs(rank))
		for s := len(ways) - 1; s >= r; s-- {
			ways[s] += ways[s-r]
		}
	}
	return min(1, math.Ldexp(sum(ways), -len(ranks)))
}

// appendSignedRanks appends to dst, from the smallest magnitude up, the midrank
// of each non-zero difference with that difference's sign.
func appendSignedRanks(dst, differences []float64, pratt bool) []float64 {
	// With the sign rotated to the lowest bit, floats sort by magnitude as
	// plain integers, which spares an index and a comparison function.
	keys := make([]uint64, 0, stackPairs)
	for _, d := range differences {
		if d != 0 {
			keys = append(keys, bits.RotateLeft64(math.Float64bits(d), 1))
		}
	}
	slices.Sort(keys)

	zeros := 0
	if pratt {
		zeros = len(differences) - len(keys)
	}
	for start, end := 0, 0; start < len(keys); start = end {
		for end < len(keys) && keys[end]>>1 == keys[start]>>1 {
			end++
		}
		rank := midrank(zeros+start, zeros+end)
		for _, key := range keys[start:end] {
			if key&1 == 0 {
				dst = append(dst, rank)
			} else {
				dst = append(dst, -rank)
			}
		}
	}
	return dst
}
