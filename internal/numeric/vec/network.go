package vec

import (
	"math"
	"slices"
)

// A Shape describes a network of sigmoid units with one hidden layer.
//
// Its inputs are the numeric ones, and then one for each label of each
// categorical attribute. Its weight vector lists the hidden units and then the
// outputs: for each, a weight for every unit of the layer before, then its bias.
type Shape struct {
	Numeric         int
	Labels          []int // of each categorical attribute
	Hidden, Outputs int
	Biases          int // of a unit: 1 or 0
}

// Inputs returns the number of input units.
func (s Shape) Inputs() int {
	n := s.Numeric
	for _, labels := range s.Labels {
		n += labels
	}
	return n
}

// Weights returns the length of the weight vector.
func (s Shape) Weights() int { return s.Hidden*(s.Inputs()+s.Biases) + s.Outputs*(s.Hidden+s.Biases) }

// labelsPerTable leaves a table's first entry zero, for the examples whose label
// is in another table.
const labelsPerTable = tableSize - 1

func tablesFor(labels int) int { return (labels + labelsPerTable - 1) / labelsPerTable }

// Tables returns the number of look-ups that stand in for a hidden unit's
// products with all the one-hot inputs.
func (s Shape) Tables() (n int) {
	for _, labels := range s.Labels {
		n += tablesFor(labels)
	}
	return n
}

// place returns where a label's weight is, among its attribute's tables.
func place(label int) (table, entry int) { return label / labelsPerTable, 1 + label%labelsPerTable }

// MaxWeight is the size at which a [Network] cuts weights off. A million of them
// cannot overflow a sum.
const MaxWeight = 0x1p100

// negligible is the size below which a weight, an input or a target counts as 0.
// With hiddenLimit it makes every product, and so every sum, a multiple of 2⁻¹²⁶:
// none is denormal.
const negligible = 0x1p-32

func narrow(x float64) float32 {
	if size := math.Abs(x); size < negligible {
		return 0
	} else if size > MaxWeight {
		return float32(math.Copysign(MaxWeight, x))
	}
	return float32(x)
}

// A Network sums its squared error over a set of examples. It computes units in
// single precision, and squares and sums in double. It serves one caller at a time.
//
// Examples that need the same tables share a block, which saves look-ups. The
// goals keep the given order, since the sum's last bits depend on it.
type Network struct {
	hidden, output layer
	blocks         []block
	goals          []goal
	reordered      bool
}

// NewNetwork returns a network of some examples.
func NewNetwork(s Shape, examples []Example) *Network {
	n := &Network{
		hidden: newLayer(s.Hidden, Shape{Numeric: s.Numeric, Labels: s.Labels, Biases: s.Biases}),
		output: newLayer(s.Outputs, Shape{Numeric: s.Hidden, Biases: s.Biases}),
	}
	order := orderByTables(examples)
	n.reordered = !slices.IsSorted(order)
	for some := range slices.Chunk(order, blockSize) {
		b := block{examples: some, values: make([]column, s.Numeric)}
		for lane, i := range some {
			b.add(lane, examples[i], s, n.hidden.slots)
		}
		n.blocks = append(n.blocks, b)
	}
	for some := range slices.Chunk(examples, blockSize) {
		g := goal{targets: make([]column, s.Outputs), nets: n.output.sums, present: new(column)}
		if n.reordered {
			g.nets = make([]column, s.Outputs)
		}
		for lane, e := range some {
			g.add(lane, e)
		}
		n.goals = append(n.goals, g)
	}
	return n
}

// SquaredError returns Σ (output − target)² over all examples and outputs. It is
// finite, unless a weight is NaN.
func (n *Network) SquaredError(weights []float64) (sum float64) {
	split := len(n.hidden.sums) * len(n.hidden.slots)
	if !n.hidden.load(weights[:split]) || !n.output.load(weights[split:]) {
		return math.NaN()
	}
	for i := range n.blocks {
		b := &n.blocks[i]
		active.weigh(n.hidden.sums, n.hidden.weights, n.hidden.stride, b.values, b.choices, b.tables)
		active.sigmoid(n.hidden.sums)
		active.weigh(n.output.sums, n.output.weights, n.output.stride, n.hidden.sums, nil, nil)
		if n.reordered {
			n.handOut(b.examples)
		} else {
			sum += n.goals[i].squaredError()
		}
	}
	if n.reordered {
		for i := range n.goals {
			sum += n.goals[i].squaredError()
		}
	}
	return sum
}

// handOut moves the net inputs of the outputs to the goals of their examples.
func (n *Network) handOut(examples []int) {
	for lane, i := range examples {
		nets := n.goals[uint(i)/blockSize].nets
		for output := range nets {
			nets[output][uint(i)%blockSize] = n.output.sums[output][lane]
		}
	}
}

// A layer holds its units' weights as [weighGo] takes them.
type layer struct {
	sums    []column
	weights []float32
	stride  int   // between units
	slots   []int // where each of a unit's weights goes
}

func newLayer(units int, inputs Shape) layer {
	// Tables start at multiples of their size, so that a slot tells its table and its entry.
	l := layer{sums: make([]column, units), stride: roundUp(1+inputs.Numeric, tableSize)}
	for j := range inputs.Numeric {
		l.slots = append(l.slots, 1+j)
	}
	for _, count := range inputs.Labels {
		for label := range count {
			table, entry := place(label)
			l.slots = append(l.slots, l.stride+table*tableSize+entry)
		}
		l.stride += tablesFor(count) * tableSize
	}
	l.slots = append(l.slots, slices.Repeat([]int{0}, inputs.Biases)...)
	l.weights = make([]float32, units*l.stride)
	return l
}

// load takes new weights, and reports whether all are numbers.
func (l *layer) load(weights []float64) bool {
	for unit := range l.sums {
		from, to := weights[unit*len(l.slots):], l.weights[unit*l.stride:]
		if placeRounded(to, l.slots, from) {
			continue
		}
		for j, slot := range l.slots {
			if math.IsNaN(from[j]) {
				return false
			}
			to[slot] = narrow(from[j])
		}
	}
	return true
}

// placeRounded puts weights in their slots, and reports whether [narrow] would only have
// rounded them too. It does not branch on a weight, since it runs for all of them at each evaluation.
func placeRounded(to []float32, slots []int, from []float64) bool {
	// Sizes are ordered as their bits are, with NaN last.
	least, most := int64(math.Float64bits(negligible)), int64(math.Float64bits(MaxWeight))
	var margins int64
	for j, w := range from[:len(slots)] {
		to[slots[j]] = float32(w)
		size := int64(math.Float64bits(w)) & math.MaxInt64
		margins |= (size - least) | (most - size)
	}
	return margins >= 0
}
