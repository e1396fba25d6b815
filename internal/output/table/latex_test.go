package table

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/dev/latextest"
)

// numbered returns a table whose cell in row i and column j holds "i.j000…".
func numbered(rows, columns int) *Table {
	t := &Table{Title: "T", Caption: "Why.", Header: []string{"problem"}, Labels: 1}
	for j := range columns {
		t.Header = append(t.Header, fmt.Sprint("a", j))
	}
	for i := range rows {
		row := []string{fmt.Sprint("f", i)}
		for j := range columns {
			row = append(row, fmt.Sprintf("%d.%d000000000000", i, j))
		}
		t.Add(row...)
	}
	return t
}

func TestALargeTableIsSplitWithNothingLost(t *testing.T) {
	table := numbered(120, 9)
	for i := 1; i < len(table.Rows); i += 2 {
		table.Rows[i][0].Joined = true
	}
	text := Float{Table: table, Label: "my study/1", Footer: 2}.LaTeX()
	for _, row := range table.Rows {
		for _, cell := range row[1:] {
			if n := strings.Count(text, " "+cell.Text+" "); n != 1 {
				t.Fatalf("%s is there %d times", cell.Text, n)
			}
		}
	}
	parts := strings.Split(text, `\begin{table*}`)[1:]
	for i, part := range parts {
		if lines := strings.Count(part, "\\\\\n"); lines%2 != 1 || strings.Count(part, "\nf") != lines-1 || !strings.Contains(part, "\nproblem & a") {
			t.Errorf("part %d lacks its header or labels, or splits a pair:\n%s", i, part)
		}
	}
	for want, count := range map[string]int{"{lrrr}": 9, "\\midrule\nf118": 3, "Why.": 1, "{tab:my-study-1}": 1, "{tab:my-study-1-9}": 1} {
		if got := strings.Count(text, want); got != count {
			t.Errorf("%q is there %d times, not %d", want, got, count)
		}
	}
}

// awkward returns a table of any shape, with labels that are long, wide or strange.
func awkward(rng *rand.Rand) *Table {
	pieces := []string{"de", " weight=0.4", " crossover=0.95", "WWMM", "mmww", "_", "ξ", "Ж", "é", " ", "1.23E-105", "ill", "%&#", "--", "[*]", "Rosenbrock", "≈▲"}
	text := func(most int) string {
		var s string
		for range rng.IntN(most + 1) {
			s += pieces[rng.IntN(len(pieces))]
		}
		return s
	}
	t := &Table{Title: text(12), Caption: text(40), Labels: 1 + rng.IntN(2)}
	labelLength, valueLength := 1+rng.IntN(12), 1+rng.IntN(5)
	for range t.Labels + rng.IntN(6) {
		t.Header = append(t.Header, text(labelLength))
	}
	for range rng.IntN(40) {
		var row []Cell
		for column := range t.Header {
			if column < t.Labels {
				row = append(row, Cell{Text: text(labelLength)})
			} else {
				row = append(row, Cell{Text: text(valueLength), Strong: rng.IntN(2) == 0, Mark: text(1)})
			}
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// Without graphicx nothing can shrink, so only the layout keeps a table within the margins.
func TestTablesStayWithinTheMargins(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	body := LaTeXPreamble + numbered(130, 9).LaTeX()
	for range 12 {
		body += awkward(rng).LaTeX() + "\\clearpage\n"
	}
	for _, options := range []string{latextest.Plain, latextest.Large, latextest.TwoColumn} {
		latextest.Compile(t, options, "booktabs", body)
	}
}

func TestATableMayHaveMorePartsThanLaTeXHolds(t *testing.T) {
	text := numbered(1, 250).LaTeX()
	if parts := strings.Count(text, `\begin{table*}`); parts < 60 {
		t.Fatalf("only %d parts", parts)
	}
	latextest.Compile(t, latextest.TwoColumn, "booktabs", text)
}

func TestAWideFloatShrinksToAPlainPage(t *testing.T) {
	latextest.Compile(t, latextest.Plain, "booktabs,graphicx", Float{Table: numbered(3, 7), Wide: true, Notes: []string{"5% & more."}}.LaTeX())
}
