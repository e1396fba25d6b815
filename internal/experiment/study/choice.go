package study

import (
	"fmt"
	"slices"
	"strings"

	"github.com/antbench/antbench/internal/output/suggest"
)

// A Choice is something that a paper leaves open.
type Choice struct {
	Name    string   `json:"name"`
	Text    string   `json:"text,omitempty"`
	Options []Option `json:"options"`
	// Guessed says that the paper may have meant none of the options.
	Guessed bool `json:"guessed,omitempty"`
	// A guess changes all rows and columns but those that it spares.
	SparedRows    []int `json:"spared_rows,omitempty"`
	SparedColumns []int `json:"spared_columns,omitempty"`
	// Part is nil, or all that runs under the options other than the lead's.
	Part Part `json:"part,omitempty"`
}

// SetsSeed reports whether the choice is one of seeds.
func (c Choice) SetsSeed() bool {
	return slices.ContainsFunc(c.Options, func(o Option) bool { return o.SetsSeed })
}

// OptionNames lists the names of the options.
func (c Choice) OptionNames() []string {
	names := make([]string, len(c.Options))
	for i, o := range c.Options {
		names[i] = o.Name
	}
	return names
}

// An Option is one way to settle a choice.
type Option struct {
	Name      string `json:"name"`
	Text      string `json:"text,omitempty"`
	AsWritten bool   `json:"as_written,omitempty"` // it follows the paper's text
	SetsSeed  bool   `json:"sets_seed,omitempty"`
}

// A Part holds the most runs that each cell may have, by row and then column.
// A nil part is the whole table.
type Part [][]int

// Limit returns those of a cell's runs that lie in the part. The part's size is then its full size.
func (p Part) Limit(r, c int, cell Cell) Cell {
	switch {
	case p == nil || cell.Runs == 0:
	case p[r][c] == 0:
		return Cell{Skipped: "outside the part on which this reading is compared"}
	default:
		cell.Runs, cell.FullRuns = min(cell.Runs, p[r][c]), min(cell.FullRuns, p[r][c])
	}
	return cell
}

// Covers reports whether the part has all the runs of another.
func (p Part) Covers(other Part) bool {
	for r := range p {
		for c, runs := range p[r] {
			if other == nil || runs < other[r][c] {
				return false
			}
		}
	}
	return true
}

// Choices are all that a paper leaves open.
type Choices []Choice

// A Reading takes one option of each choice, by its index.
type Reading []int

// Differences returns the choices in which two readings differ.
func (r Reading) Differences(other Reading) []int {
	var choices []int
	for i := range r {
		if r[i] != other[i] {
			choices = append(choices, i)
		}
	}
	return choices
}

// With returns the reading with another option of one choice.
func (r Reading) With(choice, option int) Reading {
	changed := slices.Clone(r)
	changed[choice] = option
	return changed
}

// Names lists the names of the choices.
func (cs Choices) Names() []string {
	names := make([]string, len(cs))
	for i, c := range cs {
		names[i] = c.Name
	}
	return names
}

// Guesses names the guessed choices that change any of some rows or columns.
func (cs Choices) Guesses(rows, columns []int) []string {
	within := func(some, all []int) bool {
		return !slices.ContainsFunc(some, func(i int) bool { return !slices.Contains(all, i) })
	}
	var names []string
	for _, c := range cs {
		if c.Guessed && (!within(rows, c.SparedRows) || !within(columns, c.SparedColumns)) {
			names = append(names, c.Name)
		}
	}
	return names
}

// Format writes a reading as "width=wide archive=small".
func (cs Choices) Format(r Reading) string {
	words := make([]string, len(cs))
	for i := range cs {
		words[i] = cs[i].Format(r[i])
	}
	return strings.Join(words, " ")
}

// Format writes an option as "width=wide".
func (c Choice) Format(option int) string { return c.Name + "=" + c.Options[option].Name }

// Take returns a reading with the options that some words such as "width=wide"
// name. Words about other studies' choices are ignored.
func (cs Choices) Take(r Reading, words []string) (Reading, error) {
	for _, word := range words {
		name, optionName, _ := strings.Cut(word, "=")
		i := slices.Index(cs.Names(), name)
		if i < 0 {
			continue
		}
		known := cs[i].OptionNames()
		if !slices.Contains(known, optionName) {
			return nil, fmt.Errorf("--reading %s: %w", name, suggest.Unknown("option", optionName, known))
		}
		r = r.With(i, slices.Index(known, optionName))
	}
	return r, nil
}

// AsWritten returns the reading that takes every option marked as written, and
// otherwise the lead's. It is nil if no option is marked.
func (cs Choices) AsWritten(lead Reading) Reading {
	reading, marked := lead, false
	for i, c := range cs {
		if option := slices.IndexFunc(c.Options, func(o Option) bool { return o.AsWritten }); option >= 0 {
			reading, marked = reading.With(i, option), true
		}
	}
	if !marked {
		return nil
	}
	return reading
}

// PartFor returns the part that a reading is limited to: its own, or else what
// the parts of some choices have in common.
func (cs Choices) PartFor(own Part, choices []int) Part {
	if own != nil {
		return own
	}
	var common Part
	for _, i := range choices {
		for r, row := range cs[i].Part {
			if r == len(common) {
				common = append(common, slices.Clone(row))
			}
			for c, runs := range row {
				common[r][c] = min(common[r][c], runs)
			}
		}
	}
	return common
}
