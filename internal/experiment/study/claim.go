package study

// A Test is a way to turn a claim into a verdict.
type Test string

// The tests of claims. The first two compare columns over all rows, and the
// others look at the runs of single cells.
const (
	BeatsControl Test = "beats-control"
	BestMeanRank Test = "best-mean-rank"
	Beats        Test = "beats"
	Best         Test = "best"
	AtLeast      Test = "at-least"
	AtMost       Test = "at-most"
)

// Tests lists every test.
var Tests = []Test{BeatsControl, BestMeanRank, Beats, Best, AtLeast, AtMost}

// A Claim is a conclusion about some columns.
type Claim struct {
	Text    string `json:"text"`
	Source  string `json:"source,omitempty"`
	Test    Test   `json:"test"`
	Columns []int  `json:"columns"`

	Rivals []int `json:"rivals,omitempty"`
	Rows   []int `json:"rows,omitempty"`
	// StandIns are shown where Rows were not run, but are no evidence on them.
	StandIns []int   `json:"stand_ins,omitempty"`
	Metric   string  `json:"metric,omitempty"`
	Value    float64 `json:"value,omitempty"` // the bound of at-least and at-most
	Share    float64 `json:"share,omitempty"` // of the cases, in which it must be true
}
