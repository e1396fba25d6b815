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
		names, measures = f.splitMeasures(d.labels)
	}
	if measures == nil {
		return
	}
	// Beside "DE_std", a plain "DE" is the mean.
	mean := "mean"
	if i := slices.IndexFunc(measures, func(m string) bool { return Describe(m).Is(Mean) }); i >= 0 {
		mean = measures[i]
	}
	for i := range measures {
		if d.place == inHeader && measures[i] != "" && len(f.header) == 1 {
			f.columns[i].Compound = true
		}
		measures[i] = cmp.Or(measures[i], mean)
	}
	d.labels = names
	f.add(d.place, Measure, d.source, measures)
}

// unstack reads labels such as F1, Std, F2, Std, in which a statistic belongs to the name before it.
func unstack(labels []string) (names, measures []string) {
	times := map[string]int{}
	for _, label := range labels {
		times[label]++
	}
	stacked, owners, most := map[string]bool{}, len(labels), 0
	for label, n := range times {
		if n > 1 && isOnlyMeasure(label) {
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
	parts := map[string]compound{}
	labelsOf, hasSpread := map[string]int{}, map[string]bool{} // by name
	for _, label := range distinct(labels) {
		c := compound{name: label}
		if !f.keeps(label) {
			c = cutMeasure(label)
		}
		parts[label] = c
		labelsOf[c.name]++
		hasSpread[c.name] = hasSpread[c.name] || Describe(c.measure).IsSpread()
	}
	sharers, means := map[string]int{}, 0 // by measure, the names that have other labels too
	for _, c := range parts {
		if labelsOf[c.name] > 1 {
			sharers[c.measure]++
		}
		if Describe(c.measure).Is(Mean) {
			means++
		}
	}

	names, measures = slices.Clone(labels), make([]string, len(labels))
	for i, label := range labels {
		if c := parts[label]; c.measure != "" && (hasSpread[c.name] || sharers[c.measure] > 1 || means == len(labelsOf)) {
			names[i], measures[i] = c.name, c.measure
		}
	}
	if len(distinct(measures)) == 0 {
		return labels, nil
	}
	return names, measures
}

const joints = " _.-:(["

// cutMeasure cuts off the longest measure that a label ends with, or else begins with.
func cutMeasure(label string) compound {
	const longest = 200
	if len(label) > longest || !strings.ContainsAny(label, joints) || isOnlyMeasure(label) {
		return compound{name: label}
	}
	trim := func(text string) string { return strings.Trim(text, joints+")]") }
	for i, r := range label {
		if strings.ContainsRune(joints, r) && trim(label[:i]) != "" && isOnlyMeasure(label[i:]) {
			return compound{strings.TrimRight(label[:i], joints), trim(label[i:])}
		}
	}
	for i := len(label) - 1; i > 0; i-- {
		if strings.IndexByte(joints, label[i]) >= 0 && trim(label[i:]) != "" && isOnlyMeasure(label[:i]) && !isFiller(lastWord(label[:i])) {
			return compound{trim(label[i:]), trim(label[:i])}
		}
	}
	return compound{name: label}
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
