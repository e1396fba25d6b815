package textfile

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

const (
	bom   = "\ufeff"
	ctrlZ = "\x1a" // DOS programs end a file with it
)

// binaries are the formats most often mistaken for text.
var binaries = []struct{ magic, advice string }{
	{"PK\x03\x04", "is a workbook (.xlsx, .ods) or a zip archive; save the sheet as CSV, or unpack the archive"},
	{"\xd0\xcf\x11\xe0", "is an Excel workbook (.xls) or another Office document; save the sheet as CSV"},
	{"\x1f\x8b", "is compressed with gzip; unpack it first"},
	{"%PDF-", "is a PDF document; copy its contents into a text file"},
}

// A charset is an encoding and the size of its code unit in bytes.
type charset struct {
	encoding.Encoding
	unit int
}

var (
	utf8Raw     = charset{encoding.Nop, 1} // unlike unicode.UTF8, it leaves damage for check to find
	utf16LE     = charset{unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM), 2}
	utf16BE     = charset{unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM), 2}
	utf32LE     = charset{utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), 4}
	utf32BE     = charset{utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), 4}
	windows1252 = charset{charmap.Windows1252, 1}
)

// Decode is the second half of [Read]. The name is only for messages.
func Decode(name string, data []byte) (string, error) {
	for _, b := range binaries {
		if hasPrefix(data, b.magic) {
			return "", Errorf(name, 0, "%s", b.advice)
		}
	}

	cs := detect(data)
	if len(data)%cs.unit == 1 {
		data = bytes.TrimSuffix(data, []byte(ctrlZ)) // appended as one byte, whatever the encoding
	}
	if len(data)%cs.unit != 0 {
		return "", Errorf(name, 0, "ends in the middle of a UTF-%d character; save it again as UTF-8", 8*cs.unit)
	}
	data, err := cs.NewDecoder().Bytes(data)
	if err != nil {
		return "", Errorf(name, 0, "%w", err)
	}

	text := strings.TrimRight(strings.TrimLeft(string(data), bom), ctrlZ)
	text = strings.ReplaceAll(strings.ReplaceAll(text, "\r\n", "\n"), "\r", "\n")
	if err := check(name, text); err != nil {
		return "", err
	}
	return text, nil
}

func detect(data []byte) charset {
	switch {
	case hasPrefix(data, "\xef\xbb\xbf"):
		return utf8Raw
	case hasPrefix(data, "\xff\xfe\x00\x00"): // before UTF-16, whose mark begins this one
		return utf32LE
	case hasPrefix(data, "\x00\x00\xfe\xff"):
		return utf32BE
	case hasPrefix(data, "\xff\xfe"):
		return utf16LE
	case hasPrefix(data, "\xfe\xff"):
		return utf16BE
	case mostlyZero(data, 1):
		return utf16LE
	case mostlyZero(data, 0):
		return utf16BE
	case utf8.Valid(data), mostlyUTF8(data):
		return utf8Raw
	}
	return windows1252
}

// mostlyZero reports whether most pairs of bytes have a zero at the offset, as Latin text has in UTF-16.
func mostlyZero(data []byte, offset int) bool {
	zeros := 0
	for i := offset; i < len(data); i += 2 {
		if data[i] == 0 {
			zeros++
		}
	}
	return zeros > len(data)/4
}

// mostlyUTF8 tells UTF-8 with a few stray bytes from Windows-1252, which is seldom valid UTF-8 by chance.
func mostlyUTF8(data []byte) bool {
	lead := 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			lead--
		} else if r >= utf8.RuneSelf {
			lead++
		}
	}
	return lead > 0
}

// check refuses what no decoding has made into text.
func check(name, text string) error {
	if utf8.ValidString(text) && !strings.Contains(text, "\x00") {
		return nil
	}
	n := 0
	for line := range strings.Lines(text) {
		n++
		if strings.Contains(line, "\x00") {
			return Errorf(name, n, "holds a NUL byte, so it is binary or damaged; save it as UTF-8 text")
		}
		if !utf8.ValidString(line) {
			return Errorf(name, n, "is not UTF-8, unlike the rest of the file; retype its accented letters and symbols")
		}
	}
	return nil
}

func hasPrefix(data []byte, prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }
