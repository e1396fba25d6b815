// Package networks registers the training of feed-forward networks as the
// problems "classifier" and "regression". Import it for that effect, and get
// them from [problems.Lookup]. Equation numbers are those of
//
//	Abdelbar & Salama, Parameter Self-Adaptation in an Ant Colony Algorithm for
//	Continuous Optimization, IEEE Access, 2019, doi:10.1109/ACCESS.2019.2896104.
//
// A network has one hidden layer, of as many units as inputs and outputs together,
// and all its units are sigmoid (Eqs. 12-13). Over the rows of the whole
// set, a numeric attribute is scaled to [0, 1] and a missing value is its mean; a
// categorical one has an input for each label, and a missing value is its mode.
//
// A classifier minimises half the squared error on three folds of a stratified
// four (Eqs. 14-16), and is scored by its accuracy on the fourth. A regression
// minimises the root mean squared error over all rows, with its target scaled
// to [0, 1].
//
// Where the papers are silent:
//   - weights start in [-1, 1], and have no bounds, unless the settings or a
//     classifier's parameter clamp say otherwise;
//   - a constant numeric attribute, or one with no values, is an input of 0;
//   - only labels that occur count, and of equally common ones the mode is the
//     first in sorted order;
//   - the weight vector lists the hidden units and then the outputs, each with
//     its bias last, and the numeric inputs come before the categorical;
//   - the predicted class is the output with the largest net input, so that
//     saturation makes no ties, and of equal ones the first.
//
// The objective computes units in single precision, and agrees with double
// precision to about six digits. It cuts weights off at ±2¹⁰⁰, and takes those
// below 2⁻³² for 0. Accuracy and gradients are computed in double precision.
package networks

import (
	"cmp"
	"errors"
	"fmt"
	"math"

	"github.com/antbench/antbench/internal/definition/memory"
	"github.com/antbench/antbench/internal/input/dataset"
	"github.com/antbench/antbench/internal/numeric/vec"
	"github.com/antbench/antbench/problems"
)

// The largest network accepted.
const (
	maxWeights = 1_000_000
	maxValues  = 1 << 28 // inputs and targets of all rows, as the objective stores them
)

func init() {
	keys := []string{"dataset", "file", "class", "drop", "keep", "duplicates", "hidden", "bias", "bounds", "init"}
	problems.Register(problems.Definition{
		Name:     "classifier",
		Summary:  "a network's error on a dataset, under stratified 4-fold cross-validation",
		Source:   "Abdelbar & Salama 2019, Section V-A",
		Revision: 1,
		Metrics:  []string{accuracy},
		Keys:     keys,
		Load:     loader(dataset.LoadClasses),
		Family:   func() problems.Family { return new(classifiers) },
	})
	problems.Register(problems.Definition{
		Name:     "regression",
		Summary:  "a network's root mean squared error on a dataset",
		Source:   "Ojha et al. 2014, Eq. 15",
		Revision: 1,
		Keys:     keys,
		Load:     loader(dataset.LoadValues),
		New:      newRegression,
	})
}

func loader(load func(problems.Source) (*dataset.Dataset, error)) func(problems.Source) (problems.Data, error) {
	return func(source problems.Source) (problems.Data, error) {
		set, err := load(source)
		if err != nil {
			return nil, err
		}
		return prepare(set), nil
	}
}

// A design is what all the problems on one network share.
type design struct {
	data         *data
	shape        vec.Shape
	bounds, init problems.Range
}

// ranges fills in the search and initialisation ranges that the settings leave out.
func ranges(s problems.Settings) (bounds, init problems.Range) {
	return cmp.Or(s.Bounds, problems.Range{Low: math.Inf(-1), High: math.Inf(1)}),
		cmp.Or(s.Init, s.Bounds, problems.Range{Low: -1, High: 1})
}

func newDesign(s problems.Settings) (design, error) {
	data, ok := s.Data.(*data)
	if !ok || len(data.examples) == 0 {
		return design{}, errors.New("a network needs a dataset or a file with rows")
	}
	if s.Hidden < 0 || s.Hidden > maxWeights {
		return design{}, fmt.Errorf("hidden %d is outside [1, %d]", s.Hidden, maxWeights)
	}
	d := design{
		data:  data,
		shape: vec.Shape{Numeric: data.numeric, Labels: data.labels, Outputs: max(1, data.classes), Biases: 1},
	}
	d.bounds, d.init = ranges(s)
	d.shape.Hidden = cmp.Or(s.Hidden, d.shape.Inputs()+d.shape.Outputs)
	if s.NoBias {
		d.shape.Biases = 0
	}
	return d, d.checkSize()
}

func (d design) valuesPerRow() int { return d.shape.Numeric + d.shape.Tables() + d.shape.Outputs }

func (d design) checkSize() error {
	const advice = `list under "drop" any column that has a label for nearly every row`
	s, rows := d.shape, len(d.data.examples)
	if s.Weights() > maxWeights {
		return fmt.Errorf("%d inputs, %d hidden units and %d outputs make %d weights, and the limit is %d: set hidden lower, or %s",
			s.Inputs(), s.Hidden, s.Outputs, s.Weights(), maxWeights, advice)
	}
	if values := rows * d.valuesPerRow(); values > maxValues {
		return fmt.Errorf("%d rows of %d inputs and %d outputs take %d values, and the limit is %d: use fewer rows, or %s",
			rows, s.Inputs(), s.Outputs, values, maxValues, advice)
	}
	return nil
}

func (d design) Bounds() problems.Box     { return d.bounds.Box(d.shape.Weights()) }
func (d design) InitBounds() problems.Box { return d.init.Box(d.shape.Weights()) }
func (d design) Optimum() float64         { return 0 }

// cost implements [problems.Costly] for an error over so many rows. It includes
// the sampling of the weights, which rules where rows are few.
func (d design) cost(rows int) int {
	// Times with AVX2, in units of one product.
	const lookUp, hiddenUnit, outputUnit, coordinate = 4, 14, 30, 300
	s := d.shape
	row := s.Hidden*(s.Numeric+lookUp*s.Tables()+hiddenUnit) + s.Outputs*(s.Hidden+outputUnit)
	return s.Weights() + rows*row/coordinate
}

// An objective is the squared error over some examples. It lays them out when it
// is first evaluated, as many problems are made only to be asked their size.
type objective struct {
	design
	examples []*example
	network  *vec.Network
}

// Memory implements [problems.Sized].
func (o *objective) Memory() float64 {
	const single, copiesOfWeights = 4, 4 // bytes of a float32; as given, narrowed and laid out in tables
	return float64(single*float64(len(o.examples)*o.valuesPerRow())) + memory.Vectors(copiesOfWeights, o.shape.Weights())
}

func (o *objective) squaredError(weights []float64) float64 {
	if o.network == nil {
		examples := make([]vec.Example, len(o.examples))
		for i, e := range o.examples {
			examples[i] = vec.Example{Numeric: e.numeric, Labels: e.labels, Target: e.target}
		}
		o.network = vec.NewNetwork(o.shape, examples)
	}
	return o.network.SquaredError(weights)
}
