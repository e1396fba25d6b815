package readings

import (
	"testing"

	"github.com/antbench/antbench/internal/experiment/study"
)

func TestALuckySeedHidesNoReadingThatFitsBetter(t *testing.T) {
	choices := study.Choices{{Options: []study.Option{{}, {SetsSeed: true}}}, {Options: make([]study.Option, 2)}}
	for ranks, want := range map[[3]int]string{{3, 1, 2}: "other", {2, 1, 3}: "seed", {2, 1, 0}: "seed", {1, 1, 1}: "", {0, 1, 2}: ""} {
		c := &Comparison{Choices: choices, Readings: []Reading{
			{Options: study.Reading{0, 0}, Rank: ranks[0]},
			{Name: "seed", Options: study.Reading{1, 0}, Rank: ranks[1]},
			{Name: "other", Options: study.Reading{0, 1}, Rank: ranks[2]},
		}}
		if best := c.Best(); (best == nil) != (want == "") || best != nil && best.Name != want {
			t.Errorf("with the ranks %v the best is %v, want %q", ranks, best, want)
		}
	}
}
