package compare

import (
	"encoding/json"
	"io"
	"math"

	"github.com/antbench/antbench/internal/analysis/ranking"
	"github.com/antbench/antbench/internal/input/scores"
	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/stats"
)

// portableDigits are those of a special function that no processor changes.
const portableDigits = 12

// A record is the JSON form of a result. Scripts rely on its names. A number
// that is undefined is null.
type record struct {
	Read               readingRecord      `json:"read"`
	Algorithms         []string           `json:"algorithms"`
	Problems           int                `json:"problems"`
	RankedProblems     int                `json:"ranked_problems"`
	Metric             string             `json:"metric,omitempty"`
	Control            string             `json:"control,omitempty"`
	Maximize           bool               `json:"maximize"`
	Tolerance          float64            `json:"tolerance,omitempty"`
	Alpha              float64            `json:"alpha"`
	Pairs              []pairRecord       `json:"pairs"`
	MeanRanks          map[string]float64 `json:"mean_ranks"`
	Friedman           testRecord         `json:"friedman"`
	ImanDavenport      testRecord         `json:"iman_davenport"`
	CriticalDifference *float64           `json:"critical_difference"`
	Methods            string             `json:"methods"`
	Warnings           []scores.Warning   `json:"warnings"`
}

type pairRecord struct {
	Algorithm      string  `json:"algorithm"`
	Control        string  `json:"control"`
	Wins           int     `json:"wins"`
	Losses         int     `json:"losses"`
	Ties           int     `json:"ties"`
	RanksWon       float64 `json:"ranks_won"`
	RanksLost      float64 `json:"ranks_lost"`
	Method         string  `json:"method"`
	P              float64 `json:"p"`
	PHolm          float64 `json:"p_holm"`
	Verdict        string  `json:"verdict"`
	RankBiserial   float64 `json:"rank_biserial"`
	WinShare       float64 `json:"win_share"`
	NemenyiDiffers bool    `json:"nemenyi_differs"`
}

type testRecord struct {
	Statistic *float64 `json:"statistic"`
	P         *float64 `json:"p"`
}

func (r *Result) writeJSON(w io.Writer) error {
	out := record{
		Read:       r.readingRecord(),
		Algorithms: r.rankedNames(), Problems: len(r.table.Problems), RankedProblems: r.ranking.Rows(),
		Metric: r.table.Metric, Control: r.Control, Maximize: r.Maximize, Tolerance: r.Tolerance, Alpha: ranking.Alpha,
		Pairs: r.pairRecords(), MeanRanks: map[string]float64{},
		Methods: r.methods(), Warnings: r.allWarnings(),
	}
	for _, column := range r.order {
		out.MeanRanks[r.name(column)] = r.rank(column)
	}
	if o := r.omnibus; o != nil {
		out.Friedman = newTestRecord(o.Friedman.Statistic, o.Friedman.P)
		out.ImanDavenport = newTestRecord(o.Friedman.ImanDavenportF, o.Friedman.ImanDavenportP)
		out.CriticalDifference = new(format.Rounded(o.CriticalDifference, portableDigits))
	}
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(out)
}

func newTestRecord(statistic, p float64) testRecord {
	if math.IsNaN(statistic) || math.IsInf(statistic, 0) {
		return testRecord{}
	}
	return testRecord{&statistic, new(format.Rounded(p, portableDigits))}
}

func (r *Result) pairRecords() []pairRecord {
	records := make([]pairRecord, len(r.pairs))
	approximate := r.uses(stats.Normal) // Holm's adjustment can carry one test's p-value to another
	for i, p := range r.pairs {
		if approximate {
			p.Test.P, p.PHolm = format.Rounded(p.Test.P, portableDigits), format.Rounded(p.PHolm, portableDigits)
		}
		records[i] = pairRecord{
			Algorithm: r.name(p.Column), Control: r.name(p.Control),
			Wins: p.Wins, Losses: p.Losses, Ties: p.Ties,
			RanksWon: p.Test.WMinus, RanksLost: p.Test.WPlus,
			Method: p.Test.Method.String(), P: p.Test.P, PHolm: p.PHolm, Verdict: p.verdict,
			RankBiserial: p.RankBiserial(), WinShare: p.WinShare(), NemenyiDiffers: r.nemenyiSeparates(p),
		}
	}
	return records
}
