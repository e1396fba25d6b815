package readings

import (
	"math"
	"slices"
	"testing"

	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
)

func TestDistancesWorkedByHand(t *testing.T) {
	for name, c := range map[string]struct {
		printed, unit float64
		ours          observation
		want          float64
	}{
		"it rounds to the printed value": {2.4, 0.1, observation{value: 2.44}, 0},
		"ten times too large":            {2.4, 0.1, observation{value: 24}, 0.5},
		"ten times too small":            {2.4, 0.1, observation{value: 0.24}, 0.5},
		"a thousand times":               {-2, 0.1, observation{value: -2000}, 0.75},
		"from the optimum":               {-99.9, 0.01, observation{value: -99, best: new(-100.0)}, 0.5},
		"from a maximum":                 {0.999, 0.001, observation{value: 0.99, best: new(1.0), higherIsBetter: true}, 0.5},
		"a printed zero":                 {0, 0.02, observation{value: 0.09, best: new(0.0)}, 0.5},
		"an accuracy":                    {75, 0.1, observation{value: 25, best: new(100.0), most: new(100.0)}, 0.5},
		"a difference that overflows":    {-1e308, 0, observation{value: 1e308, best: new(0.0)}, 1},
	} {
		c.ours.measured = true
		if got := (scale{Printed: study.Printed{Value: c.printed, Unit: c.unit}}).distance(c.ours); !(math.Abs(got-c.want) < 1e-9) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
	if got := (scale{}).distance(observation{}); got != 1 {
		t.Errorf("no value at all is %v away", got)
	}
	never := scale{Printed: study.Printed{Value: metric.Never}}
	if missed, reached := never.distance(observation{}), never.distance(observation{measured: true, value: 500}); missed != 0 || reached < 0.99 {
		t.Errorf("from a printed inf, no success is %v away and a success %v", missed, reached)
	}
}

func TestFartherValuesHaveLargerDistances(t *testing.T) {
	for name, c := range map[string]struct {
		printed, unit float64
		best          *float64
		values        []float64
	}{
		"all far above":      {0.69, 0.01, new(0.0), []float64{1e4, 1.001e4, 1e30, 1e31, 1e300}},
		"all far below":      {4250, 10, new(0.0), []float64{1e-20, 1e-96, 1e-97, 0}},
		"all solved":         {1e-50, 1e-52, new(0.0), []float64{2e-50, 1e-40, 1e-20}},
		"an exact zero":      {0, 0, new(0.0), []float64{0, 1e-20, 1e-3, 5}},
		"across zero":        {-5, 1, nil, []float64{-4, -0.1, 0, 0.1, 100}},
		"beyond the optimum": {-2, 0.1, new(-1.0), []float64{-1, -0.999, 0, 7}},
	} {
		p := part{}
		for _, value := range c.values {
			p.results = append(p.results, &result{cells: []observation{{measured: true, value: value, best: c.best}}})
		}
		s, last := scalesOf([]study.PrintedCell{{Printed: study.Printed{Value: c.printed, Unit: c.unit}}}, []part{p})[0], -1.0
		for _, res := range p.results {
			d := s.distance(res.cells[0])
			if !(last < d && d < 1) {
				t.Errorf("%s: %v is %v away, and the value before it %v", name, res.cells[0].value, d, last)
			}
			last = d
		}
	}
}

func TestTheClosestPairsNameTheCauses(t *testing.T) {
	for _, c := range []struct {
		disagreements [][]int
		want          []int
	}{
		{nil, nil},
		{[][]int{{0, 2}, {2}, {1, 2}}, []int{2}},
		{[][]int{{0, 1}, {1, 2}}, []int{0, 1, 2}},
		{[][]int{{0, 1, 3}, {2}, {0}}, []int{0, 2}},
	} {
		if got := causes(slices.Clone(c.disagreements)); !slices.Equal(got, c.want) {
			t.Errorf("%v: got %v, want %v", c.disagreements, got, c.want)
		}
	}
}
