package metric

// The metrics of a column over all rows, among all contenders or against the
// control alone.
const (
	Wins          = "wins"
	Losses        = "losses"
	Ties          = "ties"
	MeanRank      = "avg_rank"
	P             = "p"
	HolmThreshold = "holm_threshold"
	Significant   = "significant"
)

// Summaries lists the metrics over all rows.
func Summaries(pairwise bool) []string {
	if pairwise {
		return []string{Wins, Losses, Ties, MeanRank, P, HolmThreshold, Significant}
	}
	return []string{Wins, MeanRank}
}
