package format

import (
	"regexp"
	"strings"
)

var plainWord = regexp.MustCompile(`^[\w@%+=:,./-]+$`)

// A carriage return is quoted apart from what follows it, because sbatch refuses
// a script with DOS line ends.
var shellEscapes = strings.NewReplacer("'", `'\''`, "\r", "\r''")

// ShellWords quotes each text as one word of a POSIX shell, and joins them with spaces.
func ShellWords(texts ...string) string {
	words := make([]string, len(texts))
	for i, text := range texts {
		words[i] = text
		if !plainWord.MatchString(text) {
			words[i] = "'" + shellEscapes.Replace(text) + "'"
		}
	}
	return strings.Join(words, " ")
}
