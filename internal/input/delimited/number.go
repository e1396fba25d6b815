package delimited

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"
)

// A Kind says what a cell holds.
type Kind int

// The kinds of cell.
const (
	Numeric Kind = iota // a decimal number within the range of a float64
	Missing             // empty, NA, N/A, NaN, #N/A, null or a lone dash, in any case
	Word                // anything else, such as "yes", "Inf" or "1e999"
)

// A Number is a cell read as a number, with the precision to which it was written.
type Number struct {
	Kind  Kind
	Value float64
	Text  string  // if Numeric, the written digits with a point and no grouping, as "0.0220"; else the cell
	Unit  float64 // the place value of the last written digit: 10 for 4.25E+03, 0.0001 for 0.0220
}

// plainMarks respells the typographic marks in a number in ASCII.
var plainMarks = strings.NewReplacer(
	"−", "-", "–", "-", "‐", "-", "‑", "-", // minus sign, en dash, hyphens
	"\u00a0", " ", "\u2009", " ", "\u202f", " ", // no-break and thin spaces
	"’", "'",
)

// grouped matches a whole number grouped by one mark: in threes, or in the Indian way.
var grouped = regexp.MustCompile(
	`^[1-9]\d{0,2}((,\d{3})+|(\.\d{3})+|( \d{3})+|('\d{3})+)$|^[1-9]\d?(,\d\d)+,\d{3}$`)

// parseNumber reads a cell whose decimal mark is "." or ",".
func parseNumber(cell, mark string) Number {
	switch strings.ToLower(cell) {
	case "", "na", "n/a", "nan", "#n/a", "null", "-", "−", "–", "—":
		return Number{Kind: Missing, Text: cell}
	}
	word := Number{Kind: Word, Text: cell}

	sign, mantissa, exponent := splitScientific(plainMarks.Replace(cell))
	whole, fraction, _ := strings.Cut(mantissa, mark)
	// Nobody groups a mantissa, so the comma of 1,234E+05 is decimal.
	if exponent == "" && !allDigits(whole) && grouped.MatchString(whole) {
		whole = strings.Join(strings.FieldsFunc(whole, notDigit), "")
	}
	digits := whole + fraction
	if digits == "" || !allDigits(digits) {
		return word
	}

	text := sign + cmp.Or(whole, "0")
	if fraction != "" {
		text += "." + fraction
	}
	text += exponent
	value, err := strconv.ParseFloat(text, 64)
	if underflow := value == 0 && strings.Trim(digits, "0") != ""; err != nil || underflow {
		return word
	}
	unit, err := placeValue(len(fraction), exponent)
	if err != nil {
		return word
	}
	return Number{Kind: Numeric, Value: value, Text: text, Unit: unit}
}

// splitScientific splits "-4.25E+03" into "-", "4.25" and "E+03". It drops a leading plus.
func splitScientific(s string) (sign, mantissa, exponent string) {
	mantissa, negative := strings.CutPrefix(s, "-")
	if negative {
		sign = "-"
	} else {
		mantissa = strings.TrimPrefix(s, "+")
	}
	if i := strings.IndexAny(mantissa, "eE"); i >= 0 {
		return sign, mantissa[:i], mantissa[i:]
	}
	return sign, mantissa, ""
}

// placeValue returns the value of a 1 in the last decimal place, under an exponent such as "E+03" or "".
func placeValue(decimals int, exponent string) (float64, error) {
	power := 0
	if exponent != "" {
		var err error
		if power, err = strconv.Atoi(exponent[1:]); err != nil {
			return 0, err
		}
	}
	return strconv.ParseFloat("1e"+strconv.Itoa(power-decimals), 64) // math.Pow10 can be a bit out
}

func allDigits(s string) bool { return !strings.ContainsFunc(s, notDigit) }
func notDigit(r rune) bool    { return r < '0' || r > '9' }
