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
	Problems          []Problem // which its runs take in turn
	ProblemSettings   string
	Budget            algorithms.Budget
	StopAtTarget      bool

	Evaluations int // nominal, in each run over all its folds
	Size        int // of one evaluation, in coordinates or their like

	Memory float64 // about the most bytes that a run holds
}

// A Problem is one instance of a batch's problem.
type Problem struct {
	New    func() (problems.Problem, error)
	Target *float64
}
