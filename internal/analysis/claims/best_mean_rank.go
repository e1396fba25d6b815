package claims

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/antbench/antbench/internal/analysis/cells"
	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/study"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/stats"
)

// bestMeanRank holds if an algorithm's lead in mean rank survives the noise of
// the runs. It is reversed if another's lead does, and reaches the critical difference.
var bestMeanRank = test{
	TestForm: study.TestForm{Name: "best-mean-rank", Compares: true, Check: checkContender},
	judge:    judgeBestMeanRank,
}

const (
	// survival is the share of simulated repeats in which a finding must come out again.
	survival = 1 - ranking.Alpha
	// fewestRunsToRank are needed to say how noisy a cell is.
	fewestRunsToRank = 3
)

// rankSums adds up the contenders' ranks over the rows that are wholly known.
type rankSums struct {
	observed []float64   // by contender
	repeated [][]float64 // by simulated repeat, then contender
	// open rows have a cell that is not known. Thin ones have too few runs, and
	// are ranked at random in each repeat.
	open, thin int
}

func judgeBestMeanRank(res *cells.Results, claim study.Claim) (finding, error) {
	contenders := res.ColumnsByName(res.Study.Contenders())
	if len(contenders) < 2 {
		return finding{}, nil
	}
	own, rows := slices.Index(contenders, claim.Columns[0]), rowsInTable(res, claim.Rows, contenders...)
	f := finding{rows: rows, columns: claim.Columns, rivals: slices.Delete(slices.Clone(contenders), own, own+1), all: len(rows), unit: "rows"}
	ranked, err := scoresOf(res, rows).Rank(contenders)
	if err != nil || len(ranked.Columns) < len(contenders) {
		return f, err
	}
	critical, err := ranking.CriticalDifference(len(contenders), len(rows))
	if err != nil {
		return f, err
	}
	sums := sumRanks(res, rows, contenders)
	// An open row can move any two rank sums apart by up to k − 1.
	doubt, criticalSum := float64(sums.open*(len(contenders)-1)), critical*float64(len(rows))
	f.worst, f.best = sums.verdict(own, -doubt, criticalSum), sums.verdict(own, doubt, criticalSum)
	if sums.thin > 0 {
		f.tooFewRuns = fmt.Sprintf("under %d runs in a cell do not show how noisy its rank is", fewestRunsToRank)
	}
	f.describeRanking(res, ranked, own, sums, critical)
	return f, nil
}

func (f *finding) describeRanking(res *cells.Results, ranked ranking.Ranking, own int, sums rankSums, critical float64) {
	rival := -1
	for i, rank := range ranked.MeanRanks {
		if i != own && (rival < 0 || rank < ranked.MeanRanks[rival]) {
			rival = i
		}
	}
	name, rivalName := res.Label(ranked.Columns[own]), res.Label(ranked.Columns[rival])
	ours, theirs := ranked.MeanRanks[own], ranked.MeanRanks[rival]
	known, shareFirst := f.all-sums.open, sums.shareFirst(own, 0)
	switch {
	case ours > theirs:
		f.sentence = fmt.Sprintf("%s has a better mean rank than %s", rivalName, name)
	case ours == theirs:
		f.sentence = fmt.Sprintf("%s shares the best mean rank with %s", name, rivalName)
	case shareFirst < survival && known == ranked.Rows():
		f.sentence = name + " has the best mean rank, but its lead is within the noise of the runs"
	default:
		f.sentence = name + " has the best mean rank"
	}
	f.judged = ranked.Rows()
	f.brief = fmt.Sprintf("rank %.2f; %s has %.2f", ours, rivalName, theirs)
	repeats := fmt.Sprintf("first in %.0f%% of simulated repeats", math.Floor(100*shareFirst))
	switch {
	case known == 0:
		repeats = ""
	case known < ranked.Rows():
		repeats += " of the " + format.Count(known, "row") + " with no cell in doubt"
	}
	f.numbers = format.Notes(fmt.Sprintf("mean rank %.2f, against %.2f for %s, the best of the others", ours, theirs, rivalName),
		repeats, fmt.Sprintf("the critical difference is %.2f (Nemenyi)", critical))
}

func sumRanks(res *cells.Results, rows, contenders []int) rankSums {
	table := res.Tables[0]
	sums := rankSums{observed: make([]float64, len(contenders)), repeated: make([][]float64, verdict.RoughExperiments)}
	for i := range sums.repeated {
		sums.repeated[i] = make([]float64, len(contenders))
	}
	for i, r := range rows {
		row := table.Cells[r]
		if slices.ContainsFunc(contenders, func(c int) bool { return !spanOf(row[c]).IsExact() || res.Runs[r][c].Unknown() > 0 }) {
			sums.open++
			continue
		}
		addRanks(sums.observed, func(i int) float64 { return row[contenders[i]].Score })
		if slices.ContainsFunc(contenders, func(c int) bool { return row[c].Runs < fewestRunsToRank }) {
			sums.thin++
			noise := rand.New(rand.NewPCG(uint64(i), 0))
			for _, repeat := range sums.repeated {
				addRanks(repeat, func(int) float64 { return noise.Float64() })
			}
			continue
		}
		repeats := make([][]float64, len(contenders))
		res.InParallel(len(contenders), func(i int) { repeats[i] = res.Repeats(table, r, contenders[i]) })
		for n, repeat := range sums.repeated {
			addRanks(repeat, func(i int) float64 { return repeats[i][n] })
		}
	}
	return sums
}

func addRanks(sums []float64, score func(contender int) float64) {
	scores := make([]float64, len(sums))
	for i := range scores {
		scores[i] = score(i)
	}
	ranks, _ := stats.Ranks(scores) // scores are finite
	for i, rank := range ranks {
		sums[i] += rank
	}
}

// verdict judges the claim with its lead over every rival moved by some amount.
func (s rankSums) verdict(own int, shift, critical float64) Verdict {
	holds := isFirst(s.observed, own, shift) && s.shareFirst(own, shift) >= survival
	for rival := range s.observed {
		behind := func(sums []float64) float64 { return sums[own] - shift - sums[rival] }
		if rival != own && behind(s.observed) >= critical && s.share(func(sums []float64) bool { return behind(sums) > 0 }) >= survival {
			return Reversed
		}
	}
	return verdictOf(holds, false)
}

func isFirst(sums []float64, own int, shift float64) bool {
	for rival, sum := range sums {
		if rival != own && sum <= sums[own]-shift {
			return false
		}
	}
	return true
}

func (s rankSums) shareFirst(own int, shift float64) float64 {
	return s.share(func(sums []float64) bool { return isFirst(sums, own, shift) })
}

// share returns the share of the repeats in which something is true.
func (s rankSums) share(is func(sums []float64) bool) float64 {
	n := 0
	for _, sums := range s.repeated {
		if is(sums) {
			n++
		}
	}
	return float64(n) / float64(len(s.repeated))
}
