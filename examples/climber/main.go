// Climber is antbench with one more algorithm.
package main

import (
	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/cli"
)

func main() {
	algorithms.Register(algorithms.Definition{
		Name: "climber", Summary: "a (1+1) hill climber", Revision: 1,
		New: func() algorithms.Algorithm { return &Climber{Step: 0.1} },
	})
	cli.Main()
}
