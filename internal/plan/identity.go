package plan

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"strings"

	"github.com/antbench/antbench/algorithms"
)

// An identity is all about an algorithm or a problem that decides a result.
type identity struct {
	name     string
	settings string
	revision int
}

func (i identity) String() string {
	return strings.TrimSpace(fmt.Sprintf("%s@%d %s", i.name, i.revision, i.settings))
}

// identify returns the key under which a cell's runs are stored, and the source
// of their seeds. The seeds ignore revisions, so that a corrected algorithm
// meets the same random numbers. Stored runs rest on these exact bytes.
func identify(algorithm, problem identity, budget algorithms.Budget, seed int64) (key string, stream [sha256.Size]byte) {
	stream = sha256.Sum256(fmt.Appendf(nil, "algorithm %q %q\nproblem %q %q\niterations %d\nevaluations %d\nseed %d\n",
		algorithm.name, algorithm.settings, problem.name, problem.settings, budget.Iterations, budget.Evaluations, seed))
	revised := sha256.Sum256(fmt.Appendf(stream[:], "revisions %d %d\n", algorithm.revision, problem.revision))
	return hex.EncodeToString(revised[:12]), stream
}
