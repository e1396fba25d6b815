package audit

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/result"
)

type known struct {
	worst, negligible float64
	whole             bool
	grid              []float64
}

func (k known) facts(rows int) Facts {
	p := Problem{Whole: k.whole, Negligible: k.negligible}
	return Facts{slices.Repeat([]Problem{p}, rows), func(_, _ int) []float64 { return k.grid }}
}

func printed(text string) study.Printed {
	value, err := strconv.ParseFloat(text, 64)
	mantissa, exponent, _ := strings.Cut(text, "e")
	_, decimals, _ := strings.Cut(mantissa, ".")
	power, _ := strconv.Atoi(exponent)
	return study.Printed{Text: text, Legible: err == nil, Value: value, Unit: math.Pow10(power - len(decimals))}
}

func newStudy(rows, columns, runs int) *study.Study {
	return &study.Study{
		Rows:      slices.Repeat([]study.Row{{Optimum: new(0.0)}}, rows),
		Columns:   make([]study.Column, columns),
		Metrics:   []string{metric.MeanBest},
		Published: study.Published{Runs: runs},
	}
}

func addCell(s *study.Study, r, c int, name, text string) {
	s.Published.Cells = append(s.Published.Cells, study.PrintedCell{Row: r, Column: c, Metric: name, Printed: printed(text)})
}

func addSummary(s *study.Study, c int, pairwise bool, name, text string) {
	s.Published.Summaries = append(s.Published.Summaries, study.PrintedSummary{Column: c, Pairwise: pairwise, Metric: name, Printed: printed(text)})
}

func flagged(t *testing.T, s *study.Study, k known) string {
	t.Helper()
	if k.worst != 0 {
		for r := range s.Rows {
			s.Rows[r].Worst = &k.worst
		}
	}
	flags, err := Check(s, k.facts(len(s.Rows)))
	if err != nil {
		t.Fatal(err)
	}
	var all []string
	for _, f := range flags {
		_, reason, _ := strings.Cut(f.Reason, " is printed as "+f.Text+", but ")
		reason, _, assumes := strings.Cut(reason, ", assuming ")
		if !assumes {
			t.Errorf("%q names no assumption", f.Reason)
		}
		all = append(all, f.Metric+": "+reason)
	}
	return strings.Join(all, "\n")
}

func TestCellsWorkedByHand(t *testing.T) {
	for _, c := range []struct {
		numbers string
		facts   known
		want    string
	}{
		{"mean_best=40.0", known{worst: 40}, ""},
		{"mean_best=40.1", known{worst: 40}, "mean_best: it must be at most 40"},
		{"mean_best=-0.1", known{}, "mean_best: it must be at least 0"},
		{"accuracy=100.02", known{}, "accuracy: it must be at most 100"},
		{"successes_of_10=11", known{}, "successes_of_10: it must be at most 10"},
		{"std_dev=-0.5", known{}, "std_dev: it must be at least 0"},
		{"mean_best=1.00 best=2.00", known{}, "runs make it at least 1.995"},
		{"mean_best=3.000 best=2.000 relative_error=0.50", known{}, ""},
		{"mean_best=3.000 best=2.000 relative_error=0.33", known{}, "relative_error: the printed mean and best make it at least 0.499"},
		// Nine runs of 0 and one of 10 have the mean 1, and the deviation 3 or √10.
		{"mean_best=1.000000 std_dev=3.162", known{}, ""},
		{"mean_best=1.000000 std_dev=3.170", known{}, "the range of the values makes it at most 3.1623"},
		{"mean_best=1.000000 variance=10.2", known{}, "it at most 10"},
		{"mean_best=1.000000 std_dev=1.10", known{worst: 2}, "it at most 1.0541"},
		{"mean_best=9.000000 best=0.000000 std_dev=3.00", known{}, ""},
		{"mean_best=9.000000 best=0.000000 std_dev=2.90", known{}, "runs make it at least 3"},
		{"mean_best=2.000000 std_dev=1.90", known{grid: []float64{0, 1, 6}}, "grid make it at least 2"},
		{"mean_best=1.000000 std_dev=0.00", known{grid: []float64{0, 1, 6}}, ""},
		{"best=5.00 worst=1.00", known{}, "worst: the printed best and worst runs make it at least 4.995"},
		{"best=5.00 median_best=1.00", known{}, "at least 4.995"},
		{"std_dev=2.00 variance=9.00", known{}, "the printed deviation makes it at most 4.0401"},
		{"best=1.000000 worst=2.000000 std_dev=9.00", known{}, "runs make it at most 0.52705"},
		{"mean_error=7.31 best_error=1.99 worst_error=4.97", known{}, "mean_error: the printed best and worst runs make it at most 4.98"},
		{"mean_error=1.000000 std_dev=3.170", known{}, "it at most 3.1623"},
		{"best_error=-0.10", known{}, "best_error: it must be at least 0"},
		// The rounding of doubles.
		{"mean_best=-4.44e-16 std_dev=0.00e-99", known{}, ""},
		{"mean_best=2.96e-17 std_dev=1.20e-15", known{}, ""},
		{"mean_best=-1.00e-9", known{}, "it must be at least 0"},
		{"mean_best=-1.00e-30", known{}, "it must be at least 0"},
		{"mean_best=1.00000e-30 std_dev=1.00e-20", known{}, "it at most 3.1623e-30"},
		{"mean_best=1.00e-200 std_dev=2.00e-200", known{}, ""},
		{"mean_best=1.00000e-200 std_dev=4.00e-200", known{}, "it at most 3.1623e-200"},
		{"mean_best=1.00e-200 worst=9.00e-200 std_dev=0.00e-300", known{}, ""},
		// Other habits of print.
		{"mean_error=0.00e-99 std_dev=2.00e-9", known{negligible: 1e-8}, ""},
		{"best=12300 worst=12300 std_dev=21.0", known{}, ""},
		{"best=12301 worst=12301 std_dev=21.0", known{}, "it at most 0.79057"},
		// Whole values: eight runs of 1 and two of 0 have the mean 0.8, and the deviation 0.4 or 0.4216.
		{"mean_best=0.800 std_dev=0.400 median_best=1.000", known{whole: true}, ""},
		{"mean_best=0.800 std_dev=0.422 median_best=0.500", known{whole: true}, ""},
		{"mean_best=0.800 std_dev=0.600", known{whole: true}, ""},
		{"mean_best=0.800 std_dev=0.510", known{whole: true}, "std_dev: no whole values with a mean near 0.800 have that spread"},
		{"mean_best=0.800 std_dev=0.010", known{whole: true}, "have that spread"},
		{"mean_best=0.817 std_dev=0.400", known{whole: true}, "mean_best: no whole values have that mean"},
		{"median_best=0.250", known{whole: true}, "have that median"},
		{"best=0.500", known{whole: true}, "has only whole values"},
		{"mean_best=lost std_dev=99.0", known{}, ""},
	} {
		s := newStudy(1, 1, 10)
		for number := range strings.FieldsSeq(c.numbers) {
			name, text, _ := strings.Cut(number, "=")
			addCell(s, 0, 0, name, text)
		}
		if got := flagged(t, s, c.facts); !strings.HasSuffix(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", c.numbers, got, c.want)
		}
	}
}

func TestSummariesWorkedByHand(t *testing.T) {
	for _, c := range []struct {
		numbers  string
		pairwise bool
		want     string
	}{
		{"wins=10", true, ""},
		{"wins=11", true, ""},
		{"wins=9", true, "at least 10"},
		{"wins=12", false, "at most 11"},
		{"losses=3", true, "at most 2"},
		{"ties=2", true, "at most 1"},
		{"avg_rank=1.17", false, ""},
		{"avg_rank=1.20", false, "at most 1.1667"},
		{"wins=10 losses=2 avg_rank=1.083", true, "the printed wins and losses make it at least 1.1667"},
		{"p=0.01", true, ""},
		{"p=0.90", true, "a signed-rank test"},
		{"p=0.000001", true, "a signed-rank test"},
		{"p=0.030 holm_threshold=0.025 significant=1", true, "above the printed threshold"},
	} {
		// Column 1 wins ten rows and loses one, and the last is lost.
		s := newStudy(12, 2, 10)
		for r, text := range strings.Fields("1.0 2.0 3.0 4.0 5.0 6.0 7.0 8.0 9.0 10.0 21.0 lost") {
			addCell(s, r, 0, metric.MeanBest, "20.0")
			addCell(s, r, 1, metric.MeanBest, text)
		}
		for number := range strings.FieldsSeq(c.numbers) {
			name, text, _ := strings.Cut(number, "=")
			addSummary(s, 1, c.pairwise, name, text)
		}
		if got := flagged(t, s, known{}); !strings.Contains(got, c.want) || c.want == "" && got != "" {
			t.Errorf("%s: got %q, want %q", c.numbers, got, c.want)
		}
		s.Published.Partial = true
		if got := flagged(t, s, known{}); got != "" {
			t.Errorf("%s, with rows left out: got %q", c.numbers, got)
		}
	}
}

// honestTable prints true runs from a grid, rounded, with some numbers lost.
func honestTable(t *testing.T, rng *rand.Rand, grid []float64) *study.Study {
	s := newStudy(2+rng.IntN(60), 2+rng.IntN(3), 2+rng.IntN(8))
	s.PopulationSpread = rng.IntN(2) == 0
	decimals, lost := rng.IntN(4), rng.Float64()*rng.Float64()
	asPrinted := func(x float64) string {
		if rng.Float64() < lost {
			return "lost"
		}
		return strconv.FormatFloat(x, 'f', decimals, 64)
	}
	table := result.Table{Columns: make([]result.Column, len(s.Columns)), Rows: make([]result.Row, len(s.Rows))}
	for r, row := range s.Rows {
		for c := range s.Columns {
			runs := make([]float64, s.Published.Runs)
			for i := range runs {
				runs[i] = grid[rng.IntN(len(grid)-c)]
			}
			for _, name := range []string{metric.MeanBest, metric.Best, metric.Worst, metric.StdDev, metric.Variance, metric.RelativeError} {
				m, _ := metric.Named(name, s)
				if addCell(s, r, c, name, asPrinted(m.Reduce(row)(runs))); name == metric.MeanBest {
					table.Rows[r].Cells = append(table.Rows[r].Cells, result.Cell{Value: m.Reduce(row)(runs)})
				}
			}
		}
	}
	pairs, err := ranking.Against(table, 0, s.Contenders()[1:])
	ranking, rankErr := ranking.Rank(table, s.Contenders())
	if err != nil || rankErr != nil {
		t.Fatal(err, rankErr)
	}
	for c, rank := range ranking.MeanRanks {
		addSummary(s, c, false, metric.Wins, strconv.Itoa(ranking.Wins[c]))
		addSummary(s, c, false, metric.MeanRank, asPrinted(rank))
	}
	for _, p := range pairs {
		for name, value := range map[string]any{metric.Wins: p.Wins, metric.Losses: p.Losses, metric.Ties: p.Ties, metric.MeanRank: asPrinted(p.MeanRank())} {
			addSummary(s, p.Column, true, name, fmt.Sprint(value))
		}
		addSummary(s, p.Column, true, metric.P, strconv.FormatFloat(p.Test.P, 'f', 9, 64))
	}
	return s
}

func TestAnHonestTableIsNeverFlagged(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	for trial := range 300 {
		facts := []known{{worst: 40, grid: []float64{0.5, 0.75, 3, 3.01, 9, 40}}, {whole: true, grid: []float64{0, 1, 2, 4, 5, 30}}}[trial%2]
		if got := flagged(t, honestTable(t, rng, facts.grid), facts); got != "" {
			t.Fatalf("table %d: %s", trial, got)
		}
	}
}

func TestValuesAreToldFromErrors(t *testing.T) {
	for _, c := range []struct {
		numbers string // each is optimum:mean, or optimum:mean:deviation
		want    Quantity
	}{
		{"300:0.00 400:4.81 800:9.35", Errors},
		{"100:9.1e+8 500:530.0 600:81.0 2100:900.0", Errors},
		{"500:501.2 700:655.0 800:812.0", Values},
		{"500:50.12 600:601.0 700:720.0 800:812.0 900:900.0", Values},
		{"0:5.0 -12569:7.9e-11", Errors},
		{"0:5.0 -12569:-6123.1", Values},
		{"0:5.0:99.0", Values},
		{"100:5000.0:10.0", Values},
		{"100:150.0:400.0", ""},
		{"500:480.0", ""},
		{"500:501.2 600:-3.0 700:-9.0", Values}, // a negative number is no error
		{"500:501.2 700:15.0", ""},
	} {
		rows := strings.Fields(c.numbers)
		s := newStudy(len(rows), 1, 10)
		var bare []int
		for r, row := range rows {
			texts := append(strings.Split(row, ":"), "lost")
			s.Rows[r].Optimum, bare = new(printed(texts[0]).Value), append(bare, len(s.Published.Cells))
			addCell(s, r, 0, metric.MeanBest, texts[1])
			addCell(s, r, 0, metric.StdDev, texts[2])
		}
		if got, why := Tell(s, bare, known{}.facts(len(rows))); got != c.want {
			t.Errorf("%s: got %q (%s), want %q", c.numbers, got, why, c.want)
		}
	}
}
