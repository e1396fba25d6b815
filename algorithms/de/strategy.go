package de

// A Strategy is a mutation and a crossover, named as by Storn & Price.
type Strategy int

// The strategies. The members a to e are distinct, and none is x.
const (
	RandToBest1Bin Strategy = iota // x + F (best − x) + F (a − b)
	RandToBest1Exp
	CurrentToBest1Bin // another name for the same
	CurrentToBest1Exp
	Rand1Bin // c + F (a − b)
	Rand1Exp
	Rand2Bin // e + F (a − b) + F (c − d)
	Rand2Exp
	Best1Bin // best + F (a − b)
	Best1Exp
	Best2Bin // best + F (a − b) + F (c − d)
	Best2Exp
	CurrentToRand1Bin // x + F (c − x) + F (a − b)
	CurrentToRand1Exp
)

// A mutation adds differences of random members to a base.
type mutation struct {
	differences int
	randomBase  bool // else the base is the best member
	fromCurrent bool // the base is only approached from x, by the share F
}

func (s Strategy) mutation() mutation {
	return [...]mutation{
		RandToBest1Bin / 2:    {differences: 1, fromCurrent: true},
		CurrentToBest1Bin / 2: {differences: 1, fromCurrent: true},
		Rand1Bin / 2:          {differences: 1, randomBase: true},
		Rand2Bin / 2:          {differences: 2, randomBase: true},
		Best1Bin / 2:          {differences: 1},
		Best2Bin / 2:          {differences: 2},
		CurrentToRand1Bin / 2: {differences: 1, randomBase: true, fromCurrent: true},
	}[s/2]
}

func (s Strategy) exponential() bool { return s%2 == 1 }

// donors is the number of random members that a mutant takes.
func (m mutation) donors() int {
	if m.randomBase {
		return 2*m.differences + 1
	}
	return 2 * m.differences
}
