package textfile

import (
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// garbled matches what another code page's text becomes when read as Windows-1252:
// a run of accented letters and symbols, or one of each side by side.
var garbled = regexp.MustCompile(`[¡-ÿ]{4}|[¡-¯¸€‚ƒ„…†‡ˆ‰‹˜›][¡-ÿ]|[À-ÿ][¡-¬¯´¶¸»-¿€‚ƒ„†‡ˆ‰‹˜›]|\x{fffd}`)

// LooksGarbled reports whether a text seems to have been saved in a legacy code
// page, such as Windows-1251 or GBK, that [Read] cannot tell from Windows-1252.
func LooksGarbled(text string) bool { return garbled.MatchString(text) }

// CheckGarbled returns a warning if a file's text [LooksGarbled]. It names the
// line if the text has several.
func CheckGarbled(file, text string) error {
	match := garbled.FindStringIndex(text)
	if match == nil || strings.ContainsFunc(text, outsideWindows1252) {
		return nil
	}
	line := 0
	if strings.Contains(text, "\n") {
		line = 1 + strings.Count(text[:match[0]], "\n")
	}
	excerpt, _, _ := strings.Cut(text[match[0]:], "\n")
	return Errorf(file, line, "%.24q looks garbled; if so, save the file again as UTF-8", excerpt)
}

// outsideWindows1252 reports whether a character shows that its file was read as Unicode.
func outsideWindows1252(r rune) bool {
	_, inside := charmap.Windows1252.EncodeRune(r)
	return !inside && r != utf8.RuneError && !unicode.IsControl(r)
}
