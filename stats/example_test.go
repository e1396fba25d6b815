package stats_test

import (
	"fmt"
	"log"

	"github.com/antbench/antbench/stats"
)

func ExampleSignedRank_Test() {
	ours := []float64{0.1, 0.3, 1.2, 0.7, 2.0, 0.4}
	theirs := []float64{0.3, 0.5, 1.6, 1.3, 2.8, 0.4}

	differences, err := stats.Differences(ours, theirs, 12)
	if err != nil {
		log.Fatal(err)
	}
	result, err := stats.SignedRank{}.Test(differences)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(differences)
	fmt.Printf("p = %v (%v)\n", result.P, result.Method)
	for _, warning := range result.Warnings {
		fmt.Println(warning)
	}
	// Output:
	// [-0.2 -0.2 -0.4 -0.6 -0.8 0]
	// p = 0.0625 (exact)
	// too few non-zero pairs (5) for an exact p-value to reach 0.05: 6 are needed
}

func ExampleFriedman() {
	// Three algorithms on four problems; lower is better.
	scores := [][]float64{
		{1e-9, 1e-3, 0.2},
		{12, 15, 31},
		{0.5, 0.4, 0.9},
		{7, 8, 9},
	}
	result, err := stats.Friedman(scores)
	if err != nil {
		log.Fatal(err)
	}
	cd, err := stats.NemenyiCD(len(scores[0]), len(scores), 0.05)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("χ² = %v, p = %.3f\n", result.Statistic, result.P)
	fmt.Printf("mean ranks %v, critical difference %.2f\n", result.MeanRanks, cd)
	// Output:
	// χ² = 6.5, p = 0.039
	// mean ranks [1.25 1.75 3], critical difference 1.66
}

func ExampleHolm() {
	adjusted, err := stats.Holm([]float64{0.01, 0.04, 0.03, 0.5})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(adjusted)
	// Output: [0.04 0.09 0.09 0.5]
}

func ExampleClopperPearson() {
	// Thirty successes in thirty runs still allow one run in nine to fail.
	interval, err := stats.ClopperPearson(30, 30, 0.95)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.3f to %.3f\n", interval.Low, interval.High)
	// Output: 0.884 to 1.000
}
