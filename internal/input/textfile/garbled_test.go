package textfile

import (
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
)

func TestAnotherCodePageDrawsAWarning(t *testing.T) {
	for _, c := range []struct {
		note    string
		saved   encoding.Encoding
		garbled bool
	}{
		{"среднее число", charmap.Windows1251, true},
		{"平均值", simplifiedchinese.GBK, true},
		{"平均の値", japanese.ShiftJIS, true},
		{"평균값", korean.EUCKR, true},
		{"größte Güte, déjà vu, ±5 µs", charmap.Windows1252, false},
		{"«écart» ξ 平均值", encoding.Nop, false},
	} {
		data, err := c.saved.NewEncoder().Bytes([]byte("value,note\n5," + c.note + "\n"))
		if err != nil {
			t.Fatal(err)
		}
		text, err := Decode("f", data)
		if warning := CheckGarbled("f", text); err != nil || (warning != nil) != c.garbled || c.garbled && !strings.HasPrefix(warning.Error(), "f:2: ") {
			t.Errorf("%s, read as %q: got %v, %v", c.note, text, warning, err)
		}
	}
}
