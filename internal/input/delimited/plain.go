package delimited

import (
	"strconv"
	"strings"
)

// plainDigits bounds the decimals and the exponent of a plain number, far inside the range of a float64.
const plainDigits = 99

// units holds the powers of ten from -2*plainDigits up.
var units = func() (powers [3*plainDigits + 1]float64) {
	for i := range powers {
		powers[i], _ = strconv.ParseFloat("1e"+strconv.Itoa(i-2*plainDigits), 64) // all are in range
	}
	return powers
}()

// readPlain is a short cut to what [parseNumber] makes of a number as programs write it:
// digits, with perhaps a minus, a fraction and a short exponent.
func readPlain(cell string) (r readings, ok bool) {
	whole, rest := cutDigits(strings.TrimPrefix(cell, "-"))
	var mark byte
	var fraction string
	if rest != "" && (rest[0] == '.' || rest[0] == ',') {
		mark = rest[0]
		fraction, rest = cutDigits(rest[1:])
	}
	power, ok := plainExponent(rest)
	if !ok || whole == "" || mark != 0 && fraction == "" || len(fraction) > plainDigits {
		return r, false
	}

	n := Number{Kind: Numeric, Text: cell, Unit: units[2*plainDigits+power-len(fraction)]}
	if mark == ',' {
		n.Text = strings.Replace(cell, ",", ".", 1)
	}
	var err error
	if n.Value, err = strconv.ParseFloat(n.Text, 64); err != nil || mark == 0 {
		return readings{n, n}, err == nil
	}

	other := Number{Kind: Word, Text: cell}
	if rest == "" && len(fraction) == 3 && len(whole) <= 3 && whole[0] != '0' { // the mark may group thousands
		other = Number{Kind: Numeric, Text: strings.Replace(n.Text, ".", "", 1), Unit: 1}
		other.Value, _ = strconv.ParseFloat(other.Text, 64) // at most six digits
	}
	if mark == ',' {
		return readings{other, n}, true
	}
	return readings{n, other}, true
}

// plainExponent reads an exponent such as "E-03", or none.
func plainExponent(text string) (power int, ok bool) {
	if text == "" {
		return 0, true
	}
	if text[0] != 'e' && text[0] != 'E' {
		return 0, false
	}
	power, err := strconv.Atoi(text[1:])
	return power, err == nil && -plainDigits <= power && power <= plainDigits
}

func cutDigits(text string) (digits, rest string) {
	i := 0
	for i < len(text) && '0' <= text[i] && text[i] <= '9' {
		i++
	}
	return text[:i], text[i:]
}
