package pso

import "github.com/antbench/antbench/algorithms"

func defaultStandard() Standard {
	return Standard{Population: 10, Cognitive: 2, Social: 2, Inertia: 1}
}

func init() {
	algorithms.Register(algorithms.Definition{
		Name:     "pso",
		Summary:  "particle swarm with a global best and falling inertia",
		Source:   "Ojha, Abraham & Snášel 2014, Section III-D",
		Revision: 1,
		New:      func() algorithms.Algorithm { return new(defaultStandard()) },
	})
}
