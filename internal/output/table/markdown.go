package table

import (
	"fmt"
	"slices"
	"strings"
)

var markdownSigns = strings.NewReplacer(
	`\`, `\\`, "`", "\\`", "*", `\*`, "_", `\_`, "[", `\[`, "]", `\]`, "|", `\|`,
	"#", `\#`, "~", `\~`, "$", `\$`, "<", "&lt;", ">", "&gt;", "&", "&amp;",
)

// EscapeMarkdown returns Markdown that shows the text as it is.
func EscapeMarkdown(text string) string { return markdownSigns.Replace(OneLine(text)) }

// Markdown returns the table as GitHub-flavoured Markdown, under its title if it has one.
func (t *Table) Markdown() string {
	var out strings.Builder
	if t.Title != "" {
		fmt.Fprintf(&out, "## %s\n\n", EscapeMarkdown(t.Title))
	}
	rule := slices.Concat(slices.Repeat([]string{"---"}, t.Labels), slices.Repeat([]string{"---:"}, len(t.Header)-t.Labels))
	for _, line := range slices.Insert(t.render(EscapeMarkdown, "**", "**"), 1, rule) {
		fmt.Fprintf(&out, "| %s |\n", strings.Join(line, " | "))
	}
	if t.Caption != "" {
		fmt.Fprintf(&out, "\n%s\n", EscapeMarkdown(t.Caption))
	}
	return out.String()
}
