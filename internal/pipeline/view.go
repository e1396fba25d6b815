package pipeline

import (
	"fmt"

	"github.com/antbench/antbench/internal/experiment/plan"
	"github.com/antbench/antbench/internal/experiment/study"
)

// A View chooses among the readings that a store holds. The zero View shows them as they were run.
type View struct {
	Readings string   // lead, each or all
	Lead     []string // options, such as width=wide
}

func (v View) of(stored []*study.Study) ([]*study.Study, error) {
	if err := plan.CheckChoices(v.Lead, stored); err != nil {
		return nil, err
	}
	viewed := make([]*study.Study, len(stored))
	for i, s := range stored {
		led, err := s.LedBy(v.Lead)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", s.Name, err)
		}
		switch viewed[i] = led; v.Readings {
		case plan.LeadReading:
			viewed[i] = led.Near(0)
		case plan.EachReading:
			viewed[i] = led.Near(1)
		}
	}
	return viewed, nil
}
