package readings

import (
	"slices"

	"github.com/antbench/antbench/internal/experiment/study"
)

// A Fit says how near a reading comes to some printed values.
type Fit struct {
	Reproduced int // values that came out again
	Decided    int // those, and the values that did not

	// Cells counts the values behind the distances: those that both this reading
	// and the lead have run.
	Cells int
	// Distance is their mean distance from ours, from 0 for equal to 1. LeadDistance
	// is the lead's, on the same cells and as many runs.
	Distance, LeadDistance float64
}

func (f *Fit) add(s scale, own, lead observation) {
	if own.verdict.Agrees() {
		f.Reproduced++
	}
	if own.verdict.Agrees() || own.verdict.Disagrees() {
		f.Decided++
	}
	if own.started && lead.started {
		f.Cells++
		f.Distance += s.distance(own)
		f.LeadDistance += s.distance(lead)
	}
}

func (r *Reading) measureFit(printed []study.PrintedCell, scales []scale, own, lead []observation) {
	for i, cell := range printed {
		switch {
		case !cell.Legible:
		case !cell.Calibrates:
			r.HeldOut.add(scales[i], own[i], lead[i])
		default:
			r.Calibration.add(scales[i], own[i], lead[i])
			// The runs that remain could be the lucky ones.
			if lead[i].planned && (!own[i].complete || !lead[i].complete) {
				r.Unranked = "some runs of its calibration cells, or of the lead's, failed or are missing"
			}
		}
	}
	for _, f := range []*Fit{&r.Calibration, &r.HeldOut} {
		f.Distance /= float64(max(1, f.Cells))
		f.LeadDistance /= float64(max(1, f.Cells))
	}
	switch {
	case !slices.ContainsFunc(printed, func(cell study.PrintedCell) bool { return cell.Calibrates }):
		r.Unranked = "the spec names no cells under calibrate"
	case r.Unranked == "" && r.Calibration.Cells == 0:
		r.Unranked = "no calibration cell was run"
	}
}

// rank orders readings by how much nearer than the lead they come. That is their
// order by distance, except where some are limited to a part.
func rank(readings []Reading) {
	gain := func(r Reading) float64 { return r.Calibration.LeadDistance - r.Calibration.Distance }
	for i, r := range readings {
		if r.Unranked != "" {
			continue
		}
		readings[i].Rank = 1
		for _, other := range readings {
			if other.Unranked == "" && gain(other) > gain(r) {
				readings[i].Rank++
			}
		}
	}
}
