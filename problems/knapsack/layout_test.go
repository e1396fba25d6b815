package knapsack

import (
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/antbench/antbench/problems"
)

// One knapsack in two orders, and another.
const (
	asSingle = "3 2 17\n10 7 12\n4 3 5\n1 6 4\n7 9\n"
	asMknap2 = "2 3\n10 7 12\n7 9\n4 3 5\n1 6 4\n17\n"
	other    = "1 1 5\n5\n1\n1\n"
	headed   = "Prose, with 2 numbers: 28.\n+++++\nproblem ONE.DAT\n+++++\n1 1 5 1 1 5\n+++++\nproblem TWO.DAT\n+++++\n" + asMknap2
)

func TestLayouts(t *testing.T) {
	want := problems.Knapsack{Profits: []float64{10, 7, 12}, Weights: [][]float64{{4, 3, 5}, {1, 6, 4}}, Capacities: []float64{7, 9}}
	digests := map[string]bool{}
	for _, c := range []struct{ text, name string }{
		{asSingle, ""},
		{asSingle, "1"},
		{strings.Replace(asSingle, "17", "0", 1), ""},
		{strings.Replace(asSingle, "17", "1.70e+01 // optimum", 1), ""},
		{"# a title\n\n" + asSingle, ""},
		{strings.ReplaceAll(asSingle, "\n", "\t"), ""},
		{strings.ReplaceAll(asSingle, " ", "\n"), ""},
		{"1\n" + asSingle, ""},
		{"2\n" + other + asSingle, "2"},
		{asMknap2, ""},
		{strings.ReplaceAll(asMknap2, "\n", " "), ""},
		{"Problem mine\n" + asMknap2, ""},
		{headed, "two"},
		{headed, "TWO.DAT"},
		{headed, "2"},
	} {
		in, err := parse("f", c.text, c.name)
		if err != nil || !reflect.DeepEqual(in.items, want) || in.optimum != 17 {
			t.Fatalf("%q, %q: got %+v, %v", c.text, c.name, in, err)
		}
		digests[in.Digest()] = true
	}
	if len(digests) != 1 {
		t.Errorf("one knapsack has %d digests", len(digests))
	}
}

func TestRefusals(t *testing.T) {
	edit := func(old, with string) string { return strings.Replace(asSingle, old, with, 1) }
	for _, c := range []struct{ text, name, want string }{
		{"", "", "f: there are no numbers"},
		{"Title\n" + asSingle, "", `f:1: "Title" is not a number`},
		{edit("12", "NaN"), "", `f:2: "NaN" is not a number`},
		{edit("12", "12,5"), "", "a point before decimals"},
		{edit("12", "-12"), "", "f:2: -12 is negative"},
		{edit("12", "1e300"), "", "the profits need more than 15 digits"},
		{edit("6", "0.12345678901234567"), "", "constraint 2 need more than 15 digits"},
		{edit("7 9", "7"), "", "f:5: the numbers end in the capacities, with 1 of 2"},
		{asSingle + "8\n", "", "f:6: the numbers go on"},
		{edit("3 2", "3.5 2"), "", "f:1: the number of items is 3.5"},
		{edit("3 2", "3 1e9"), "", "not a possible count"},
		{edit("17", "16"), "", "f:1: the optimum is given as 16, but a packing is worth 17"},
		{edit("17", "18"), "", "no packing is worth over 17"},
		{"2 2\n0 4\n1 1\n1 1\n1 1\n4\n", "", "fit two layouts"},
		{"3\n" + other + asSingle, "1", "the numbers end in the number of items"},
		{"2\n" + other + asSingle, "", "holds 2 problems"},
		{"2\n" + other + asSingle, "3", "numbered from 1 to 2"},
		{asSingle, "weish01", "numbered from 1 to 1"},
		{headed, "twoo", `did you mean "two"`},
		{headed + "problem two\n" + asMknap2, "two", "several problems are named"},
		{headed + "problem three\n", "three", "f:15: there are no numbers"},
		{"problem mine\n" + asSingle, "", "read as mknap2"},
	} {
		if _, err := parse("f", c.text, c.name); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q, %q: got %v, want %q", c.text, c.name, err, c.want)
		}
	}
}

// The two orders have equally many numbers, so only their sense tells them apart.
func TestNoLayoutIsMisread(t *testing.T) {
	rng, flatten := rand.New(rand.NewPCG(3, 4)), strings.NewReplacer("[", " ", "]", "\n")
	const trials = 300
	refused := 0
	for seed := range uint64(trials) {
		n, m := 4+rng.IntN(8), 1+rng.IntN(5)
		k := generate(n, m, seed)
		optimum := enumerate(k) * float64(rng.IntN(2))
		text := flatten.Replace(fmt.Sprint(n, m, optimum, "\n", k.Profits, k.Weights, k.Capacities))
		if rng.IntN(2) == 0 {
			text = flatten.Replace(fmt.Sprint(m, n, "\n", k.Profits, k.Capacities, k.Weights, optimum))
		}
		if in, err := parse("f", text, ""); err != nil {
			refused++
		} else if !reflect.DeepEqual(in.items, k) {
			t.Fatalf("misread %q", text)
		}
		for _, separator := range []string{" ", "\n"} {
			reflowed := strings.Join(strings.Fields(text), separator)
			if in, err := parse("f", reflowed, ""); err == nil && !reflect.DeepEqual(in.items, k) {
				t.Fatalf("misread %q", reflowed)
			}
		}
	}
	if refused > trials/50 {
		t.Errorf("refused %d of %d files in their usual form", refused, trials)
	}
}

func TestALimitIsNamedInEveryLayout(t *testing.T) {
	numbers := func(n int, each string) string { return strings.Repeat(each+" ", n) + "\n" }
	single := func(items, constraints int) string {
		return fmt.Sprintln(items, constraints, 0) + numbers(items*(1+constraints), "7") + numbers(constraints, "2500")
	}
	mknap2 := func(items, constraints int) string {
		return fmt.Sprintln(constraints, items) + numbers(items, "7") + numbers(constraints, "20") + numbers(items*constraints, "7") + "14"
	}
	oneLine := func(text string) string { return strings.ReplaceAll(text, "\n", " ") }
	for _, c := range []struct{ text, want string }{
		{single(20, 101), "101 constraints, and the limit is 100"},
		{oneLine(single(20, 101)), "101 constraints, and the limit is 100"},
		{"1\n" + single(20, 101), "101 constraints, and the limit is 100"},
		{mknap2(20, 101), "101 constraints, and the limit is 100"},
		{"problem a\n" + mknap2(20, 101), "101 constraints, and the limit is 100"},
		{single(10_001, 1), "10001 items, and the limit is 10000"},
	} {
		if _, err := parse("f", c.text, ""); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.20q: got %v, want %s", c.text, err, c.want)
		}
	}
	in, err := parse("f", oneLine(mknap2(101, 2)), "")
	if err != nil || in.Describe() != "101 items, 2 constraints; the optimum is 14" {
		t.Errorf("a problem that is too large only in a wrong layout: got %v", err)
	}
}
