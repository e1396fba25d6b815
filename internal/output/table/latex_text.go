package table

import (
	"fmt"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// latexSigns covers what LaTeX would obey, what its default font would draw as
// something else, and the symbols of this field that pdfLaTeX does not know.
var latexSigns = strings.NewReplacer(
	`\`, `\textbackslash{}`, "{", `\{`, "}", `\}`, "$", `\$`, "&", `\&`, "#", `\#`, "%", `\%`, "_", `\_`,
	"^", `\textasciicircum{}`, "~", `\textasciitilde{}`, "<", `\textless{}`, ">", `\textgreater{}`, "|", `\textbar{}`,
	"[", "{[}", "]", "{]}", "*", "{*}", "--", "-{}-",
	"≈", `$\approx$`, "▲", `$\uparrow$`, "▼", `$\downarrow$`, "†", `$\dagger$`, "−", "$-$", "≤", `$\le$`, "≥", `$\ge$`,
	"±", `$\pm$`, "×", `$\times$`, "∞", `$\infty$`,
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

// escapeBreakable is [EscapeLaTeX] for a paragraph. It lets LaTeX break, at any
// letter, a word that is wider than a line.
func escapeBreakable(text string, line ems) string {
	words := strings.Split(OneLine(norm.NFC.String(text)), " ")
	for i, word := range words {
		if widthOf(word) <= line {
			words[i] = EscapeLaTeX(word)
			continue
		}
		letters := strings.Split(word, "")
		for j, letter := range letters {
			letters[j] = EscapeLaTeX(letter)
		}
		words[i] = strings.Join(letters, `\allowbreak{}`)
	}
	return strings.Join(words, " ")
}

// ems measure widths in the size of the font.
type ems = float64

// boldWidening is how much wider bold text is.
const boldWidening = 1.15

// widthOf estimates, on the high side, the width of text in Computer Modern.
func widthOf(text string) ems {
	var width ems
	for _, r := range text {
		switch {
		case strings.ContainsRune(" .,:;!'-ijlf", r):
			width += 0.34
		case strings.ContainsRune("()[]/rstI", r):
			width += 0.4
		case r == 'E':
			width += 0.68
		case strings.ContainsRune("mMW%@—…", r):
			width += 1.02
		case unicode.IsDigit(r) && r < unicode.MaxASCII, strings.ContainsRune("aceogz", r):
			width += 0.5
		case 'a' <= r && r <= 'z' && r != 'w':
			width += 0.56
		case r > unicode.MaxASCII && strings.HasPrefix(EscapeLaTeX(string(r)), `\ifdefined`):
			width += 5 // its code point may stand in
		default:
			width += 0.8
		}
	}
	return width
}

// linesOf estimates how many lines a paragraph takes.
func linesOf(text string, line ems) int {
	lines, used := 1, 0.0
	for word := range strings.FieldsSeq(text) {
		width := widthOf(word)
		if used > 0 && used+width > line {
			lines, used = lines+1, 0
		}
		for ; width > line; width -= line - 1 { // a broken word may leave a letter's room
			lines++
		}
		used += width + widthOf(" ")
	}
	return lines
}
