package cells

import (
	"fmt"
	"math"
	"slices"

	"github.com/antbench/antbench/internal/experiment/metric"
)

// checkOptima warns of a run that beats its problem's optimum by more than
// rounding. The best value found then takes that optimum's place.
func (res *Results) checkOptima(r int, runs []Runs) {
	row := &res.Study.Rows[r]
	row.Instances = slices.Clone(row.Instances)
	instances := max(1, len(row.Instances))
	for i := range instances {
		declared := row.OfRun(i + 1).Optimum
		if declared == nil {
			continue
		}
		var own []*metric.Run
		best, finder := *declared, 0
		for c := range runs {
			for k, run := range runs[c].Done {
				if (run.Number-1)%instances != i {
					continue
				}
				own = append(own, &runs[c].Done[k])
				if run.Best != best && run.Best > best == row.Maximize {
					best, finder = run.Best, c
				}
			}
		}
		const rounding = 1e-9
		if math.Abs(best-*declared) <= rounding*max(1, math.Abs(*declared)) {
			continue
		}
		res.Warnings = append(res.Warnings, fmt.Sprintf(
			"On %s, %s found %v, which beats the declared optimum of %v. Distances are measured from the value found.",
			row, res.Label(finder), best, *declared))
		for _, run := range own {
			run.Optimum = &best
		}
		row.Optimum, res.OptimumBeaten[r] = &best, true
		if instances > 1 { // they no longer share one
			row.Optimum = nil
		}
		if len(row.Instances) > 0 {
			row.Instances[i].Optimum = &best
		}
	}
}
