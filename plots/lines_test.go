package plots

import "testing"

func TestOnlyGeometricSweepsGetALogAxis(t *testing.T) {
	for _, tc := range []struct {
		x   []float64
		log bool
	}{
		{[]float64{0.01, 0.1, 1}, true},
		{[]float64{0, 0.01, 0.1, 1, 10}, true},
		{[]float64{-1, 0.01, 0.1, 100}, false},
		{steps(1, 100, 100), false},
		{steps(0, 8, 2000), false},
	} {
		if got := (LinePanel{Lines: []Line{{X: tc.x, Y: tc.x}}}).chart().x.log; got != tc.log {
			t.Errorf("%d values from %v: logarithmic is %v", len(tc.x), tc.x[0], got)
		}
	}
}

func TestErrorBarsWidenAnAxisButLeaveItLinear(t *testing.T) {
	l := Line{X: []float64{1, 2}, Y: []float64{10, 90}, Low: []float64{0.05, 50}, High: []float64{50, 200}}
	if y := (LinePanel{Lines: []Line{l}}).chart().y; y.log || y.at(0.05) == 0 || y.at(200) == 1 {
		t.Errorf("got %+v", y)
	}
}

func TestOneTallErrorBarDoesNotFlattenALine(t *testing.T) {
	l := Line{X: []float64{1, 2}, Y: []float64{10, 350}, Low: []float64{2, 240}, High: []float64{1e5, 750}}
	if y := (LinePanel{Lines: []Line{l}}).chart().y; y.at(350)-y.at(10) < 0.2 || y.at(1e5) == 1 {
		t.Errorf("got %+v", y)
	}
}

func TestWhichPointsAreMarked(t *testing.T) {
	perMarker := 2*len(circle) + 3 // filled and closed, then stroked one corner further
	for _, tc := range []struct {
		n       int
		points  bool
		markers int
	}{
		{fewPoints, false, fewPoints}, {fewPoints + 1, false, 0}, {100, true, 100},
	} {
		vertices := func(l Line) int {
			return len(proofOf(Lines{Panels: []LinePanel{{Lines: []Line{l}}}}).vertices)
		}
		x, ends := steps(1, 2, tc.n), []float64{1, 2}
		got := vertices(Line{X: x, Y: x, Points: tc.points}) - vertices(Line{X: ends, Y: ends, Points: true})
		want := (tc.markers - 2) * perMarker
		if !tc.points {
			want += tc.n
		}
		if got != want {
			t.Errorf("%+v: %d vertices more than two bare points have, want %d", tc, got, want)
		}
	}
}

func TestPanelsShareAYLabelOnlyIfTheyAgree(t *testing.T) {
	f := sampleLines(functions[:2], nil)
	if p := proofOf(f); f.page().yLabel != "" || !p.says("mean best value") || !p.says("error") {
		t.Error("each panel should have its own label")
	}
	f.Panels[0].YLabel = "error"
	if p := f.page(); p.yLabel != "error" || len(p.legend) > 0 {
		t.Errorf("label %q and %d legend entries", p.yLabel, len(p.legend))
	}
}

func TestCurvesThatAllDropAtOnceGetALogAxis(t *testing.T) {
	x := []float64{1, 10, 100, 1000, 5000, 10000}
	band := func(y ...float64) Band { return Band{x, y, y, y} }
	sudden, steady, flat := band(1e9, 1e6, 100, 5, 4, 4), band(1e9, 1e9, 1e8, 1e7, 1, 1e-8), band(3, 3, 3, 3, 3, 3)
	for _, c := range []struct {
		bands []Band
		log   bool
	}{{[]Band{sudden, sudden, flat}, true}, {[]Band{sudden, steady}, false}, {[]Band{flat}, false}} {
		if got := (CurvePanel{Bands: c.bands}).chart().x.log; got != c.log {
			t.Errorf("%v: log is %t", c.bands, got)
		}
	}
}

func TestSharesHaveTheWholeLinearAxis(t *testing.T) {
	y := LinePanel{Shares: true, Lines: []Line{{X: []float64{0, 1}, Y: []float64{0.001, 0.3}}}}.chart().y
	if at := y.at(0.5); at < 0.49 || at > 0.51 {
		t.Errorf("a half lies at %v", at)
	}
}
