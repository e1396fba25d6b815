package randomsearch

import (
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/internal/plugin/memory"
)

// Memory implements [algorithms.Sized]: the points of the largest batch.
func (Uniform) Memory(dim, _ int) float64 { return memory.Vectors(2*vec.FullBlock, dim) }
