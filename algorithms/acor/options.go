package acor

// A Guide says how much of a new solution follows one choice from the archive.
type Guide int

// The reaches of a guide. Under PerCoordinate, a crossover's first parent is
// pieced together from the guides too.
const (
	PerAnt        Guide = iota // the whole solution
	PerCoordinate              // one coordinate (Ojha et al., Fig. 2)
)

// A Selection is a way to choose guides, given each rank's [Probability]
// (Ojha et al., Section III-A).
type Selection int

// The ways to choose guides.
const (
	// Roulette draws each guide on its own.
	Roulette Selection = iota
	// StochasticUniversal lays evenly spaced pointers on the wheel, and uses them
	// from the best rank down: one for each coordinate of a solution or, under
	// [PerAnt], one for each ant of an iteration.
	StochasticUniversal
	// Bernoulli tosses a coin for each rank in turn until one succeeds (Fig. 3).
	// It is assumed to start again if none does.
	Bernoulli
	// Best always takes the top solution.
	Best
)

// A Probability says what a solution's chance of selection is proportional to.
type Probability int

// The weights of a solution.
const (
	// ByRank is the Gaussian of width qL (Eqs. 2-3).
	ByRank Probability = iota
	// ByFitness is 1/(1 + f − f₀), an assumed form of what Ojha et al. call the
	// further processing of their Eq. 2. f₀ is the problem's optimum, or 0 if that
	// is unknown, or the archive's best cost if that is lower still. An infinite
	// cost has no weight, unless all are infinite.
	ByFitness
)

// A Distance takes the place of the sum in Eq. 5. It is measured from a guide's
// coordinate x to that coordinate's L values y in the archive, the guide's own
// among them, and is divided by L − 1 as the [Average] says.
//
// A quotient that has no value, such as 0/0, counts as 0. A distance that
// overflows, or whose denominator alone is 0, is infinite: the sample then lies
// outside the search range, and the [Boundary] applies.
type Distance int

// The distances of Ojha et al.'s Table III.
const (
	Manhattan        Distance = iota // D2: Σ|x − y|
	MinkowskiHalf                    // D1: (Σ√|x − y|)²
	Euclidean                        // D3: √Σ(x − y)²
	Minkowski3                       // D4: (Σ|x − y|³)^⅓
	Minkowski4                       // D5: (Σ|x − y|⁴)^¼
	Minkowski5                       // D6: (Σ|x − y|⁵)^⅕
	SquaredEuclidean                 // D7: Σ(x − y)²
	Chebyshev                        // D8: max|x − y|
	BrayCurtis                       // D9: Σ|x − y| / |Σ(x + y)|; the sign of σ changes no distribution
	Canberra                         // D10: Σ |x − y|/(|x| + |y|)
)

// An Average says where a [Distance] is divided by L − 1. Ojha et al. ask for an
// "average distance", and write it out only for Manhattan (their Eq. 6).
type Average int

// The places of the division. They differ only for the Minkowski distances of an
// order r other than 1. Chebyshev's is the one of infinite order.
const (
	OutsideRoot Average = iota // (Σ|x − y|ʳ)^(1/r) / (L − 1)
	InsideRoot                 // (Σ|x − y|ʳ / (L − 1))^(1/r)
)

// A Sigma says how to read σ = ξD, where D is the average distance.
type Sigma int

// The readings of σ.
const (
	Deviation Sigma = iota // the standard deviation, as in Ojha et al.'s Eq. 4
	Variance               // the variance, as 𝒩(μ, σ) in their Fig. 2 is often read
)

// usesOptions reports whether s leaves Abdelbar & Salama's guides or distance.
func (s Standard) usesOptions() bool {
	return s.Guide != PerAnt || s.Selection != Roulette || s.Probability != ByRank ||
		s.Distance != Manhattan || s.Sigma != Deviation
}
