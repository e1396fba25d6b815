package cnrga

import (
	"math"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/antbench/antbench/internal/dev/seeded"
	"github.com/antbench/antbench/problems"
)

func treeOf(bounds problems.Box, seed uint64, points ...[]float64) *tree {
	t := newTree(bounds, len(points), rand.New(rand.NewPCG(seed, 1)))
	for _, x := range points {
		t.add(slices.Clone(x))
	}
	return t
}

func boxAround(t *tree, x []float64) problems.Box {
	t.find(x)
	box := t.leafBox()
	return problems.Box{Low: slices.Clone(box.Low), High: slices.Clone(box.High)}
}

// The first two differ most in x, so the cut is x = 4; the last two in y, so it is y = 6.
var worked = [][]float64{{1, 2}, {7, 3}, {5, 9}}

func TestSplitsWorkedByHand(t *testing.T) {
	tree := treeOf(problems.Range{High: 10}.Box(2), 1, worked...)
	for i, want := range []problems.Box{
		{Low: []float64{0, 0}, High: []float64{math.Nextafter(4, 0), 10}},
		{Low: []float64{4, 0}, High: []float64{10, math.Nextafter(6, 0)}},
		{Low: []float64{4, 6}, High: []float64{10, 10}},
	} {
		if got := boxAround(tree, worked[i]); !reflect.DeepEqual(got, want) {
			t.Errorf("%v has the box %v, want %v", worked[i], got, want)
		}
	}
}

func TestARevisitRedrawsOneGeneUniformlyInItsLeaf(t *testing.T) {
	var counts, sums [2]float64
	for seed := range uint64(4000) {
		x := treeOf(problems.Range{High: 10}.Box(2), seed, append(worked, worked[2])...).point(3)
		if differences(x, worked[2]) != 1 || x[0] < 4 || x[1] < 6 {
			t.Fatalf("%v became %v", worked[2], x)
		}
		for j := range x {
			if x[j] != worked[2][j] {
				counts[j]++
				sums[j] += x[j]
			}
		}
	}
	for j, middle := range []float64{7, 8} {
		if math.Abs(counts[j]-2000) > 127 || math.Abs(sums[j]/counts[j]-middle) > 0.16 { // four standard errors
			t.Errorf("gene %d was redrawn %v times, with a mean of %v", j, counts[j], sums[j]/counts[j])
		}
	}
}

// Boxes that lie in the cube, never meet, and have its volume, tile it.
func TestLeavesTileTheBox(t *testing.T) {
	seeded.Check(t, func(t *rapid.T) {
		dim := rapid.IntRange(1, 4).Draw(t, "dim")
		gene := rapid.Map(rapid.IntRange(0, 4), func(i int) float64 { return float64(i) / 4 }) // few values, so many revisits
		points := rapid.SliceOfN(rapid.SliceOfN(gene, dim, dim), 1, 60).Draw(t, "points")
		cube := problems.Range{High: 1}.Box(dim)
		tree := treeOf(cube, rapid.Uint64().Draw(t, "seed"), points...)

		var boxes []problems.Box
		total := 0.0
		for i := range points {
			box := boxAround(tree, tree.point(i))
			if !box.Contains(tree.point(i)) || !cube.Contains(box.Low) || !cube.Contains(box.High) {
				t.Fatalf("%v has the box %v", tree.point(i), box)
			}
			if k := slices.IndexFunc(boxes, func(other problems.Box) bool { return meet(box, other) }); k >= 0 {
				t.Fatalf("%v meets %v", box, boxes[k])
			}
			boxes, total = append(boxes, box), total+volume(box)
		}
		if math.Abs(total-1) > 1e-12 {
			t.Fatalf("the leaves have a volume of %v", total)
		}
	})
}

func meet(a, b problems.Box) bool {
	for j := range a.Low {
		if a.High[j] < b.Low[j] || b.High[j] < a.Low[j] {
			return false
		}
	}
	return true
}

func volume(box problems.Box) float64 {
	product := 1.0
	for j := range box.Low {
		product *= box.High[j] - box.Low[j]
	}
	return product
}
