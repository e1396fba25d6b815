package vec

import "slices"

// An Example has numeric inputs, the label of each categorical attribute, and a
// target for each output. Inputs and targets lie in [0, 1].
type Example struct {
	Numeric []float64
	Labels  []int
	Target  func(output int) float64
}

// orderByTables lists the examples, with those together whose labels are in the same tables.
func orderByTables(examples []Example) []int {
	order := make([]int, len(examples))
	for i := range order {
		order[i] = i
	}
	byTable := func(a, b int) int {
		tableA, _ := place(a)
		tableB, _ := place(b)
		return tableA - tableB
	}
	slices.SortStableFunc(order, func(i, j int) int { return slices.CompareFunc(examples[i].Labels, examples[j].Labels, byTable) })
	return order
}

// A block holds the inputs of up to blockSize examples.
type block struct {
	examples []int
	values   []column
	choices  []choice
	tables   []int // of the choices, as offsets in a unit's weights; only those that some example needs
}

// add takes an example's inputs, whose weights are in a unit's slots.
func (b *block) add(lane int, e Example, s Shape, slots []int) {
	for j, value := range e.Numeric {
		b.values[j][lane] = narrow(value)
	}
	slots = slots[s.Numeric:]
	for j, count := range s.Labels {
		b.choose(lane, slots[e.Labels[j]])
		slots = slots[count:]
	}
}

// choose lets an example look up the weight in a slot.
func (b *block) choose(lane, slot int) {
	entry := slot % tableSize
	i, found := slices.BinarySearch(b.tables, slot-entry)
	if !found {
		b.tables, b.choices = slices.Insert(b.tables, i, slot-entry), slices.Insert(b.choices, i, choice{})
	}
	b.choices[i][lane] = uint32(entry)
}

// A goal holds the targets of up to blockSize examples, and the net inputs of their outputs.
type goal struct {
	targets, nets []column
	present       *column
}

func (g *goal) add(lane int, e Example) {
	g.present[lane] = 1
	for output := range g.targets {
		g.targets[output][lane] = narrow(e.Target(output))
	}
}

func (g *goal) squaredError() float64 { return active.squaredError(g.nets, g.targets, g.present) }
