package report

import (
	"errors"
	"fmt"
	"strings"

	"github.com/antbench/antbench/internal/output/format"
	"github.com/antbench/antbench/internal/run/record"
)

// Checked is how some experiments compare with the record.
type Checked struct {
	Papers []record.Paper // all that are recorded
	Check  *record.Check
	// Unlike names the experiments whose record is of another spec, seed, reading or revision.
	Unlike []string
}

// Sentence counts the runs that were compared. It is empty if no experiment has a record.
func (c Checked) Sentence() string {
	counts := c.Check.Count()
	say := func(likeness record.Likeness, one, many string) string {
		switch counts[likeness] {
		case 0:
			return ""
		case 1:
			return "1 run " + one
		}
		return format.Grouped(counts[likeness]) + " runs " + many
	}
	return format.Sentences(
		say(record.Different, "made here differs from the record.", "made here differ from the record."),
		say(record.Identical, "made here is identical to the record.", "made here are identical to the record."),
		say(record.NotCompared, "is not compared: the record lacks it.", "are not compared: the record lacks them."))
}

// UnlikeSentence says which experiments get no recorded verdict, or is empty.
func (c Checked) UnlikeSentence() string {
	if len(c.Unlike) == 0 {
		return ""
	}
	return "No recorded verdict for " + firstAndCount(c.Unlike) + ": the record is of another spec, seed, reading, revision or data."
}

// firstAndCount shortens a list that is not empty, as in "iris and 2 more".
func firstAndCount(names []string) string {
	if len(names) == 1 {
		return names[0]
	}
	return fmt.Sprintf("%s and %d more", names[0], len(names)-1)
}

func (c Checked) firstDifferences() []string {
	const most = 5
	all := c.Check.Differences
	if len(all) <= most {
		return all
	}
	return append(all[:most:most], fmt.Sprintf("and %s more", format.Grouped(len(all)-most)))
}

// Err names the runs that differ from the record, if any do.
func (c Checked) Err() error {
	if len(c.Check.Differences) == 0 {
		return nil
	}
	return errors.New("not as in the record:\n  " + strings.Join(c.firstDifferences(), "\n  "))
}
