package literate

import (
	"strings"

	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
)

const (
	ticks         = "```"
	codeFence     = ticks + "catala"
	metadataFence = ticks + "catala-metadata"
	testFence     = ticks + "catala-test-cli"
)

func opensCode(l line) bool { return l.text == codeFence || l.text == metadataFence }

// fence reads from a line of prose that may open a block.
func (r *reader) fence(open line) {
	if opensCode(open) {
		r.code(open)
		return
	}
	text := strings.TrimLeftFunc(open.text, lexer.IsSpace)
	info := strings.TrimLeft(text, "`")
	width := len(text) - len(info)
	if meant := meantFence(text); meant != "" && open.text != testFence {
		r.report(MistypedFence, open.pos, "this line does not open a Catala block, so what follows is read as prose").
			Hint("write exactly %s, at the very start of the line", meant)
	} else if text == ticks {
		r.checkUnnamed(open)
	}
	if width >= len(ticks) && !strings.Contains(info, "`") {
		r.foreign(open, width)
	}
}

// meantFence gives the fence that a line is, or nearly is, or else "".
func meantFence(text string) string {
	rest := strings.TrimLeft(text, "`~'")
	if len(text)-len(rest) < 2 || strings.ContainsAny(rest, "`~'") {
		return ""
	}
	words := strings.Fields(strings.ToLower(strings.Trim(rest, "{.} ")))
	if len(words) == 0 {
		return ""
	}
	word := ticks + words[0]
	if len(words) > 1 && words[1] == "metadata" {
		word += "-metadata"
	}
	near := func(fence string) bool {
		return word == fence || diag.Nearest(word[len(ticks):], []string{fence[len(ticks):]}) != nil
	}
	switch {
	case near(metadataFence) || strings.HasPrefix(word, codeFence+"-meta"):
		return metadataFence
	case near(testFence):
		return testFence
	case strings.HasPrefix(word, codeFence+"-test"): // the reference's other kinds of test
		return ""
	case near(codeFence) || strings.HasPrefix(word, codeFence):
		return codeFence
	}
	return ""
}

// checkUnnamed warns of a fence that names no language and holds what looks like Catala.
func (r *reader) checkUnnamed(open line) {
	if !r.more() {
		return
	}
	ahead := *r
	first := strings.TrimLeftFunc(ahead.next().text, lexer.IsSpace)
	for _, keyword := range [...]string{"declaration", "scope"} {
		if _, ok := cutWords(lexer.Plain(first), r.language.Translate(keyword)); ok {
			r.report(MistypedFence, open.pos, "this block looks like Catala, but its fence does not say so, and it is read as prose").
				Hint("write %s to make it code, or %stext to keep it as prose", codeFence, ticks)
		}
	}
}

func (r *reader) code(open line) {
	block := &syntax.Block{Kind: syntax.Code, Pos: r.pos(r.at, r.at)}
	if open.text == metadataFence {
		block.Kind = syntax.Metadata
	}
	stop := r.pos(int32(len(r.source.Text)), int32(len(r.source.Text)))
	for r.more() {
		l := r.next()
		code, closes := strings.CutSuffix(l.text, ticks)
		if closes && !strings.Contains(code, "#") {
			block.Pos.End = l.pos.Start + int32(len(strings.TrimRightFunc(code, lexer.IsSpace)))
			r.add(open, block)
			return
		}
		if opensCode(l) || l.text == testFence {
			r.at, stop = l.pos.Start, l.pos
			break
		}
	}
	// Nobody can tell where the code ends, so all of it stays prose: the law's text would
	// only give false syntax errors.
	d := r.report(UnclosedCode, open.pos, "this code block is never closed").
		Hint("end the code with a line that holds only %s", ticks)
	if r.more() {
		d.Also(stop, "the next block starts here")
	}
}

// foreign passes a fenced block that holds no code. A Catala fence inside it shows that its
// end is missing, unless a longer fence quotes it on purpose.
func (r *reader) foreign(open line, width int) {
	start := r.at
	for r.more() {
		l := r.next()
		text := strings.TrimLeftFunc(l.text, lexer.IsSpace)
		if len(text) >= width && strings.Trim(text, "`") == "" {
			if open.text == testFence {
				r.add(open, &syntax.Block{Kind: syntax.Test, Pos: r.pos(start, l.pos.Start)})
			}
			return
		}
		if width == len(ticks) && (opensCode(l) || l.text == testFence) {
			r.unclosed(open).Also(l.pos, "the next block starts here")
			r.at = l.pos.Start
			return
		}
	}
	r.unclosed(open)
}

func (r *reader) unclosed(open line) *diag.Diagnostic {
	d := r.report(UnclosedFence, open.pos, "this fence opens a block that is never closed")
	if strings.TrimLeftFunc(open.text, lexer.IsSpace) == ticks {
		return d.Hint("if it should close some code, that code is read as prose: open it with %s", codeFence)
	}
	return d.Hint("end the block with a line that holds only its backticks")
}
