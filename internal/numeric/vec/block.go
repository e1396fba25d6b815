package vec

// FullBlock is the number of points that a [Program] can take at once.
const FullBlock = lanes

// A Program computes a formula for one point, or for [FullBlock] points side by
// side. A point gets the same bits either way, and in any of the eight places.
//
// The methods of [Block] write the program. Each adds a step, and returns the
// block that the step will fill:
//
//	p := NewProgram(dim, FullBlock)
//	value := p.Input().Transform(rotation).Rastrigin().Sum()
//	p.Run(points) // value.Values() now holds eight results
type Program struct {
	points int
	input  Block
	steps  []func()
}

// NewProgram returns an empty program for 1 or [FullBlock] points.
func NewProgram(dim, points int) *Program {
	if points != 1 && points != FullBlock {
		panic("vec: a program takes one point or eight")
	}
	p := &Program{points: points}
	p.input = p.newBlock(dim)
	return p
}

// Input returns the block that receives the points.
func (p *Program) Input() Block { return p.input }

// Run takes as many points as the program was made for, and does every step.
func (p *Program) Run(points [][]float64) {
	if x := p.input.values; p.points == 1 {
		copy(x, points[0][:len(x)])
	} else {
		interleave(x, points)
	}
	for _, step := range p.steps {
		step()
	}
}

func interleave(dst []float64, points [][]float64) {
	n := len(dst) / lanes
	p0, p1, p2, p3 := points[0][:n], points[1][:n], points[2][:n], points[3][:n]
	p4, p5, p6, p7 := points[4][:n], points[5][:n], points[6][:n], points[7][:n]
	for i := range n {
		row := (*[lanes]float64)(dst[i*lanes:])
		row[0], row[1], row[2], row[3] = p0[i], p1[i], p2[i], p3[i]
		row[4], row[5], row[6], row[7] = p4[i], p5[i], p6[i], p7[i]
	}
}

func (p *Program) newBlock(rows int) Block {
	// With the spare values, a kernel can take whole vectors from any row on. A
	// whole number of cache lines also makes Go start the block on one.
	return Block{make([]float64, rows*p.points, padded(rows*p.points)+lanes), p}
}

// A Block is a vector for each point of its program. Row i has coordinate i of
// every point. Blocks that meet in a step must have the same number of rows.
type Block struct {
	values  []float64
	program *Program
}

// step adds a step that fills a new block.
func (b Block) step(rows int, bind func(dst []float64) func()) Block {
	result := b.program.newBlock(rows)
	b.program.steps = append(b.program.steps, bind(result.values))
	return result
}

func (b Block) single() bool { return b.program.points == 1 }

func (b Block) mustMatch(other Block) {
	if b.program != other.program || len(b.values) != len(other.values) {
		panic("vec: the blocks differ in their program or their size")
	}
}

// Len returns the number of rows.
func (b Block) Len() int { return len(b.values) / b.program.points }

// Values returns the block's own memory, row after row.
func (b Block) Values() []float64 { return b.values }

// Slice returns rows from to to−1.
func (b Block) Slice(from, to int) Block {
	n := b.program.points
	return Block{b.values[from*n : len(b.values)][: (to-from)*n : cap(b.values)-from*n], b.program}
}

// Constant returns a block of b's size, whose row i is value(i) for every point.
func (b Block) Constant(value func(i int) float64) Block {
	c, n := b.program.newBlock(b.Len()), b.program.points
	for i := range b.Len() {
		v := value(i)
		for p := range n {
			c.values[i*n+p] = v
		}
	}
	return c
}

// Stack returns the rows of the blocks, one block after another.
func Stack(blocks ...Block) Block {
	rows := 0
	for _, b := range blocks {
		rows += b.Len()
	}
	return blocks[0].step(rows, func(dst []float64) func() {
		return func() {
			at := 0
			for _, b := range blocks {
				at += copy(dst[at:], b.values)
			}
		}
	})
}

// Map applies a Go function to each value.
func (b Block) Map(f func(x float64) float64) Block {
	return b.step(b.Len(), func(dst []float64) func() {
		return func() {
			for i, x := range b.values {
				dst[i] = f(x)
			}
		}
	})
}

// Combine applies a Go function to each value of b, and the value of other in the same place.
func (b Block) Combine(other Block, f func(x, y float64) float64) Block {
	b.mustMatch(other)
	return b.step(b.Len(), func(dst []float64) func() {
		return func() {
			for i, x := range b.values {
				dst[i] = f(x, other.values[i])
			}
		}
	})
}

// Reduce applies a Go function to each point's vector, which gives one row.
func (b Block) Reduce(f func(x []float64) float64) Block {
	return b.step(1, func(dst []float64) func() {
		if b.single() {
			return func() { dst[0] = f(b.values) }
		}
		x := make([]float64, b.Len())
		return func() {
			for p := range dst {
				for i := range x {
					x[i] = b.values[i*lanes+p]
				}
				dst[p] = f(x)
			}
		}
	})
}
