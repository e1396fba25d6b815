package plan

import (
	"crypto/sha256"

	"github.com/antbench/antbench/algorithms"
	"github.com/antbench/antbench/problems"
)

// A Batch is the runs of one algorithm on one problem.
type Batch struct {
	Key    string            // under which they are stored
	Stream [sha256.Size]byte // from which their seeds derive
	// Splits is the stream of the folds, which all algorithms share.
	Splits [sha256.Size]byte
	Runs   int
	Label  string

	Algorithm         algorithms.Algorithm
	AlgorithmSettings string
	NewProblem        func() (problems.Problem, error)
	ProblemSettings   string
	Budget            algorithms.Budget
	Target            *float64

	Evaluations int // nominal, in each run over all its folds
	Size        int // of one evaluation, in coordinates or their like

	Memory float64 // about the most bytes that a run holds
}
