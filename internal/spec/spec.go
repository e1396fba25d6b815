// Package spec reads the YAML that declares an experiment. It checks the form;
// package plan checks the meaning. docs/specs.md describes the language.
package spec

import (
	"io/fs"
	"path"
	"path/filepath"
	"reflect"
	"strconv"
	"strings"

	"github.com/antbench/antbench/internal/textfile"
)

const (
	format   = 1
	maxBytes = 1 << 20
)

// A Spec declares an experiment. Wherever a list is expected, one item may
// stand alone; and an entry that has only a name may be written as that name.
type Spec struct {
	Position
	Origin Origin

	Format       int           `yaml:"format" range:"[1, inf)"`
	Name         string        `yaml:"name"`
	Title        string        `yaml:"title"`
	Source       string        `yaml:"source"`
	Seed         *int64        `yaml:"seed"`
	Runs         int           `yaml:"runs" range:"[1, 1000000]"`
	Budget       Budget        `yaml:"budget,required"`
	Algorithms   []Algorithm   `yaml:"algorithms,required"`
	Problems     []Problem     `yaml:"problems,required"`
	Control      string        `yaml:"control"`
	Metrics      []string      `yaml:"metrics"`
	Scales       Map[[]Scale]  `yaml:"scales"`
	Published    *Published    `yaml:"published"`
	Claims       []Claim       `yaml:"claims"`
	Explanations []Explanation `yaml:"explanations"`
	Figures      []Figure      `yaml:"figures"`
	Readings     []Reading     `yaml:"readings"`
}

// A Budget limits each run by one of its two keys.
type Budget struct {
	Position
	Iterations  int `yaml:"iterations" range:"[1, 1e12]"`
	Evaluations int `yaml:"evaluations" range:"[1, 1e15]"`
}

// A Value is a parameter as written: one text, or one for each item of a list.
type Value []string

// An Algorithm is one column of the table, or with a sweep several.
type Algorithm struct {
	Position
	Name      string       `yaml:"name,required"`
	Label     string       `yaml:"label"`
	Params    Map[Value]   `yaml:"params"`
	Sweep     Map[[]Value] `yaml:"sweep"`
	Yardstick bool         `yaml:"yardstick"`
}

// A Problem is one row of the table for each dimension.
type Problem struct {
	Position
	Name   string    `yaml:"name,required"`
	Label  string    `yaml:"label"`
	Dim    []int     `yaml:"dim" range:"[1, inf)"`
	Bounds []float64 `yaml:"bounds"`
	Init   []float64 `yaml:"init"`
	Target *float64  `yaml:"target"`
}

// A Scale is a list of these: each gives some rows a number of runs, and the
// first that covers a row applies.
type Scale struct {
	Position
	Runs     int      `yaml:"runs" range:"[1, 1000000]"`
	MaxDim   int      `yaml:"max_dim" range:"[1, inf)"`
	Problems []string `yaml:"problems"`
}

// Published names the printed tables.
type Published struct {
	Position
	File      []string  `yaml:"file,required"`
	Runs      int       `yaml:"runs" range:"[1, 100000]"`
	Tolerance Tolerance `yaml:"tolerance"`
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
	Text      string `yaml:"text,required"`
	Source    string `yaml:"source"`
	Test      string `yaml:"test,required"`
	Algorithm string `yaml:"algorithm,required"`
}

// An Explanation is a hypothesis for why some cells do not match.
type Explanation struct {
	Position
	Name         string       `yaml:"name,required"`
	Text         string       `yaml:"text"`
	Algorithms   []string     `yaml:"algorithms"`
	Problems     []string     `yaml:"problems"`
	MaxDim       int          `yaml:"max_dim" range:"[1, inf)"`
	Factor       float64      `yaml:"factor" range:"(0, inf)"`
	InitialShare float64      `yaml:"initial_share" range:"(0, 1]"`
	Sweep        Map[[]Value] `yaml:"sweep"`
}

// A Figure asks for one kind of figure.
type Figure struct {
	Position
	Name       string   `yaml:"name,required"`
	Dim        []int    `yaml:"dim" range:"[1, inf)"`
	Algorithms []string `yaml:"algorithms"`
}

// A Reading records where the paper had to be interpreted.
type Reading struct {
	Position
	Basis string `yaml:"basis,required"`
	Text  string `yaml:"text,required"`
}

// An Origin is where a spec came from, and where the files that it names are.
type Origin struct {
	FS   fs.FS // nil for the operating system's files
	File string
	Text string
}

// Resolve returns the name of a file that the spec gives relative to itself.
func (o Origin) Resolve(name string) string {
	switch {
	case o.FS != nil:
		return path.Join(path.Dir(o.File), name)
	case filepath.IsAbs(name):
		return name
	}
	return filepath.Join(filepath.Dir(o.File), filepath.FromSlash(strings.ReplaceAll(name, `\`, "/")))
}

// Load reads a spec from fsys or, if that is nil, from the operating system.
func Load(fsys fs.FS, file string) (*Spec, error) {
	text, err := textfile.Read(fsys, file, maxBytes)
	if err != nil {
		return nil, err
	}
	root, err := parse(file, text)
	if err != nil {
		return nil, err
	}
	if declared := root.lookup("format"); declared != nil && declared.text != strconv.Itoa(format) {
		return nil, declared.errorf("this spec has format %.20q, and this antbench reads format %d", declared.text, format)
	}
	s := &Spec{Origin: Origin{FS: fsys, File: file, Text: text}}
	if err := decode(root, reflect.ValueOf(s).Elem(), key{name: "the spec"}); err != nil {
		return nil, err
	}
	return s, nil
}
