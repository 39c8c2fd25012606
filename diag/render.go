package diag

import (
	"fmt"
	"io"
	"strconv"
	"strings"
)

const (
	maxShownDiagnostics = 100
	maxShownLabels      = 20
	maxHeadingIndent    = 12
	maxHeadingWidth     = 100
)

// Style says how diagnostics are drawn.
type Style struct {
	Color bool // with a terminal's escape codes
}

type ink string

const (
	red    ink = "1;31"
	yellow ink = "1;33"
	blue   ink = "1;34"
	bold   ink = "1"
	faint  ink = "2"
)

func (s Style) paint(color ink, text string) string {
	if !s.Color || text == "" {
		return text
	}
	return "\x1b[" + string(color) + "m" + text + "\x1b[0m"
}

// Render writes diagnostics for a person to read, each followed by an empty line:
//
//	error[E101]: expected `equals`, but found `equal`
//	   ┌─ tax.catala_en:16:16
//	   │ § Article 2
//	16 │   definition i equal 4
//	   │                ^^^^^
//	   = hint: did you mean `equals`?
//
// Of a very long list it shows only the first ones, and errors rather than warnings.
func Render(w io.Writer, list List, style Style) error {
	var b strings.Builder
	errorsLeft := min(len(list.Errors()), maxShownDiagnostics)
	warningsLeft := maxShownDiagnostics - errorsLeft
	for _, d := range list {
		left := &warningsLeft
		if d.Code.IsError() {
			left = &errorsLeft
		}
		if *left--; *left >= 0 {
			newDrawing(&b, d, style).draw()
		}
	}
	if hidden := len(list) - maxShownDiagnostics; hidden > 0 {
		fmt.Fprintf(&b, "… and %d more, not shown.\n\n", hidden)
	}
	_, err := io.WriteString(w, b.String())
	return err
}

// drawing is one diagnostic on its way to the screen.
type drawing struct {
	Style
	out        *strings.Builder
	diagnostic *Diagnostic
	labels     []Label
	chain      []string // the headings of the last place
	gutter     int      // width of the line numbers
}

func newDrawing(out *strings.Builder, d *Diagnostic, style Style) *drawing {
	r := &drawing{Style: style, out: out, diagnostic: d, gutter: 1}
	r.labels = d.Labels[:min(len(d.Labels), maxShownLabels)]
	for _, label := range r.labels {
		if label.Pos.IsValid() {
			line, _ := label.Pos.File.LineColumn(label.Pos.End)
			r.gutter = max(r.gutter, len(strconv.Itoa(line)))
		}
	}
	return r
}

func (r *drawing) draw() {
	d := r.diagnostic
	title, color := d.Code.severity(), yellow
	if d.Code.IsError() {
		color = red
	}
	if d.Code != "" {
		title += "[" + string(d.Code) + "]"
	}
	r.out.WriteString(r.paint(color, title) + r.paint(bold, ": "+paragraph(d.Message, "  ")) + "\n")
	for i, label := range r.labels {
		if i == 0 {
			r.label(label, "┌─", "^", color)
		} else {
			r.row("", "│", "")
			r.label(label, "├─", "-", blue)
		}
	}
	if hidden := len(d.Labels) - len(r.labels); hidden > 0 {
		r.row("", "=", fmt.Sprintf("and %d more, not shown", hidden))
	}
	for _, hint := range d.Hints {
		r.row("", "=", r.paint(bold, "hint: ")+paragraph(hint, strings.Repeat(" ", r.gutter+len(" = hint: "))))
	}
	r.out.WriteByte('\n')
}

func (r *drawing) label(label Label, corner, marker string, color ink) {
	if !label.Pos.IsValid() {
		r.row("", corner, harmless(label.Text))
		return
	}
	place := label.Pos.Place()
	r.row("", corner, harmless(place.String()))
	r.headings(place.Headings)
	lines := excerpt(label.Pos)
	for i, line := range lines {
		if i > 0 && line.number > lines[i-1].number+1 {
			r.row("", "┆", "")
		}
		r.row(strconv.Itoa(line.number), "│", line.text)
		marks := strings.Repeat(marker, line.width)
		if i == len(lines)-1 && label.Text != "" {
			marks += " " + harmless(label.Text)
		}
		if marks != "" {
			r.row("", "│", strings.Repeat(" ", line.indent)+r.paint(color, marks))
		}
	}
}

// headings shows a chain of law headings, from where it parts with the one shown before.
func (r *drawing) headings(chain []string) {
	from := 0
	for from < len(chain)-1 && from < len(r.chain) && chain[from] == r.chain[from] {
		from++
	}
	for i := from; i < len(chain); i++ {
		indent := strings.Repeat(" ", min(i, maxHeadingIndent))
		r.row("", "│", r.paint(faint, indent+"§ "+shorten(harmless(chain[i]), maxHeadingWidth)))
	}
	r.chain = chain
}

func (r *drawing) row(number, rule, text string) {
	r.out.WriteString(r.paint(blue, fmt.Sprintf("%*s %s", r.gutter, number, rule)))
	if text != "" {
		r.out.WriteString(" " + text)
	}
	r.out.WriteByte('\n')
}

func (c Code) severity() string {
	if c.IsError() {
		return "error"
	}
	return "warning"
}

// paragraph indents the later lines of a text, so that none can pass for a new diagnostic.
func paragraph(text, indent string) string {
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		lines[i] = harmless(line)
	}
	return strings.Join(lines, "\n"+indent)
}
