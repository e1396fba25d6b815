package acopes

import (
	"cmp"
	"slices"

	"github.com/antbench/antbench/algorithms"
)

func defaultWeights() []float64 { return []float64{0.5, 0.3, 0.2} }

func init() {
	revisions := map[string]int{"acop-es": 2} // revision 1 could choose the ends of Eq. 5's open ranges
	register := func(name, summary, section string, metrics []string, defaults func() algorithms.Algorithm) {
		algorithms.Register(algorithms.Definition{
			Name: name, Summary: summary, Source: "Chang et al. 2018, " + section,
			Revision: cmp.Or(revisions[name], 1), Metrics: metrics, New: defaults,
		})
	}
	register("knapsack-aco", "an ant colony for multidimensional knapsacks, with fixed parameters", "which leaves its rules out", nil,
		func() algorithms.Algorithm { return &ACO{Alpha: 1, Beta: 2, Rho: 0.1, Ants: designAnts} })
	register("acop-es", "knapsack-aco, tuned by its evolutionary strength, ACOP_ES", "Section IV",
		slices.Concat(metricNames, []string{convergedAt, outerIterations}),
		func() algorithms.Algorithm {
			return &Control{A: 1, B: 1, C: 0.2, E: 20, K2: 5, K3: 2, Weights: defaultWeights()}
		})
	register("uniform-design", "knapsack-aco with the best of 15 evenly spread settings", "Table I", metricNames,
		func() algorithms.Algorithm { return &UniformDesign{Repeats: designRepeats} })
	register("faaco", "knapsack-aco that raises α and lowers ρ when it stalls (a reconstruction)", "Sections II-B and V-A", metricNames,
		func() algorithms.Algorithm { return &FAACO{Patience: 10, Step: 0.05, Weights: defaultWeights()} })
	register("psaco", "knapsack-aco that draws its parameters by their past success (a reconstruction)", "Sections II-B and V-A", nil,
		func() algorithms.Algorithm { return &PSACO{Levels: 10, Reward: 1} })
}
