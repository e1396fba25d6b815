package delimited

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/antbench/antbench/internal/input/textfile"
)

// accepted tables have columns a and b; want lists each row as line:a/b.
var accepted = []struct{ name, text, want string }{
	{"commas", "a,b\nx,1\ny,2", "2:x/1 3:y/2"},
	{"semicolons", "a;b\nx,y;1,5\n", "2:x,y/1,5"},
	{"tabs", "a\tb\n\t\"1\"\n", "2:/1"},
	{"Markdown", "```\n| a | b |\n|:--|---|\n| x | 1 |\n```\n", "4:x/1"},
	{"declared separator", "sep=:\na:b\nx:1\n", "3:x/1"},
	{"declared separator, saved again", "\"sep=;\";\na;b\nx;1\n", "3:x/1"},
	{"case and order", " B ,A\n1,x\n", "2:x/1"},
	{"title", "Table 5, a summary\n\n,,\na,b\nx,1\n", "5:x/1"},
	{"title with an open quote", "\"Best\n\"a\",\"b\"\nx,1\n", "3:x/1"},
	{"comment that lists the columns", "# c, a, b\na;b\nx;1\n", "3:x/1"},
	{"empty rows", "a,b\n\n , \n,,,\nx,1\n\n", "5:x/1"},
	{"dashes are data", "a,b\n-,-\n", "2:-/-"},
	{"joined files", "a,b\nx,1\n\ufeffA,B,\ny,2\n", "2:x/1 4:y/2"},
	{"padding", "a\u00a0,b\n\u200bx ,\u00a0\" 1\" \n", "2:x/1"},
	{"quotes", "a,b\n\"x,\"\"y\"\"\",\"1\n2\"\nz,\"\"\n", "2:x,\"y\"/1\n2 4:z/"},
	{"quotes as text", "a,b\n\"x\" y,5\"\n", `2:"x" y/5"`},
	{"trailing separators", "a,b\nx,1,,\n", "2:x/1"},
	{"trailing separators throughout", "a,b,\n4,25,\n", "2:4/25"},
	{"index columns", ",,a,b\n0,0,x,1\n", "2:x/1"},
	{"index column named #", "#,a,b\n0,x,1\n", "2:x/1"},
	{"short row", "a,b\nx\n", "2:x/"},
	{"no rows", "a,b", ""},
}

func TestParse(t *testing.T) {
	for _, tt := range accepted {
		t.Run(tt.name, func(t *testing.T) {
			var rows []string
			for _, r := range mustParse(t, tt.text, "a", "B").Rows {
				rows = append(rows, fmt.Sprintf("%d:%s/%s", r.Line, r.Text("a"), r.Text("B")))
			}
			if got := strings.Join(rows, " "); got != tt.want {
				t.Errorf("got %q, want %q", got, tt.want)
			}
		})
	}
}

func TestParseDescribesTheHeader(t *testing.T) {
	got := mustParse(t, "\n;Name; Size, cm ;\n0;x;1\n")
	if want := []string{"", "name", "size, cm"}; got.File != "f" || got.HeaderLine != 2 || !slices.Equal(got.Columns, want) {
		t.Errorf("got %s:%d %q, want f:2 %q", got.File, got.HeaderLine, got.Columns, want)
	}
	if text := got.Rows[0].Text("absent"); text != "" {
		t.Errorf("an absent column holds %q", text)
	}
}

var refused = []struct{ name, text, want string }{
	{"empty", "\n \n", "f: holds no table"},
	{"missing column", "Title\na;c\nx;1\n", `f:2: the header lacks b; the likeliest header, on this line, has "a, c"`},
	{"no header", "x,1\ny,2,3\n", "f:1: the header lacks a, b;"},
	{"duplicate column", "a,b,A\n", `f:1: two columns are named "a"`},
	{"extra cell", "a,b\nx,4,25\n", `f:2: cell 3, "25", lies beyond`},
	{"extra cell under a trailing separator", "a,b,\nx,4,25\n", `f:2: cell 3, "25", lies beyond`},
	{"decimal comma before an empty cell", "a,b,note\nx,4,25E+03,\n", "f:2: the row has more commas than the header; if 4,25E+03 is"},
	{"open quote", "a,b\nx,1\ny,\"2\nz,3\n", `f:3: the quote in "\"2" is not closed`},
	{"open quote before a quoted cell", "a,b\nx,\"1\ny,\"2\"\n", "f:2: the quote"},
	{"open quote in the header", "a,\"b\nx,1\n", "f:1: the quote"},
}

func TestParseRefuses(t *testing.T) {
	for _, tt := range refused {
		t.Run(tt.name, func(t *testing.T) {
			_, err := Parse("f", tt.text, "a", "b")
			wantError(t, err, tt.want)
		})
	}
}

func FuzzParse(f *testing.F) {
	for _, tt := range slices.Concat(accepted, refused) {
		f.Add(tt.text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		tab, err := Parse("f", text, "a", "b")
		if err != nil {
			wantError(t, err, "f:")
			return
		}
		previous, last := tab.HeaderLine, strings.Count(text, "\n")+1
		for _, row := range tab.Rows {
			if row.Line <= previous || row.Line > last {
				t.Errorf("a row at line %d follows line %d of %d", row.Line, previous, last)
			}
			previous = row.Line
		}
		if numbers, err := tab.Numbers("b"); err != nil {
			wantError(t, err, "f:")
		} else if len(numbers) != len(tab.Rows) {
			t.Errorf("got %d numbers for %d rows", len(numbers), len(tab.Rows))
		}
	})
}

func mustParse(t *testing.T, text string, required ...string) *Table {
	t.Helper()
	tab, err := Parse("f", text, required...)
	if err != nil {
		t.Fatal(err)
	}
	return tab
}

func wantError(t *testing.T, err error, prefix string) {
	t.Helper()
	if e, ok := errors.AsType[*textfile.Error](err); !ok || !strings.HasPrefix(e.Error(), prefix) {
		t.Errorf("got error %v, want a *textfile.Error that begins %q", err, prefix)
	}
}
