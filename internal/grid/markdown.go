package grid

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
func (g *Grid) Markdown() string {
	var out strings.Builder
	if g.Title != "" {
		fmt.Fprintf(&out, "## %s\n\n", EscapeMarkdown(g.Title))
	}
	rule := slices.Concat(slices.Repeat([]string{"---"}, g.Labels), slices.Repeat([]string{"---:"}, len(g.Header)-g.Labels))
	for _, line := range slices.Insert(g.render(EscapeMarkdown, "**", "**"), 1, rule) {
		fmt.Fprintf(&out, "| %s |\n", strings.Join(line, " | "))
	}
	if g.Caption != "" {
		fmt.Fprintf(&out, "\n%s\n", EscapeMarkdown(g.Caption))
	}
	return out.String()
}
