package cells

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"slices"
	"sync"

	"github.com/antbench/antbench/internal/analysis/verdict"
	"github.com/antbench/antbench/internal/experiment/metric"
	"github.com/antbench/antbench/internal/experiment/study"
)

// A Series works out the tables of many studies that have cells in common, such as
// the readings of one experiment. Forecasts take most of that time, so it makes
// each only once, and none for a cell without a printed value.
type Series struct {
	Stored  Source
	Workers int
	// ValuesOnly makes no forecast at all, which leaves every printed value undecided.
	ValuesOnly bool

	forecasts sync.Map // from a forecastKey to a verdict.Forecast
}

// Tables is [New] for one study of the series.
func (s *Series) Tables(of *study.Study) (*Results, error) {
	return newResults(of, s.Stored, s.Workers, s)
}

// A forecastKey is all that decides a forecast.
type forecastKey struct {
	metric                 string
	maximize               bool
	sample                 [sha256.Size]byte
	experiments, paperRuns int
	seed                   uint64
}

func digestOf(s metric.Sample) [sha256.Size]byte {
	text := fmt.Append(nil, len(s.Values), s.Binary, ";")
	for _, value := range slices.Concat(s.Values, s.Missed) {
		text = binary.LittleEndian.AppendUint64(text, math.Float64bits(value))
	}
	for _, limit := range []*float64{s.Bound, s.Start} {
		if text = append(text, ';'); limit != nil {
			text = fmt.Append(text, *limit)
		}
	}
	return sha256.Sum256(text)
}

func (s *Series) forecast(key forecastKey, simulate func() verdict.Forecast) verdict.Forecast {
	if known, ok := s.forecasts.Load(key); ok {
		return known.(verdict.Forecast)
	}
	forecast := simulate()
	s.forecasts.Store(key, forecast)
	return forecast
}
