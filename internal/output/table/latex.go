package table

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// LaTeXPreamble says what a document needs to input these tables.
const LaTeXPreamble = "% Needs \\usepackage{booktabs,longtable}.\n"

// latexSigns covers what LaTeX would obey, what its default font would draw as
// something else, and the symbols of this field that pdfLaTeX does not know.
var latexSigns = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"[", "{[}", "]", "{]}", "*", "{*}", "--", "-{}-",
	"≈", `$\approx$`, "▲", `$\uparrow$`, "▼", `$\downarrow$`, "†", `\dag{}`, "−", "$-$", "≤", `$\le$`, "≥", `$\ge$`,
	"α", `$\alpha$`, "β", `$\beta$`, "γ", `$\gamma$`, "δ", `$\delta$`, "ε", `$\epsilon$`, "η", `$\eta$`, "θ", `$\theta$`,
	"λ", `$\lambda$`, "μ", `$\mu$`, "ξ", `$\xi$`, "π", `$\pi$`, "ρ", `$\rho$`, "σ", `$\sigma$`, "τ", `$\tau$`,
	"φ", `$\phi$`, "χ", `$\chi$`, "ψ", `$\psi$`, "ω", `$\omega$`, "²", `\textsuperscript{2}`,
)

// beyondLatin matches what pdfLaTeX's default font lacks, beyond the signs above.
var beyondLatin = regexp.MustCompile(`[^\x00-\x7fÀ-ž–—‘’“”…±°·µ§©]|[ÐðÞþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų]`)

// EscapeLaTeX returns LaTeX that shows the text as it is. Under pdfLaTeX, which
// would stop at a letter that it lacks, a near equivalent or the code point stands in.
func EscapeLaTeX(text string) string {
	return beyondLatin.ReplaceAllStringFunc(latexSigns.Replace(OneLine(norm.NFC.String(text))), func(letter string) string {
		standIn := norm.NFKC.String(letter)
		if beyondLatin.MatchString(standIn) {
			standIn = fmt.Sprintf("(%U)", []rune(letter)[0])
		}
		return `\ifdefined\Uchar ` + letter + `\else{}` + latexSigns.Replace(standIn) + `\fi{}`
	})
}

// The width of a page's text, and of a character and a column's padding, in points.
const pageWidth, characterWidth, padding = 430, 4, 6

// LaTeX returns the table as a longtable, which may run over pages. If it is too
// wide for one, it is several that each repeat the leading columns.
func (t *Table) LaTeX() string {
	var out strings.Builder
	lines, caption := t.render(EscapeLaTeX, `\textbf{`, "}"), t.Caption
	for _, columns := range t.pages() {
		row := func(line []string) string {
			return strings.Join(slices.Concat(line[:t.keys()], line[columns[0]:columns[1]]), " & ") + " \\\\\n"
		}
		header := "\\toprule\n" + row(lines[0]) + "\\midrule\n"
		out.WriteString("{\\scriptsize\\setlength{\\tabcolsep}{3pt}\\setlength{\\LTleft}{0pt plus 1fill minus 1fill}\\setlength{\\LTright}{\\LTleft}\n")
		fmt.Fprintf(&out, "\\begin{longtable}{%s%s}\n", strings.Repeat("l", t.Labels), strings.Repeat("r", t.keys()-t.Labels+columns[1]-columns[0]))
		fmt.Fprintf(&out, "\\caption{%s} \\\\\n", EscapeLaTeX(strings.TrimSpace(t.Title+". "+caption)))
		out.WriteString(header + "\\endfirsthead\n" + header + "\\endhead\n")
		for _, line := range lines[1:] {
			out.WriteString(row(line))
		}
		out.WriteString("\\bottomrule\n\\end{longtable}}\n")
		caption = "Continued."
	}
	return out.String()
}

func (t *Table) keys() int { return max(t.Keys, t.Labels) }

// pages cuts the columns after the keys into ranges that fit a page beside them.
func (t *Table) pages() [][2]int {
	pages, keysWidth, width := [][2]int{{t.keys(), t.keys()}}, 0, 0
	for column, characters := range widthsOf(t.render(OneLine, "", "")) {
		size, last := characters*characterWidth+padding, &pages[len(pages)-1]
		switch {
		case column < t.keys():
			keysWidth += size
		case width > 0 && keysWidth+width+size > pageWidth:
			pages, width = append(pages, [2]int{column, column + 1}), size
		default:
			last[1], width = column+1, width+size
		}
	}
	return pages
}
