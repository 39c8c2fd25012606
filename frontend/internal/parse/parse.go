// Package parse turns the bytes of a source file into its syntax tree.
//
// The file is decoded and cut into blocks. Each code block is scanned, then handed to the ANTLR
// parser one item at a time, and the item's contexts are turned into syntax nodes at once.
// ANTLR's types and messages never leave this package. After a syntax error, parsing starts
// again at the next line that begins an item or a member of one.
package parse

import (
	"cmp"
	"errors"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"catala/diag"
	"catala/frontend/internal/lexer"
	"catala/frontend/internal/literate"
	"catala/frontend/internal/syntax"
	"catala/internal/textenc"
)

// bytesPerWorker is the amount of code that pays for one more goroutine.
const bytesPerWorker = 16 << 10

// File parses one file, without those that it includes. It always gives a tree, which lacks
// the items that have syntax errors. It is safe to call from many goroutines.
func File(name string, data []byte, includedAt diag.Pos) (*syntax.File, diag.List) {
	source := &diag.File{Name: name, IncludedAt: includedAt}
	file := &syntax.File{Source: source, Language: "en"}
	language := languageOf(name)
	if language == nil {
		return file, diag.List{diag.New(unknownLanguage, includedAt, "the name of %s does not tell its language", name).
			Hint("end it with .catala_en, .catala_fr or .catala_pl, which .md may follow")}
	}
	file.Language = syntax.Language(language.Code)
	if d := decode(source, data); d != nil {
		return file, diag.List{d}
	}
	var diags diag.List
	file.Blocks, diags = literate.Read(source, language)
	for _, parser := range parseBlocks(file, language) {
		diags, file.Contained = append(diags, parser.diags...), append(file.Contained, parser.contained...)
		if form := parser.form2021; form.IsValid() && (!file.Form2021.IsValid() || form.Start < file.Form2021.Start) {
			file.Form2021 = form
		}
	}
	if len(diags) >= maxErrors {
		file.Contained = nil // a parser may have given up
	}
	slices.SortStableFunc(diags, func(a, b *diag.Diagnostic) int {
		return cmp.Compare(a.Labels[0].Pos.Start, b.Labels[0].Pos.Start)
	})
	return file, firstOnes(diags)
}

// Keyword gives an English keyword in a language.
func Keyword(lang, english string) string {
	if language := lexer.Find(lang); language != nil {
		return language.Translate(english)
	}
	return english
}

func languageOf(name string) *lexer.Language {
	for _, language := range lexer.Languages {
		if strings.HasSuffix(strings.TrimSuffix(strings.ToLower(name), ".md"), ".catala_"+language.Code) {
			return language
		}
	}
	return nil
}

func decode(source *diag.File, data []byte) *diag.Diagnostic {
	if len(data) > maxFileBytes {
		return diag.New(fileTooLarge, source.IncludedAt, "%s is larger than %d MiB", source.Name, maxFileBytes>>20).
			Hint("split it into modules or included files")
	}
	var err error
	source.Text, err = textenc.Decode(data)
	if fault := (*textenc.Error)(nil); errors.As(err, &fault) {
		end := int32(len(source.Text))
		return diag.New(unreadableText, diag.Pos{File: source, Start: end, End: end}, "%s", fault.Reason)
	}
	return nil
}

// parseBlocks fills in the items of the code blocks. Each parser takes blocks in the order of
// the file, so its own first errors include all that can be among the file's first.
func parseBlocks(file *syntax.File, language *lexer.Language) []*parser {
	var code []*syntax.Block
	size := 0
	for _, block := range file.Blocks {
		if block.Kind == syntax.Code || block.Kind == syntax.Metadata {
			code = append(code, block)
			size += int(block.Pos.End - block.Pos.Start)
		}
	}
	parsers := make([]*parser, min(len(code), runtime.GOMAXPROCS(0), 1+size/bytesPerWorker))
	var next atomic.Int64
	work := func(worker int) {
		parsers[worker] = newParser(file.Source, language)
		for i := next.Add(1) - 1; i < int64(len(code)); i = next.Add(1) - 1 {
			code[i].Items = parsers[worker].block(code[i].Pos)
		}
	}
	var others sync.WaitGroup
	for worker := 1; worker < len(parsers); worker++ {
		others.Go(func() { work(worker) })
	}
	if len(parsers) > 0 {
		work(0)
	}
	others.Wait()
	return parsers
}

// firstOnes keeps at most maxErrors errors, and as many warnings.
func firstOnes(diags diag.List) diag.List {
	seen := map[bool]int{}
	return slices.DeleteFunc(diags, func(d *diag.Diagnostic) bool {
		seen[d.Code.IsError()]++
		return seen[d.Code.IsError()] > maxErrors
	})
}
