package plots

import (
	"bytes"
	"slices"
	"testing"

	"gonum.org/v1/plot/vg/draw"
	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
)

func ranksOf(cd float64, ranks ...float64) CriticalDifference {
	return CriticalDifference{Names: numbered("%d", len(ranks)), Ranks: ranks, CD: cd}
}

func TestGroupsAreExactlyTheMaximalOnes(t *testing.T) {
	// Quarters make ties, and differences of exactly CD, common.
	quarters := rapid.Map(rapid.IntRange(0, 24), func(n int) float64 { return float64(n) / 4 })
	seeded.Check(t, func(t *rapid.T) {
		f := ranksOf(quarters.Draw(t, "cd"), rapid.SliceOfN(quarters, 1, 10).Draw(t, "ranks")...)
		order := f.ranking()
		alike := func(i, j int) bool { return i >= 0 && j < len(order) && order[j].rank-order[i].rank < f.CD }
		var want []group
		for i := range order {
			for j := i + 1; j < len(order); j++ {
				if alike(i, j) && !alike(i-1, j) && !alike(i, j+1) {
					want = append(want, group{i, j})
				}
			}
		}
		if got := f.groups(order); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}

func TestBarsShowOnlyBetweenAlikeRanks(t *testing.T) {
	if n := bodyPixels(t, ranksOf(1, 1, 2, 3), blue); n > 0 {
		t.Errorf("every pair differs, yet %d pixels are a bar's", n)
	}
	if bodyPixels(t, ranksOf(1, 1.5, 1.5, 3), blue) == 0 {
		t.Error("no bar shows between equal ranks")
	}
}

func TestBarStopsShortOfARankThatDiffers(t *testing.T) {
	d := rankDiagram{order: ranksOf(1, 1, 1.999, 2.001).ranking(), axis: rankScale(1, 3)}
	c := draw.NewCanvas(nil, 300, 100)
	if _, right := d.barEnds(c, group{0, 1}); right < d.x(c, 1) || right >= d.x(c, 2) {
		t.Errorf("the bar ends at %v, want it in [%v, %v)", right, d.x(c, 1), d.x(c, 2))
	}
}

func TestColumnOrderDoesNotChangeTheDiagram(t *testing.T) {
	f := ranksOf(1.2, 2.5, 1, 4, 2.5)
	want := encode(t, f)
	slices.Reverse(f.Names)
	slices.Reverse(f.Ranks)
	if !bytes.Equal(encode(t, f), want) {
		t.Error("the image changed")
	}
}

func TestUnusualRanksAreLegible(t *testing.T) {
	for _, f := range []CriticalDifference{ranksOf(0, 1), ranksOf(1, -1e308, 1e308), ranksOf(1e308, 1, 2)} {
		checkLegible(t, f)
	}
	if !proofOf(ranksOf(5, 1, 2)).says("longer than the axis") {
		t.Error("the ruler is cut short without a word")
	}
}

func TestNoBarJoinsAPairThatAnotherTestTellsApart(t *testing.T) {
	f := CriticalDifference{Names: []string{"a", "b", "c", "d"}, Ranks: []float64{1, 2, 3, 4}, CD: 9, Differing: [][2]string{{"c", "a"}}}
	if got, want := f.groups(f.ranking()), []group{{0, 1}, {1, 3}}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
