package gobackend

import (
	"bytes"
	"fmt"
	"go/format"
	"go/parser"
	"go/token"
	"slices"

	"github.com/dave/jennifer/jen"
)

const batchSize = 48 // declarations

// file is a Go file of the package. Jennifer's tree is some thirty times the size of its text,
// so declarations are rendered in batches, on other cores, while the next ones are built.
type file struct {
	name, doc string
	// aligned marks a file with columns or with the user's documentation, which only gofmt
	// itself can lay out. The others are far longer, and take the quick way.
	aligned  bool
	newBatch func() *jen.File
	cores    chan struct{}

	open    *jen.File
	count   int // of the declarations in open
	batches []chan batch
}

// batch is some rendered declarations.
type batch struct {
	imports []string // quoted
	text    []byte
	err     error
}

// declare adds a declaration under its comment. Nothing may change it afterwards.
func (f *file) declare(comment []string, declaration jen.Code) {
	if f.open == nil {
		f.open = f.newBatch()
	}
	addDeclaration(f.open, comment, declaration)
	if f.count++; f.count == batchSize {
		f.flush()
	}
}

func addDeclaration(f *jen.File, comment []string, declaration jen.Code) {
	f.Add(jen.Empty())
	for _, line := range comment {
		f.Add(commentLine(line))
	}
	f.Add(declaration)
}

// flush starts to render the open batch, once a core is free.
func (f *file) flush() {
	if f.open == nil {
		return
	}
	open, done := f.open, make(chan batch, 1)
	f.open, f.count, f.batches = nil, 0, append(f.batches, done)
	f.cores <- struct{}{}
	go func() {
		done <- renderBatch(open, f.aligned)
		<-f.cores
	}()
}

func renderBatch(f *jen.File, aligned bool) batch {
	source, err := render(f, aligned)
	if err != nil {
		return batch{err: err}
	}
	head, err := parser.ParseFile(token.NewFileSet(), "", source, parser.ImportsOnly|parser.SkipObjectResolution)
	if err != nil {
		return batch{err: err}
	}
	b := batch{text: source[head.End()-head.FileStart+1:]}
	for _, spec := range head.Imports {
		b.imports = append(b.imports, spec.Path.Value)
	}
	return b
}

// join puts the batches together, under the imports that any of them needs.
func (f *file) join(pkg string) ([]byte, error) {
	var imports []string
	texts := [][]byte{nil}
	for _, done := range f.batches {
		b := <-done
		if b.err != nil {
			return nil, b.err
		}
		imports, texts = append(imports, b.imports...), append(texts, b.text)
	}
	slices.Sort(imports)
	head := fmt.Appendf(nil, "%s\n\n%spackage %s\n", generatedHeader, f.doc, pkg)
	if imports = slices.Compact(imports); len(imports) == 1 {
		head = fmt.Appendf(head, "\nimport %s\n", imports[0])
	} else if len(imports) > 1 {
		head = append(head, "\nimport (\n"...)
		for _, path := range imports {
			head = fmt.Appendf(head, "\t%s\n", path)
		}
		head = append(head, ")\n"...)
	}
	texts[0] = head
	return bytes.Join(texts, nil), nil
}

func render(f *jen.File, aligned bool) ([]byte, error) {
	var raw bytes.Buffer
	if err := f.Render(&raw); err != nil {
		return nil, err
	}
	if aligned {
		return format.Source(raw.Bytes())
	}
	return layOut(raw.Bytes()), nil
}
