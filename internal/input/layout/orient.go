package layout

// lean says what some labels look like, from 1 for problems to -1 for algorithms.
func (f *finder) lean(labels []string) float64 {
	isProblem := func(label string) bool {
		return has(f.Problems, label) || !has(f.Algorithms, label) && looksLikeProblem(label)
	}
	isAlgorithm := func(label string) bool {
		return has(f.Algorithms, label) || !isProblem(label) && looksLikeAlgorithm(label)
	}
	return share(labels, isProblem) - share(labels, isAlgorithm)
}

// orient swaps the problems and the algorithms, if the user or their labels say so.
func (f *finder) orient() {
	problems, algorithms := f.first(Problem), f.first(Algorithm)
	if problems == nil || algorithms == nil || algorithms.place == inFileName || problems.place == inFileName {
		return
	}
	var swap bool
	switch {
	case f.Transpose != nil && problems.place != algorithms.place:
		swap = *f.Transpose != (algorithms.place == inRows)
	case f.Transpose != nil:
		swap = *f.Transpose
	case !problems.given && !algorithms.given:
		swap = f.looksSwapped(problems, algorithms)
	}
	if swap {
		problems.role, algorithms.role = Algorithm, Problem
	}
}

func (f *finder) looksSwapped(problems, algorithms *field) bool {
	// A column's name counts for more than the labels on one side, and for less than those on both.
	const nameWeight, enough = 1.25, 0.3
	evidence := f.lean(problems.labels) - f.lean(algorithms.labels)
	if roleNamed(problems.name) == Problem {
		evidence += nameWeight
	}
	if roleNamed(algorithms.name) == Algorithm {
		evidence += nameWeight
	}
	more := len(distinct(algorithms.labels)) > len(distinct(problems.labels))
	switch {
	case evidence <= -enough && problems.place != algorithms.place:
		f.doubt(f.table.HeaderLine, "by their names, %.64q and its like are taken as the algorithms; if they are problems, add --transpose=%t",
			distinct(problems.labels)[0], problems.place != inRows)
		return true
	case evidence <= -enough:
		return true
	case evidence >= enough:
	case problems.place == algorithms.place:
		f.doubt(f.table.HeaderLine, "it is not clear which are the algorithms, in %s and %s; name them with --column algorithm=NAME", problems.source, algorithms.source)
		return more
	case more && len(distinct(problems.labels)) > 1:
		f.doubt(f.table.HeaderLine, "there are more algorithms than problems; if each row is an algorithm, add --transpose")
	}
	return false
}
