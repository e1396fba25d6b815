package plots

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/vg"
)

// The bounds on the number of ticks, not counting a floor.
const (
	minTicks = 3
	maxTicks = 6
)

// Steps between ticks, times a power of ten, in order of preference. In order of
// size none is more than twice the last, so one of them always suits.
var (
	linearSteps = []int64{1, 2, 5, 4}
	decadeSteps = []int64{1, 2, 3, 5}
)

// roundNumbers returns minTicks to maxTicks multiples of a step in [lo, hi], each
// as an integer to be multiplied by 10^exp. The search goes up from minExp, at
// which the interval must hold at least minTicks integers.
func roundNumbers(lo, hi float64, steps []int64, minExp int) (digits []int64, exp int) {
	// An end that is a round number but for rounding error still gets its tick.
	lo, hi = widen(lo, hi, 1e-9)
	for exp = minExp; ; exp++ {
		for _, step := range steps {
			first := int64(math.Ceil(shift(lo, -exp) / float64(step)))
			last := int64(math.Floor(shift(hi, -exp) / float64(step)))
			if n := last - first + 1; n < minTicks || n > maxTicks {
				continue
			}
			for k := first; k <= last; k++ {
				digits = append(digits, k*step)
			}
			return digits, exp
		}
	}
}

func (s scale) linearTicks() []plot.Tick {
	minExp := int(math.Floor(log10((s.hi - s.lo) / maxTicks)))
	digits, exp := roundNumbers(s.lo, s.hi, linearSteps, minExp)
	labels := linearLabels(digits, exp+s.unit)
	ticks := make([]plot.Tick, len(digits))
	for i, d := range digits {
		ticks[i] = s.tick(shift(float64(d), exp), labels[i])
	}
	return ticks
}

// linearLabels writes the ascending numbers digits[i] × 10^exp in one notation.
func linearLabels(digits []int64, exp int) []string {
	largest := max(-digits[0], digits[len(digits)-1])
	magnitude := len(strconv.FormatInt(largest, 10)) - 1 + exp
	labels := make([]string, len(digits))
	for i, d := range digits {
		switch {
		case d == 0:
			labels[i] = "0"
		case -3 <= magnitude && magnitude <= 5:
			labels[i] = decimal(d, exp)
		default:
			labels[i] = decimal(d, exp-magnitude) + "×" + powerOfTen(magnitude)
		}
	}
	return labels
}

func (s scale) logTicks() []plot.Tick {
	var ticks []plot.Tick
	if s.floor {
		ticks = append(ticks, plot.Tick{Value: floorZero, Label: "0"})
	}
	if math.Floor(s.hi)-math.Ceil(s.lo)+1 < minTicks {
		return append(ticks, s.halfDecadeTicks()...)
	}
	decades, exp := roundNumbers(s.lo, s.hi, decadeSteps, 0)
	for _, d := range decades {
		t := shift(float64(d), exp)
		ticks = append(ticks, s.tick(t, powerOfTen(int(t))))
	}
	return ticks
}

// halfDecadeTicks marks 1, 3, 10, 30 and so on.
func (s scale) halfDecadeTicks() []plot.Tick {
	var ticks []plot.Tick
	for exp := int(math.Floor(s.lo)); float64(exp) <= s.hi; exp++ {
		for _, digit := range []int64{1, 3} {
			t := float64(exp) + log10(float64(digit))
			if t < s.lo || t > s.hi {
				continue
			}
			label := powerOfTen(exp)
			switch {
			case -4 < s.lo && s.hi < 5:
				label = decimal(digit, exp)
			case digit != 1:
				label = decimal(digit, 0) + "×" + label
			}
			ticks = append(ticks, s.tick(t, label))
		}
	}
	return ticks
}

// tick marks t, which is in decades or units.
func (s scale) tick(t float64, label string) plot.Tick {
	return plot.Tick{Value: s.place(t), Label: label}
}

// decimal writes digits × 10^exp without an exponent.
func decimal(digits int64, exp int) string {
	s := strconv.FormatFloat(shift(float64(digits), exp), 'f', max(-exp, 0), 64)
	return strings.Replace(s, "-", "−", 1)
}

// number writes v to at most so many significant digits, and whole if it is under a million.
func number(v float64, digits int) string {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(v, 'e', digits-1, 64), "e")
	exp, _ := strconv.Atoi(exponent)
	s, power := strconv.FormatFloat(v, 'f', max(digits-1-exp, 0), 64), ""
	if exp < -4 || exp > 5 {
		s, power = mantissa, "×"+powerOfTen(exp)
	}
	if strings.Contains(s, ".") {
		s = strings.TrimSuffix(strings.TrimRight(s, "0"), ".")
	}
	return strings.Replace(s, "-", "−", 1) + power
}

func powerOfTen(exp int) string {
	return "10" + strings.Map(func(r rune) rune {
		if r == '-' {
			return '⁻'
		}
		return []rune(superscripts)[r-'0']
	}, strconv.Itoa(exp))
}

// spaced returns the ticks of a level axis of the given length, labelled at the
// shortest regular interval that keeps the labels apart.
func spaced(ticks []plot.Tick, length vg.Length) []plot.Tick {
	crowded := func(stride int) bool {
		for i := stride; i < len(ticks); i += stride {
			a, b := ticks[i-stride], ticks[i]
			need := (smallText.Width(a.Label)+smallText.Width(b.Label))/2 + gap
			if vg.Length(b.Value-a.Value)*length < need {
				return true
			}
		}
		return false
	}
	stride := 1
	for crowded(stride) {
		stride++
	}
	ticks = slices.Clone(ticks)
	for i := range ticks {
		if i%stride != 0 {
			ticks[i].Label = ""
		}
	}
	return ticks
}
