package dataset

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// rules write, as CSV, the sets that follow from their definitions and so need no download.
var rules = map[string]func() string{"balance": balance, "monks": monks, secondMonks: monks2, "ttt": ticTacToe}

// IsGenerated reports whether a set of the catalogue is made from rules rather than read.
func IsGenerated(name string) bool { return rules[name] != nil }

// balance says which way a scale tips, with a weight of 1 to 5 at a distance of 1 to 5 on each side.
func balance() string {
	return enumerate([]int{5, 5, 5, 5}, func(a []int) string {
		switch left, right := a[0]*a[1], a[2]*a[3]; {
		case left > right:
			return "L"
		case left < right:
			return "R"
		}
		return "B"
	})
}

// monks is the first MONK's problem: a robot's head and body have one shape, or its jacket is red.
func monks() string {
	return enumerate([]int{3, 3, 2, 3, 4, 2}, func(a []int) string {
		if a[0] == a[1] || a[4] == 1 {
			return "2"
		}
		return "1"
	})
}

// secondMonks names the second MONK's problem. It has the columns of the
// catalogue's monks, and no file.
const secondMonks = "monks-2"

// monks2 is that problem: exactly two of a robot's attributes have their first value.
func monks2() string {
	return enumerate([]int{3, 3, 2, 3, 4, 2}, func(a []int) string {
		first := 0
		for _, value := range a {
			if value == 1 {
				first++
			}
		}
		if first == 2 {
			return "2"
		}
		return "1"
	})
}

// enumerate writes a row for every combination of attributes that run from 1 to their sizes.
func enumerate(sizes []int, class func(attributes []int) string) string {
	var text strings.Builder
	attributes := slices.Repeat([]int{1}, len(sizes))
	for {
		for _, a := range attributes {
			fmt.Fprintf(&text, "%d,", a)
		}
		fmt.Fprintln(&text, class(attributes))
		i := 0
		for ; i < len(sizes) && attributes[i] == sizes[i]; i++ {
			attributes[i] = 1
		}
		if i == len(sizes) {
			return text.String()
		}
		attributes[i]++
	}
}

// A board holds x, o or b (blank) in each square, row by row.
type board [9]byte

// ticTacToe lists the boards on which a game can end when x begins. Those that x has won are positive.
func ticTacToe() string {
	seen, rows := map[board]bool{}, map[string]bool{}
	var play func(b board, mover, other byte)
	play = func(b board, mover, other byte) {
		if seen[b] {
			return
		}
		if seen[b] = true; b.wonBy(other) || !slices.Contains(b[:], 'b') {
			rows[b.row()] = true
			return
		}
		for square := range b {
			if next := b; b[square] == 'b' {
				next[square] = mover
				play(next, other, mover)
			}
		}
	}
	play(board([]byte("bbbbbbbbb")), 'x', 'o')
	return strings.Join(slices.Sorted(maps.Keys(rows)), "\n")
}

func (b board) wonBy(player byte) bool {
	lines := [][3]int{{0, 1, 2}, {3, 4, 5}, {6, 7, 8}, {0, 3, 6}, {1, 4, 7}, {2, 5, 8}, {0, 4, 8}, {2, 4, 6}}
	return slices.ContainsFunc(lines, func(l [3]int) bool { return b[l[0]] == player && b[l[1]] == player && b[l[2]] == player })
}

func (b board) row() string {
	squares := strings.Join(strings.Split(string(b[:]), ""), ",")
	if b.wonBy('x') {
		return squares + ",positive"
	}
	return squares + ",negative"
}
