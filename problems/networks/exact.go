package networks

import (
	"math"
	"slices"

	"github.com/antbench/antbench/internal/numeric/fmath"
	"github.com/antbench/antbench/internal/numeric/vec"
)

// exact is the network in double precision, for one example at a time.
type exact struct {
	vec.Shape
	inputs int
	hot    []int     // the one-hot inputs that are 1
	hidden []float64 // outputs
	nets   []float64 // net inputs of the output units
	blame  []float64 // ∂E/∂output of the hidden units
}

func newExact(s vec.Shape) *exact {
	return &exact{
		Shape: s, inputs: s.Inputs(), hot: make([]int, len(s.Labels)),
		hidden: make([]float64, s.Hidden), nets: make([]float64, s.Outputs), blame: make([]float64, s.Hidden),
	}
}

// hiddenUnit returns one unit's part of a weight vector.
func (n *exact) hiddenUnit(weights []float64, i int) []float64 {
	size := n.inputs + n.Biases
	return weights[i*size:][:size]
}

// outputUnit returns one unit's part of a weight vector.
func (n *exact) outputUnit(weights []float64, k int) []float64 {
	size := n.Hidden + n.Biases
	return weights[n.Hidden*(n.inputs+n.Biases)+k*size:][:size]
}

// sigmoid is Eq. 13.
func sigmoid(net float64) float64 { return 1 / (1 + fmath.Exp(-net)) }

// net is the sum in Eq. 12, over the dense inputs and the hot ones.
func (n *exact) net(unit, dense []float64, hot []int) float64 {
	sum := vec.Dot(dense, unit)
	for _, j := range hot {
		sum += unit[j]
	}
	if n.Biases > 0 {
		sum += unit[len(unit)-1]
	}
	return sum
}

// netGradient writes delta times the gradient of [exact.net] into a unit of zeros.
func (n *exact) netGradient(unit, dense []float64, hot []int, delta float64) {
	for j, v := range dense {
		unit[j] = delta * v
	}
	for _, j := range hot {
		unit[j] = delta
	}
	if n.Biases > 0 {
		unit[len(unit)-1] = delta
	}
}

func (n *exact) forward(e *example, weights []float64) {
	first := n.Numeric
	for j, count := range n.Labels {
		n.hot[j] = first + e.labels[j]
		first += count
	}
	for i := range n.hidden {
		n.hidden[i] = n.net(n.hiddenUnit(weights, i), e.numeric, n.hot)
	}
	for i, net := range n.hidden {
		n.hidden[i] = sigmoid(net)
	}
	for k := range n.nets {
		n.nets[k] = n.net(n.outputUnit(weights, k), n.hidden, nil)
	}
}

// predict returns the first of the largest outputs.
func (n *exact) predict(e *example, weights []float64) int {
	n.forward(e, weights)
	return slices.Index(n.nets, slices.Max(n.nets))
}

// gradient overwrites gradient with that of Eq. 15.
func (n *exact) gradient(e *example, weights, gradient []float64) {
	n.forward(e, weights)
	clear(gradient)
	clear(n.blame)
	for k, net := range n.nets {
		y := sigmoid(net)
		delta := (y - e.target(k)) * y * (1 - y)
		n.netGradient(n.outputUnit(gradient, k), n.hidden, nil, delta)
		for i, w := range n.outputUnit(weights, k)[:n.Hidden] {
			n.blame[i] = math.FMA(delta, w, n.blame[i])
		}
	}
	for i, h := range n.hidden {
		n.netGradient(n.hiddenUnit(gradient, i), e.numeric, n.hot, n.blame[i]*h*(1-h))
	}
}
