package study

// An Instance is one numbered variant of a row's problem.
type Instance struct {
	Number  int      `json:"number"`
	Optimum *float64 `json:"optimum,omitempty"`
	Target  *float64 `json:"target,omitempty"`
}

// OfRun returns the row as one run meets it: with that run's instance alone, and
// with its optimum and target. Runs count from 1, and take the instances in turn.
func (r Row) OfRun(number int) Row {
	if len(r.Instances) > 0 {
		r.Instances = r.Instances[(number-1)%len(r.Instances):][:1]
		r.Optimum, r.Target = r.Instances[0].Optimum, r.Instances[0].Target
	}
	return r
}

// HasOptimum reports whether the optimum of every run is known.
func (r Row) HasOptimum() bool { return r.OfRun(1).Optimum != nil }

// OptimaDiffer reports whether the row's instances have different optima, so that
// only the errors of its runs can be compared.
func (r Row) OptimaDiffer() bool { return r.Optimum == nil && r.HasOptimum() }

// ByError reports whether the row's spreads and figures show errors in place of values.
func (r Row) ByError() bool {
	return r.OptimaDiffer() || r.TargetError != nil && (r.Optimum != nil || r.MeanOf != nil)
}
