package grid

import (
	"fmt"
	"strings"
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

// EscapeLaTeX returns LaTeX that shows the text as it is.
func EscapeLaTeX(text string) string { return latexSigns.Replace(OneLine(text)) }

// LaTeX returns the table as a longtable, which may run over pages.
func (g *Grid) LaTeX() string {
	var out strings.Builder
	lines := g.render(EscapeLaTeX, `\textbf{`, "}")
	header := "\\toprule\n" + strings.Join(lines[0], " & ") + " \\\\\n\\midrule\n"
	out.WriteString("{\\scriptsize\\setlength{\\tabcolsep}{3pt}\n")
	fmt.Fprintf(&out, "\\begin{longtable}{%s%s}\n", strings.Repeat("l", g.Labels), strings.Repeat("r", len(g.Header)-g.Labels))
	fmt.Fprintf(&out, "\\caption{%s} \\\\\n", EscapeLaTeX(strings.TrimSpace(g.Title+". "+g.Caption)))
	out.WriteString(header + "\\endfirsthead\n" + header + "\\endhead\n")
	for _, line := range lines[1:] {
		out.WriteString(strings.Join(line, " & ") + " \\\\\n")
	}
	out.WriteString("\\bottomrule\n\\end{longtable}}\n")
	return out.String()
}
