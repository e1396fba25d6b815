package sheet

import (
	"bytes"
	"regexp"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

// silentCommands print nothing of a cell. Each has the number of its first arguments that are not printed either.
var silentCommands = func() map[string]int {
	commands := map[string]int{}
	for arguments, names := range []string{
		0: `hline toprule midrule bottomrule addlinespace endhead endfirsthead endfoot endlastfoot hdashline centering raggedleft raggedright
			arraybackslash bf bfseries boldmath it itshape em rm sc scshape sf tt small footnotesize scriptsize tiny normalsize large
			scriptstyle displaystyle makecell shortstack thead left right relax protect footnotemark xspace hfill pagebreak newpage strut ! /`,
		1: `cline cmidrule hhline noalign cellcolor rowcolor color textcolor colorbox arrayrulecolor cite citep citet ref label caption
			footnote tnote hspace vspace phantom hphantom vphantom rotatebox scalebox raisebox parbox end Xhline rlap`,
		2: `multicolumn multirow rule resizebox fontsize begin`,
		3: `specialrule`,
	} {
		for name := range strings.FieldsSeq(names) {
			commands[`\`+name] = arguments
		}
	}
	return commands
}()

var latexSymbols = map[string]string{
	`\pm`: "±", `\textpm`: "±", `\times`: "×", `\cdot`: "·", `\approx`: "≈", `\sim`: "∼", `\simeq`: "≃", `\infty`: "∞",
	`\dagger`: "†", `\dag`: "†", `\ddagger`: "‡", `\ddag`: "‡", `\ast`: "*", `\star`: "⋆", `\bullet`: "•", `\circ`: "◦",
	`\uparrow`: "↑", `\downarrow`: "↓", `\blacktriangle`: "▲", `\triangle`: "△", `\blacktriangledown`: "▼", `\triangledown`: "▽",
	`\oplus`: "⊕", `\ominus`: "⊖", `\odot`: "⊙", `\checkmark`: "✓", `\textminus`: "-", `\textendash`: "-", `\textemdash`: "-",
	`\textless`: "<", `\textgreater`: ">", `\textbar`: "|", `\textbackslash`: `\`, `\textasciitilde`: "~", `\textasciicircum`: "^",
	`\textsuperscript`: "^", `\alpha`: "α", `\beta`: "β", `\gamma`: "γ", `\epsilon`: "ε", `\lambda`: "λ", `\mu`: "μ", `\xi`: "ξ",
	`\rho`: "ρ", `\sigma`: "σ", `\tau`: "τ", `\omega`: "ω",
	`\\`: " ", `\newline`: " ", `\quad`: " ", `\,`: " ", `\;`: " ", `\:`: " ", "~": " ",
	"{": "", "}": "", "$": "", `\(`: "", `\)`: "",
}

var latexAccents = map[string]string{`\'`: "\u0301", "\\`": "\u0300", `\"`: "\u0308", `\^`: "\u0302", `\~`: "\u0303"}

// latexText returns what the source of a cell prints, as plain text.
func latexText(source string) string {
	s := latexScanner{rest: source}
	var text []byte
	for s.rest != "" {
		if number, found := s.secondNumber(text); found {
			text = append(text, " ("+number+")"...)
			continue
		}
		token := s.token()
		symbol, isSymbol := latexSymbols[token]
		arguments, isSilent := silentCommands[token]
		switch accent := latexAccents[token]; {
		case isSymbol:
			text = append(text, symbol...)
		case isSilent:
			s.rest = strings.TrimPrefix(s.rest, "*")
			s.skipArguments(arguments)
		case accent != "":
			if s.rest = strings.TrimPrefix(s.rest, "{"); s.rest != "" && isLetter(s.rest[0]) {
				text = append(text, s.token()+accent...)
			}
		case s.isPlainSubscript(token, text), s.isStyle(token):
		default:
			text = append(text, strings.TrimPrefix(token, `\`)...)
		}
	}
	return norm.NFC.String(strings.Join(strings.Fields(string(text)), " "))
}

// groupedNumber matches a number in braces, which may be a subscript or a command's argument.
var groupedNumber = regexp.MustCompile(`^(?:_|\\[a-zA-Z]+)? *\{ *(\d[\d.,]*(?:[eE][-+]?\d+)?) *\}`)

// secondNumber takes a number that is set apart from the one before it, as the spread
// is in jMetal's 91_{2} and in \result{91}{2}. Neither must be read as 912.
func (s *latexScanner) secondNumber(before []byte) (number string, found bool) {
	before = bytes.TrimRight(before, " ")
	if len(before) == 0 || !unicode.IsDigit(rune(before[len(before)-1])) {
		return "", false
	}
	parts := groupedNumber.FindStringSubmatch(s.rest)
	if parts == nil {
		return "", false
	}
	command, _, _ := strings.Cut(parts[0], "{")
	command = strings.TrimSpace(command)
	if _, isSymbol := latexSymbols[command]; isSymbol || silentCommands[command] > 0 || strings.HasSuffix(command, "bf") {
		return "", false
	}
	s.rest = s.rest[len(parts[0]):]
	return parts[1], true
}

// isPlainSubscript tells the underscore of f_{1}, which prints as f1, from that
// of 91_2, which must not be read as 912.
func (s *latexScanner) isPlainSubscript(token string, before []byte) bool {
	return token == "_" && len(before) > 0 && isLetter(before[len(before)-1]) && strings.IndexAny(s.rest, `{\0123456789`) == 0
}

// isStyle takes a command with an argument, such as \textbf{1}, to print that
// argument. One with none, such as \ours, is a name.
func (s *latexScanner) isStyle(token string) bool {
	rest := strings.TrimLeft(s.rest, " ")
	return len(token) > 2 && strings.HasPrefix(rest, "{") && !strings.HasPrefix(rest, "{}")
}
