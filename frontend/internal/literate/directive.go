package literate

import (
	"path"
	"regexp"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/syntax"
)

const (
	includeDirective = "> Include:"
	moduleDirective  = "> Module"
	usingDirective   = "> Using"
)

// directive reads a line that starts with ">": a directive, or else a Markdown quotation.
func (r *reader) directive(l line) {
	if rest, ok := cutWords(l.text, r.language.Translate(includeDirective)); ok {
		r.include(l, rest)
	} else if rest, ok := cutWords(l.text, r.language.Translate(moduleDirective)); ok {
		r.module(l, rest)
	} else if rest, ok := cutWords(l.text, r.language.Translate(usingDirective)); ok {
		r.using(l, rest)
	} else if meant := meantDirective(l.text); meant != "" {
		r.report(MistypedDirective, l.pos, "this line is not a directive, so it is read as a quotation").
			Hint("did you mean `%s`, at the very start of the line?", r.language.Translate(meant))
	}
}

// document matches what an include may name besides a source: a PDF, perhaps with a page, or
// an article of Légifrance. Both belong to the law's text.
var document = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`(?i:\.pdf)(\s*@\s*p\.\s*\d+)?$|^(JORF|LEGI)(TEXT|ARTI)\d+$`)
})

func (r *reader) include(l line, rest string) {
	switch name := l.name(rest); {
	case name.Text == "":
		r.badDirective(l, name, "the path of a file", includeDirective, "other.catala_"+r.language.Code)
	case isSourceName(name.Text) || !document().MatchString(name.Text):
		r.add(l, &syntax.Block{Kind: syntax.Include, Pos: l.pos, Name: name})
	}
}

func isSourceName(name string) bool { return strings.Contains(path.Base(name), ".catala_") }

func (r *reader) module(l line, rest string) {
	name, rest := l.moduleName(rest)
	rest, external := cutWords(strings.TrimLeftFunc(rest, lexer.IsSpace), r.language.Translate("external"))
	if name.Text == "" || rest != "" {
		r.badModule(l, name, rest, "external", moduleDirective)
		return
	}
	r.add(l, &syntax.Block{Kind: syntax.Module, Pos: l.pos, Name: name, External: external})
}

func (r *reader) using(l line, rest string) {
	block := &syntax.Block{Kind: syntax.Using, Pos: l.pos}
	block.Name, rest = l.moduleName(rest)
	last, option := block.Name, "as"
	if after, ok := cutWords(strings.TrimLeftFunc(rest, lexer.IsSpace), r.language.Translate("as")); ok && last.Text != "" {
		block.Alias, rest = l.moduleName(after)
		last, option = block.Alias, ""
	}
	if last.Text == "" || rest != "" {
		r.badModule(l, last, rest, option, usingDirective)
		return
	}
	r.add(l, block)
}

func (r *reader) badModule(l line, name syntax.Name, rest, option, directive string) {
	expected := "the end of the line"
	if name.Text == "" {
		expected = "the name of a module, with a capital first"
	} else if option != "" {
		expected = "`" + r.language.Translate(option) + "` or " + expected
	}
	r.badDirective(l, l.name(rest), expected, directive, "Name")
}

func (r *reader) badDirective(l line, found syntax.Name, expected, directive, example string) {
	if found.Text == "" {
		found.Pos = l.pos
	}
	r.report(BadDirective, found.Pos, "expected %s", expected).
		Hint("this directive is written `%s %s`", r.language.Translate(directive), example)
}

// moduleName reads a capitalised name from an end of the line. Its Text is "" if there is none.
func (l line) moduleName(rest string) (name syntax.Name, after string) {
	name = l.name(rest)
	if first, _ := utf8.DecodeRuneInString(name.Text); !unicode.IsUpper(first) {
		return syntax.Name{}, name.Text
	}
	after = strings.TrimLeftFunc(name.Text, func(r rune) bool { return inWord(r) || strings.ContainsRune("-'’", r) })
	name.Pos.End -= int32(len(after))
	name.Text = lexer.Plain(name.Pos.Text())
	return name, after
}

func inWord(r rune) bool { return r == '_' || unicode.In(r, unicode.L, unicode.N, unicode.M) }

// cutWords removes a phrase from the start of a text, whatever white space stands between its
// words and signs. If the phrase is not there, it gives the text back.
func cutWords(text, phrase string) (rest string, ok bool) {
	rest = text
	for i, word := range strings.Fields(strings.ReplaceAll(phrase, ":", " :")) {
		if i > 0 {
			rest = strings.TrimLeftFunc(rest, lexer.IsSpace)
		}
		if rest, ok = strings.CutPrefix(rest, word); !ok {
			return text, false
		}
		last, _ := utf8.DecodeLastRuneInString(word)
		if next, _ := utf8.DecodeRuneInString(rest); inWord(last) && inWord(next) {
			return text, false
		}
	}
	return rest, true
}

// meantDirective gives, in English, the directive that a short quotation nearly is in any
// language, or else "".
func meantDirective(text string) string {
	const longest = 7 // > Usage de A en tant que B
	words := strings.FieldsFunc(text, func(r rune) bool { return lexer.IsSpace(r) || r == '>' || r == ':' })
	if len(words) < 2 || len(words) > longest {
		return ""
	}
	last := words[len(words)-1]
	first, _ := utf8.DecodeRuneInString(last)
	namesModule := unicode.IsUpper(first) && !strings.HasSuffix(last, ".") || strings.HasPrefix(last, "extern")
	for _, directive := range [...]string{includeDirective, moduleDirective, usingDirective} {
		if directive == includeDirective && !isSourceName(last) || directive != includeDirective && !namesModule {
			continue
		}
		for _, language := range lexer.Languages {
			keyword := strings.TrimSuffix(strings.Fields(language.Translate(directive))[1], ":")
			if words[0] == keyword || diag.Nearest(words[0], []string{keyword}) != nil {
				return directive
			}
		}
	}
	return ""
}
