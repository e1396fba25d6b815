package study

// A Claim is a conclusion about some columns.
type Claim struct {
	Text    string `json:"text"`
	Source  string `json:"source,omitempty"`
	Test    string `json:"test"`
	Columns []int  `json:"columns"`

	Rivals []int `json:"rivals,omitempty"`
	// Rows are those that it is about. If it has no stand-ins either, it is about all.
	Rows []int `json:"rows,omitempty"`
	// StandIns are shown where Rows were not run, but are no evidence on them.
	StandIns []int   `json:"stand_ins,omitempty"`
	Metric   string  `json:"metric,omitempty"`
	Value    float64 `json:"value,omitempty"` // a bound
	Share    float64 `json:"share,omitempty"` // of the cases, in which it must be true
}

// A TestForm says how a spec asks for one test of claims. Package claims defines them.
type TestForm struct {
	Name string
	// Keys are the optional keys that it takes, and Needs those that must be given.
	Keys, Needs []string
	// Compares says that it needs to know which values are better.
	Compares bool
	// Check, if set, returns an error if a claim's algorithms do not suit the test.
	Check func(*Study, Claim) error
}
