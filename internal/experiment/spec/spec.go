// Package spec reads the YAML that declares an experiment. It checks the form;
// package plan checks the meaning. docs/specs.md describes the language.
package spec

import (
	"reflect"
	"regexp"
)

// A Spec declares an experiment. Wherever a list is expected, one item may
// stand alone; and an entry that has only a name may be written as that name.
type Spec struct {
	Position
	Origin Origin
	// Protocol is nil unless the spec names one. Its keys have been filled in.
	Protocol *Protocol

	Format        int           `yaml:"format" range:"[1, inf)"`
	Name          string        `yaml:"name"`
	Title         string        `yaml:"title"`
	Source        string        `yaml:"source"`
	Caveat        string        `yaml:"caveat"`
	ProtocolName  string        `yaml:"protocol"`
	OnlyWhenNamed bool          `yaml:"only_when_named"`
	Seed          *int64        `yaml:"seed"`
	Runs          int           `yaml:"runs" range:"[1, 1000000]"`
	Budget        *Budget       `yaml:"budget"`
	TargetError   *float64      `yaml:"target_error" range:"[0, inf)"`
	StopAtTarget  bool          `yaml:"stop_at_target"`
	Checkpoints   *Checkpoints  `yaml:"checkpoints"`
	Algorithms    []Algorithm   `yaml:"algorithms,required"`
	Problems      []Problem     `yaml:"problems"`
	Means         []Mean        `yaml:"means"`
	Control       string        `yaml:"control"`
	Metrics       []Metric      `yaml:"metrics"`
	Spread        string        `yaml:"spread"`
	Scales        Map[[]Scale]  `yaml:"scales"`
	Published     *Published    `yaml:"published"`
	Choices       []Choice      `yaml:"choices"`
	Combinations  []Combination `yaml:"combinations"`
	Claims        []Claim       `yaml:"claims"`
	Explanations  []Explanation `yaml:"explanations"`
	Figures       []Figure      `yaml:"figures"`
	Notes         []Note        `yaml:"readings"`
}

// A Budget limits each run by one of its keys.
type Budget struct {
	Position
	Iterations  int `yaml:"iterations" range:"[1, 1e12]"`
	Evaluations int `yaml:"evaluations" range:"[1, 1e15]"`
	// EvaluationsPerDim is multiplied by the number of a problem's variables.
	EvaluationsPerDim int `yaml:"evaluations_per_dim" range:"[1, 1e9]"`
	// EvaluationsAtDim gives each dimension its own number.
	EvaluationsAtDim Map[int] `yaml:"evaluations_at_dim"`
}

// Checkpoints are the shares of its budget after which a run's best value is kept exactly.
type Checkpoints struct {
	Position
	Shares []float64 `yaml:"shares" range:"(0, 1]"`
	// PowersOfDim give shares too: the dimension raised to each.
	PowersOfDim []float64 `yaml:"powers_of_dim" range:"[-100, 0]"`
}

// Ranges are a pair of numbers for each variable. One pair for all variables
// reads as two lists of one number.
type Ranges [][]float64

// A Value is a parameter as written: one text, or one for each item of a list.
type Value []string

// Params are the parameters of an algorithm or a problem. A mapping under "options"
// is read as keys such as options.step, which is how a sweep names them.
type Params Map[Value]

// OptionPrefix starts the name of a program's own parameter.
const OptionPrefix = "options."

var numbers = regexp.MustCompile(`^\d+(-\d+)?$`)

func (p *Params) decode(n *node, k key) error {
	flat := *n
	flat.children = nil
	for _, child := range n.children {
		// Inside braces, YAML takes each further part of a list such as 1-5,101-110 for a key.
		if last := len(flat.children) - 1; child.kind == null && last >= 0 && flat.children[last].key == "instance" && numbers.MatchString(child.key) {
			list := *flat.children[last]
			list.text += "," + child.key
			flat.children[last] = &list
			continue
		}
		if child.key != "options" || child.kind != mapping {
			flat.children = append(flat.children, child)
			continue
		}
		for _, nested := range child.children {
			option := *nested
			if option.key = OptionPrefix + nested.key; n.lookup(option.key) != nil {
				return option.errorf("%s is given twice", option.key)
			}
			flat.children = append(flat.children, &option)
		}
	}
	return (*Map[Value])(p).decode(&flat, k)
}

// An Algorithm is one column of the table, or with a sweep several.
type Algorithm struct {
	Position
	Name            string       `yaml:"name,required"`
	Label           string       `yaml:"label"`
	Params          Params       `yaml:"params"`
	Sweep           Map[[]Value] `yaml:"sweep"`
	ParamsByProblem Map[Params]  `yaml:"params_by_problem"`
	Yardstick       bool         `yaml:"yardstick"`

	// OptionParams holds those that options have set. They override all others.
	OptionParams Params
}

// A Problem is one row of the table for each dimension.
type Problem struct {
	Position
	Name        string   `yaml:"name,required"`
	Label       string   `yaml:"label"`
	Dim         []int    `yaml:"dim" range:"[1, inf)"`
	Bounds      Ranges   `yaml:"bounds"`
	Init        Ranges   `yaml:"init"`
	Target      *float64 `yaml:"target"`
	TargetError *float64 `yaml:"target_error" range:"[0, inf)"`
	Budget      *Budget  `yaml:"budget"`
	StandsInFor string   `yaml:"stands_in_for"`
	// Params are the problem's own. They may also stand beside the keys above.
	Params Params `yaml:"params,open"`

	// PrintedDim holds, under a reading, the dims that the entry had before any option changed it.
	PrintedDim []int
	// Suite is the label of the entry that this function came from, once the planner has expanded a suite.
	Suite string
}

// File returns the data file that the problem names, if any.
func (p Problem) File() string {
	for _, param := range p.Params {
		if param.Name == "file" && len(param.Value) == 1 {
			return param.Value[0]
		}
	}
	return ""
}

// ProblemKeys lists the keys of a problem that are not its parameters.
func ProblemKeys() []string { return namesOf(keysOf(reflect.TypeFor[Problem]())) }

// A Metric is a number that each cell shows.
type Metric struct {
	Position
	Name   string `yaml:"name,required"`
	Better string `yaml:"better"` // lower or higher
}

// A Mean is a further row: the mean of some problems' rows.
type Mean struct {
	Position
	Name     string   `yaml:"name,required"`
	Problems []string `yaml:"problems"`
}

// A Scale is a list of these: each gives some cells a number of runs, and the
// first that covers a cell applies.
type Scale struct {
	Position
	Runs       int      `yaml:"runs" range:"[1, 1000000]"`
	MaxDim     int      `yaml:"max_dim" range:"[1, inf)"`
	Problems   []string `yaml:"problems"`
	First      int      `yaml:"first" range:"[1, inf)"`
	Algorithms []string `yaml:"algorithms"`
	Every      int      `yaml:"every" range:"[1, inf)"`
}

// Published says that the spec replays a paper, and names its printed tables if it has any.
type Published struct {
	Position
	File      []string      `yaml:"file"`
	Runs      int           `yaml:"runs" range:"[1, 100000]"`
	Decimals  int           `yaml:"decimals" range:"[1, 300]"`
	Tolerance Tolerance     `yaml:"tolerance"`
	Calibrate []Calibration `yaml:"calibrate"`

	// Relabel holds, under a reading, what its options say of the printed rows.
	Relabel Map[string]
}

// A Tolerance overrides how near a value must be to count as close.
type Tolerance struct {
	Position
	Relative *float64 `yaml:"relative" range:"[0, inf)"`
	Absolute *float64 `yaml:"absolute" range:"[0, inf)"`
	Solved   *float64 `yaml:"solved" range:"[0, inf)"`
}

// A Claim is a conclusion and the test that decides it.
type Claim struct {
	Position
	Text      string   `yaml:"text,required"`
	Source    string   `yaml:"source"`
	Test      string   `yaml:"test,required"`
	Algorithm []string `yaml:"algorithm,required"`
	Rivals    []string `yaml:"rivals"`
	Problems  []string `yaml:"problems"`
	Metric    string   `yaml:"metric"`
	Value     *float64 `yaml:"value"`
	Share     float64  `yaml:"share" range:"(0, 1]"`
	Ours      bool     `yaml:"ours"`
	Guessed   string   `yaml:"guessed"`
}

// An Explanation is a guess at why some cells do not match.
type Explanation struct {
	Position
	Name         string       `yaml:"name,required"`
	Text         string       `yaml:"text"`
	Algorithms   []string     `yaml:"algorithms"`
	Problems     []string     `yaml:"problems"`
	MaxDim       int          `yaml:"max_dim" range:"[1, inf)"`
	Dim          []int        `yaml:"dim" range:"[1, inf)"`
	Part         []Scale      `yaml:"part"`
	Factor       float64      `yaml:"factor" range:"(0, inf)"`
	InitialShare float64      `yaml:"initial_share" range:"(0, 1]"`
	Sweep        Map[[]Value] `yaml:"sweep"`
	Relabel      Map[string]  `yaml:"relabel"`
}

// A Figure asks for one kind of figure.
type Figure struct {
	Position
	Name       string    `yaml:"name,required"`
	Dim        []int     `yaml:"dim" range:"[1, inf)"`
	Algorithms []string  `yaml:"algorithms"`
	Problems   []string  `yaml:"problems"`
	Title      string    `yaml:"title"`
	Metric     string    `yaml:"metric"`
	Series     string    `yaml:"series"`
	Points     bool      `yaml:"points"`
	Separate   bool      `yaml:"separate"`
	At         []float64 `yaml:"at"`
}

// A Note records where the paper had to be interpreted.
type Note struct {
	Position
	Basis string `yaml:"basis,required"`
	Text  string `yaml:"text,required"`
}
