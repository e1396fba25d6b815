package layout

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// separateMeasures splits a field whose labels also name a measure, and adds a field of those measures.
func (f *finder) separateMeasures(d *field) {
	names, measures := unstack(d.labels)
	if measures == nil {
		// Below a row of algorithms, Best shows that MeanLen beside it is a measure as a whole.
		if d.place == inHeader && len(f.header) > 1 && slices.ContainsFunc(d.labels, isBest) && !allDiffer(d.labels) {
			return
		}
		names, measures = f.splitMeasures(d.labels)
	}
	if measures == nil {
		return
	}
	// Beside DE_std, a plain DE is the mean.
	plain := "value"
	if i := slices.IndexFunc(measures, isMean); i >= 0 {
		plain = measures[i]
	} else if slices.ContainsFunc(measures, isSpread) {
		plain = "mean"
	}
	for i := range measures {
		if d.place == inHeader && measures[i] != "" && len(f.header) == 1 {
			f.columns[i].Compound = true
		}
		measures[i] = cmp.Or(measures[i], plain)
	}
	d.labels = names
	f.add(d.place, Measure, d.source, measures)
}

func isMean(measure string) bool   { return Describe(measure).Is(Mean) }
func isBest(measure string) bool   { return Describe(measure).Is(Best) }
func isSpread(measure string) bool { return Describe(measure).IsSpread() }

// testLetters name the result of a test, where they come after each of several algorithms.
var testLetters = []string{"p", "h", "t", "z"}

// unstack reads labels such as F1, Std, F2, Std, in which a statistic belongs to the name before it.
func unstack(labels []string) (names, measures []string) {
	times := map[string]int{}
	for _, label := range labels {
		times[label]++
	}
	stacked, owners, most := map[string]bool{}, len(labels), 0
	for label, n := range times {
		if n > 1 && (isOnlyMeasure(label) || has(testLetters, label)) {
			stacked[label], owners, most = true, owners-n, max(most, n)
		}
	}
	if most == 0 || 3*most < 2*owners || stacked[labels[0]] || share(labels, describesProblem) == 1 {
		return labels, nil
	}
	names, measures = slices.Clone(labels), make([]string, len(labels))
	for i, label := range labels {
		if stacked[label] {
			names[i], measures[i] = names[i-1], label
		}
	}
	return names, measures
}

// A compound is a label such as DE_mean.
type compound struct{ name, measure string }

// splitMeasures takes labels such as DE_mean and std_DE apart. A word such as
// "best" may also be part of a name, so the other labels must bear the split out.
func (f *finder) splitMeasures(labels []string) (names, measures []string) {
	if share(labels, func(label string) bool { return cutMeasure(label).measure != "" }) == 0 {
		return labels, nil
	}
	parts := map[string]compound{}
	labelsOf, hasSpread := map[string]int{}, map[string]bool{} // by name
	for _, label := range distinct(labels) {
		c := compound{name: label}
		if !f.keeps(label) {
			c = cutMeasure(label)
		}
		parts[label] = c
		labelsOf[c.name]++
		hasSpread[c.name] = hasSpread[c.name] || isSpread(c.measure)
	}
	sharers, means := map[string]int{}, 0 // by measure, the names that have other labels too
	for _, c := range parts {
		if labelsOf[c.name] > 1 {
			sharers[c.measure]++
		}
		if isMean(c.measure) {
			means++
		}
	}

	names, measures = slices.Clone(labels), make([]string, len(labels))
	for i, label := range labels {
		c := parts[label]
		besideSpread := hasSpread[c.name] && (labelsOf[c.name] > 1 || strings.ContainsAny(label, joints))
		if c.measure != "" && (besideSpread || sharers[c.measure] > 1 || means == len(labelsOf)) {
			names[i], measures[i] = c.name, c.measure
		}
	}
	if len(distinct(measures)) == 0 {
		return labels, nil
	}
	return names, measures
}

// joints are the marks that join a name and a measure.
const joints = " _.-:(["

// cutMeasure cuts off the longest measure that a label ends with, or else begins with.
func cutMeasure(label string) compound {
	const longest = 200
	if len(label) > longest || isOnlyMeasure(label) {
		return compound{name: label}
	}
	trim := func(text string) string { return strings.Trim(text, joints+")]") }
	cuts := cutPoints(label)
	for _, i := range cuts {
		if trim(label[:i]) != "" && isOnlyMeasure(label[i:]) && !isFiller(words(label[i:])[0]) {
			return compound{strings.TrimRight(label[:i], joints), trim(label[i:])}
		}
	}
	for _, i := range slices.Backward(cuts) {
		if trim(label[i:]) != "" && isOnlyMeasure(label[:i]) && !isFiller(lastWord(label[:i])) {
			return compound{trim(label[i:]), trim(label[:i])}
		}
	}
	return compound{name: label}
}

// cutPoints returns where a label has a joint, or changes case as MeanDE, DEMean and DEmean do.
func cutPoints(label string) []int {
	isUpper := func(i int) bool { return i < len(label) && 'A' <= label[i] && label[i] <= 'Z' }
	isLower := func(i int) bool { return i < len(label) && 'a' <= label[i] && label[i] <= 'z' }
	var cuts []int
	for i := 1; i < len(label); i++ {
		startsWord := isUpper(i) && (isLower(i-1) || isLower(i+1))
		endsCapitals := isLower(i) && i > 1 && isUpper(i-1) && isUpper(i-2)
		if strings.IndexByte(joints, label[i]) >= 0 || startsWord || endsCapitals {
			cuts = append(cuts, i)
		}
	}
	return cuts
}

var runSuffix = regexp.MustCompile(`(?i)^(?:(.*?)[ _.(-]+)?(?:run|trial|seed|rep|repetition|fold|execution|exec)[ _.#-]*(\d+)\)?$|^()r(\d+)$`)

// separateRuns splits a level with names such as Run1 or DE_run1, and adds a field of those runs.
func (f *finder) separateRuns(d *field) {
	names, runs := slices.Clone(d.labels), make([]string, len(d.labels))
	for i, label := range d.labels {
		if parts := runSuffix.FindStringSubmatch(label); parts != nil {
			names[i], runs[i] = parts[1], parts[2]+parts[4]
		}
	}
	// Plain numbers are runs where the algorithms are named elsewhere.
	numbers := slices.DeleteFunc(slices.Clone(d.labels), isMeasure)
	if areNumbered(numbers) && f.first(Problem) != nil && (f.first(Algorithm) != nil || f.Name != "") {
		for i, label := range d.labels {
			if isDigits(label) {
				names[i], runs[i] = "", label
			}
		}
	}
	if len(distinct(runs)) < 2 {
		return
	}
	d.labels = names
	f.add(inHeader, Run, d.source, runs)
	if slices.Contains(names, "") { // any other columns, such as Mean, sum up the runs
		d.role = Measure
	}
}
