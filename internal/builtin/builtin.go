// Package builtin registers every algorithm and problem that antbench ships.
package builtin

import (
	// Each registers itself.
	_ "github.com/antbench/antbench/algorithms/acor"
	_ "github.com/antbench/antbench/algorithms/randomsearch"
	_ "github.com/antbench/antbench/problems/functions"
)
