package external

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"

	"github.com/antbench/antbench/problems"
)

// version rises when a program that speaks the old protocol would misread the new.
const version = 1

// An opening is the first message to a program.
type opening struct {
	Protocol    int             `json:"protocol"`
	Role        string          `json:"role"`
	Seed        uint64          `json:"seed"`
	Dim         int             `json:"dim"`
	Low         vector          `json:"low"`
	High        vector          `json:"high"`
	InitLow     vector          `json:"init_low,omitempty"`
	InitHigh    vector          `json:"init_high,omitempty"`
	Evaluations int             `json:"evaluations,omitempty"`
	Options     json.RawMessage `json:"options"`
}

// openingOf keeps 53 bits of the seed, which any JSON reader holds exactly.
func (p *Program) openingOf(role string, seed uint64, bounds problems.Box) opening {
	return opening{
		Protocol: version, Role: role, Seed: seed % (1 << 53),
		Dim: len(bounds.Low), Low: bounds.Low, High: bounds.High, Options: json.RawMessage(p.Options.String()),
	}
}

// A message is any after the opening. A program's messages have one key each.
type message struct {
	Protocol  int      `json:"protocol,omitempty"`
	Points    []vector `json:"points,omitempty"`
	Values    vector   `json:"values,omitempty"`
	Remaining *int     `json:"remaining,omitempty"`
}

// Python writes these words without quotes, which is not JSON.
var notFinite = regexp.MustCompile(`"?(-?Infinity|NaN)"?`)

// parse reads a line that must be an object with just this key.
func parse[T any](line []byte, key string) (value T, err error) {
	text := line
	if bytes.ContainsAny(text, "IN") {
		text = notFinite.ReplaceAll(text, []byte(`"$1"`))
	}
	var object map[string]json.RawMessage
	if json.Unmarshal(text, &object) != nil {
		return value, fmt.Errorf("wrote %.80q, which is not a JSON object; only messages may go to standard output", line)
	}
	if len(object) != 1 || object[key] == nil || json.Unmarshal(object[key], &value) != nil {
		return value, fmt.Errorf("wrote %.80q, where a message like %s was due", line, samples[key])
	}
	return value, nil
}

var samples = map[string]string{
	"protocol": `{"protocol": 1}`,
	"points":   `{"points": [[0.5, 1.5]]}`,
	"values":   `{"values": [0.5]}`,
}

// A vector travels with every bit of its finite numbers, and the others as strings.
type vector []float64

func (v vector) MarshalJSON() ([]byte, error) {
	text := []byte{'['}
	for i, x := range v {
		if i > 0 {
			text = append(text, ',')
		}
		text = appendNumber(text, x)
	}
	return append(text, ']'), nil
}

func appendNumber(text []byte, x float64) []byte {
	switch {
	case math.IsNaN(x):
		return append(text, `"NaN"`...)
	case math.IsInf(x, 1):
		return append(text, `"Infinity"`...)
	case math.IsInf(x, -1):
		return append(text, `"-Infinity"`...)
	}
	start := len(text)
	if text = strconv.AppendFloat(text, x, 'g', -1, 64); !bytes.ContainsAny(text[start:], ".e") {
		text = append(text, ".0"...) // or it would be read as an integer
	}
	return text
}

// UnmarshalJSON may split at commas: the text is valid JSON, so any item that
// holds one starts with something that is no number.
func (v *vector) UnmarshalJSON(text []byte) error {
	if text[0] != '[' {
		return errors.New("not a list")
	}
	items := bytes.TrimSpace(text[1 : len(text)-1])
	if *v = nil; len(items) == 0 {
		return nil
	}
	for item := range bytes.SplitSeq(items, []byte{','}) {
		x, err := parseNumber(bytes.TrimSpace(item))
		if err != nil {
			return err
		}
		*v = append(*v, x)
	}
	return nil
}

func parseNumber(text []byte) (float64, error) {
	switch string(text) {
	case `"NaN"`, "null": // JavaScript writes null for all three
		return math.NaN(), nil
	case `"Infinity"`:
		return math.Inf(1), nil
	case `"-Infinity"`:
		return math.Inf(-1), nil
	}
	x, err := strconv.ParseFloat(string(text), 64)
	if errors.Is(err, strconv.ErrRange) {
		return x, nil // too large, and so infinite
	}
	return x, err
}
