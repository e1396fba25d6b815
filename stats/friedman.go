package stats

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/mathext"
	"gonum.org/v1/gonum/stat/distuv"
)

// FriedmanResult is the outcome of [Friedman] on n rows and k columns.
type FriedmanResult struct {
	MeanRanks []float64 // of each column, as from [MeanRanks]

	Statistic float64 // χ², corrected for ties
	P         float64 // on k−1 degrees of freedom

	ImanDavenportF float64 // (n−1)χ² / (n(k−1) − χ²), a less conservative statistic
	ImanDavenportP float64 // on k−1 and (k−1)(n−1) degrees of freedom
}

// Friedman tests whether some columns of scores tend to rank above others. Rows
// are problems and columns the treatments compared on them; there must be at
// least two of each.
//
// Two tables give results that are not finite. If every row ranks the columns
// alike, ImanDavenportF is +Inf and its p-value 0. If every row is wholly tied,
// both statistics are 0/0, and they and their p-values are NaN.
func Friedman(scores [][]float64) (FriedmanResult, error) {
	ranks, err := rankRows(scores)
	if err != nil {
		return FriedmanResult{}, err
	}
	if len(ranks) < 2 || len(ranks[0]) < 2 {
		return FriedmanResult{}, fmt.Errorf("stats: the Friedman test needs at least 2 rows and 2 columns, got %d×%d", len(ranks), len(ranks[0]))
	}

	// An analysis of variance on the ranks, with each sum of squares times n.
	// That keeps them multiples of ¼, so the residual is exact even at 0.
	n, k := float64(len(ranks)), float64(len(ranks[0]))
	centre := (k + 1) / 2
	var total float64
	for _, row := range ranks {
		total += float64(n * sumSquares(row, centre))
	}
	between := sumSquares(columnSums(ranks), float64(n*centre))
	residual := max(0, total-between)

	nan := math.NaN()
	result := FriedmanResult{MeanRanks: columnMeans(ranks), Statistic: nan, P: nan, ImanDavenportF: nan, ImanDavenportP: nan}
	if total == 0 {
		return result, nil
	}
	result.Statistic = n * (k - 1) * between / total
	result.P = distuv.ChiSquared{K: k - 1}.Survival(result.Statistic)
	result.ImanDavenportF = (n - 1) * between / residual
	// The upper tail of F directly: distuv.F takes 1 − CDF, which is 0 below 1e-16.
	result.ImanDavenportP = mathext.RegIncBeta((k-1)*(n-1)/2, (k-1)/2, residual/total)
	return result, nil
}
