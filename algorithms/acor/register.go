package acor

import "github.com/antbench/antbench/algorithms"

// Default returns ACO_R with the settings of the paper's Table 1.
func Default() Standard {
	return Standard{Archive: 90, Ants: 5, Q: 0.05, Xi: 0.68, Stagnation: 650}
}

func defaultAdaptive(uniform, singlePoint bool) *Adaptive {
	return &Adaptive{
		Standard: Default(),
		Theta:    2.5,
		Widths:   []float64{0.93, 0.88, 0.83, 0.78, 0.73, 0.68, 0.63, 0.58, 0.53, 0.48, 0.43, 0.38, 0.33, 0.28}, // Eq. 6

		UniformCrossover:     uniform,
		SinglePointCrossover: singlePoint,
	}
}

// defaultHybrid returns CG-ACO with the settings of Wang et al.'s Table 2.
func defaultHybrid() *Hybrid {
	return &Hybrid{
		Standard: Standard{Archive: 45, Ants: 70, Q: 0.0001, Xi: 1, Guide: PerCoordinate},

		GeneticStart:   true,
		Population:     50,
		Crossover:      0.9,
		Mutation:       0.1,
		MinGenerations: 100,
		MaxGenerations: 400,
		MinRate:        10,

		Cloud: true,
	}
}

func init() {
	register := func(name, summary, section string, defaults func() algorithms.Algorithm) {
		algorithms.Register(algorithms.Definition{
			Name: name, Summary: summary, Source: "Abdelbar & Salama 2019, " + section, Revision: 1, New: defaults,
		})
	}
	register("acor", "ant colony optimisation for continuous domains, ACO_R", "Algorithm 1",
		func() algorithms.Algorithm { return new(Default()) })
	register("acor-p", "ACO_R with competing search widths", "Algorithm 2",
		func() algorithms.Algorithm { return defaultAdaptive(false, false) })
	register("acor-pr", "ACO_R with competing search widths and uniform crossover", "Algorithm 3",
		func() algorithms.Algorithm { return defaultAdaptive(true, false) })
	register("acor-pr2", "ACO_R with competing search widths and two crossovers", "Section IV-B",
		func() algorithms.Algorithm { return defaultAdaptive(true, true) })
	register("acor-d", "ACO_R with a decaying search width", "Eqs. 18-19",
		func() algorithms.Algorithm { return &Decaying{Standard: Default(), XiFinal: 0.28} })
	algorithms.Register(algorithms.Definition{
		Name:     "cg-aco",
		Summary:  "ACO_R with a genetic start, and a cloud model that adapts xi and q",
		Source:   "Wang, Bai & Meng 2020, Algorithm 1",
		Revision: 1,
		Metrics:  []string{switchIteration},
		New:      func() algorithms.Algorithm { return defaultHybrid() },
	})
}
