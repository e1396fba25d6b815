package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// LaTeXPreamble says what a document needs to input these tables.
const LaTeXPreamble = "% Needs \\usepackage{booktabs}. With graphicx too, a table shrinks to fit a narrower page.\n"

// LaTeX returns the table as a [Float] for the page of a plain article.
func (t *Table) LaTeX() string { return Float{Table: t}.LaTeX() }

// A Float is a table in LaTeX's table* environment, which works with one column
// and with two. A table that is too wide or too long for a page is set in parts,
// which each repeat the header and the leading columns.
type Float struct {
	*Table
	Label  string   // for \ref, after "tab:"; the later parts add -2, -3 and so on
	Notes  []string // under each part
	Footer int      // how many of the last rows stand under a rule
	Wide   bool     // for the wider page of a two-column article
}

// LaTeX holds only some 50 floats while it looks for their places.
const partsBeforeFlush = 8

// LaTeX returns all the parts.
func (f Float) LaTeX() string {
	var out strings.Builder
	l := newLayout(f)
	for i, p := range l.parts() {
		if i > 0 && i%partsBeforeFlush == 0 {
			out.WriteString("\\clearpage\n")
		}
		out.WriteString("\\begin{table*}[tp]\n\\centering\n")
		f.writeCaption(&out, i)
		out.WriteString("\\smallskip\\scriptsize\\setlength{\\tabcolsep}{3pt}\\providecommand{\\resizebox}[3]{#3}\n")
		out.WriteString("\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n")
		l.writeTabular(&out, p)
		out.WriteString("}\n")
		if len(f.Notes) > 0 {
			fmt.Fprintf(&out, "\\par\\smallskip\\parbox{\\linewidth}{%s}\n", escapeBreakable(f.note(), longestWord))
		}
		out.WriteString("\\end{table*}\n")
	}
	return out.String()
}

func (f Float) note() string { return strings.Join(f.Notes, " ") }

func (f Float) caption(part int) string {
	if part > 0 {
		return f.Title + " (continued)."
	}
	return strings.TrimSpace(f.Title + ". " + f.Caption)
}

var notInLabel = regexp.MustCompile(`[^A-Za-z0-9]+`)

func (f Float) writeCaption(out *strings.Builder, part int) {
	fmt.Fprintf(out, "\\caption{%s}\n", escapeBreakable(f.caption(part), longestWord))
	if f.Label == "" {
		return
	}
	label := notInLabel.ReplaceAllString(f.Label, "-")
	if part > 0 {
		label += fmt.Sprint("-", part+1)
	}
	fmt.Fprintf(out, "\\label{tab:%s}\n", label)
}

func (l layout) writeTabular(out *strings.Builder, p part) {
	writeRow := func(row []Cell, anchor string) {
		texts := make([]string, len(p.columns))
		for i, column := range p.columns {
			texts[i] = l.cellText(cellAt(row, column), column, anchor)
		}
		out.WriteString(strings.Join(texts, " & ") + " \\\\\n")
	}
	labels, _ := slices.BinarySearch(p.columns, l.Labels)
	fmt.Fprintf(out, "\\begin{tabular}{%s%s}\n\\toprule\n", strings.Repeat("l", labels), strings.Repeat("r", len(p.columns)-labels))
	writeRow(Texts(l.Header...), "b")
	for row := p.rows.start; row < p.rows.end; row++ {
		if row == p.rows.start || row == len(l.Rows)-l.Footer {
			out.WriteString("\\midrule\n")
		} else if l.height(l.Rows[row-1], p.columns) > 1 {
			fmt.Fprintf(out, "\\addlinespace[%vem]\n", rowGap)
		}
		writeRow(l.Rows[row], "t")
	}
	out.WriteString("\\bottomrule\n\\end{tabular}")
}

// cellText sets a cell that is wider than its column as a paragraph. The anchor
// says whether its top or its bottom line is level with the row.
func (l layout) cellText(cell Cell, column int, anchor string) string {
	width := l.widths[column]
	if cell.width() <= width {
		return cell.render(EscapeLaTeX, `\textbf{`, "}")
	}
	alignment := `\raggedleft`
	if column < l.Labels {
		alignment = `\raggedright`
	}
	escape := func(text string) string { return escapeBreakable(text, width/cell.widening()) }
	return fmt.Sprintf(`\parbox[%s]{%.1fem}{%s\strut %s\strut}`, anchor, width, alignment, cell.render(escape, `\textbf{`, "}"))
}
