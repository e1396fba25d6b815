package study

// A FigureKind is a type of figure.
type FigureKind string

// The kinds of figure.
const (
	VerdictMap         FigureKind = "verdict-map"
	AgainstPrinted     FigureKind = "against-printed"
	CriticalDifference FigureKind = "critical-difference"
	Convergence        FigureKind = "convergence"
	ECDF               FigureKind = "ecdf"
	FinalValues        FigureKind = "final-values"
	Shares             FigureKind = "shares"
	Sweep              FigureKind = "sweep"

	Bars      FigureKind = "bars"
	Log       FigureKind = "log"
	Surface   FigureKind = "surface"
	Landscape FigureKind = "landscape"
)

// DefaultFigures are drawn for a spec that asks for none, and OtherFigures only on request.
var (
	DefaultFigures = []FigureKind{VerdictMap, AgainstPrinted, CriticalDifference, Convergence, ECDF, FinalValues, Shares, Sweep}
	OtherFigures   = []FigureKind{Bars, Log, Surface, Landscape}
)

// A Figure asks for a kind of figure, wherever there are runs for it.
type Figure struct {
	Kind    FigureKind `json:"kind"`
	Title   string     `json:"title,omitempty"`
	Rows    []int      `json:"rows,omitempty"`    // all if empty
	Columns []int      `json:"columns,omitempty"` // all if empty
	Metric  string     `json:"metric,omitempty"`  // the first if empty

	Series string    `json:"series,omitempty"` // that the algorithms record
	Points bool      `json:"points,omitempty"` // a panel of dots for each algorithm, in place of lines
	At     []float64 `json:"at,omitempty"`     // the times at which a landscape shows the series

	Terrains []Terrain `json:"terrains,omitempty"`
}

// A Terrain is a row's objective on a regular grid, in one or two dimensions.
type Terrain struct {
	Row int         `json:"row"`
	X   []float64   `json:"x"`
	Y   []float64   `json:"y,omitempty"`
	Z   [][]float64 `json:"z"` // by y, then x
}
