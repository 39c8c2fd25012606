// Package syntax is the tree of a source file as it was written: names are not
// resolved and nothing is desugared. English, French, Polish and the 2021 syntax all
// give the same nodes.
package syntax

import "catala/diag"

// Language is the language of a file's keywords: "en", "fr" or "pl".
type Language string

// File is one literate source file, without the files that it includes.
type File struct {
	Source   *diag.File
	Language Language
	Blocks   []*Block
	// Form2021 is the first form in the file that only the 2021 syntax has, if any.
	Form2021 diag.Pos
	// Contained are the errors that cost the tree only definitions: with no others, the rest can be checked.
	Contained diag.List
}

// BlockKind tells the blocks of a literate file apart.
type BlockKind uint8

// The kinds of block.
const (
	Text BlockKind = iota
	Heading
	Code
	Metadata // code whose declarations are public
	Test     // a catala-test-cli block
	Include
	Module
	Using
)

// Block is a stretch of a literate file.
type Block struct {
	Kind BlockKind
	// Pos covers the text, a heading's or directive's line, or what stands between fences.
	Pos diag.Pos
	// Name is a heading's title, an included path, or a module's name.
	Name     Name
	Level    int  // of a heading
	Alias    Name // of `Using … as`; its Text is "" if there is none
	External bool // of `Module … external`
	Items    []Item
}

// Name is an identifier where it stands.
type Name struct {
	Text string
	Pos  diag.Pos
}

// Path is a run of capitalised names joined by dots: Date.Month.January.
type Path []Name

// Attr is an attribute. A `## …` comment is one with the key "doc"; a run of them is one
// attribute, its lines joined by "\n".
type Attr struct {
	Key    string
	Pos    diag.Pos
	String *string // its value, unescaped, if that is a string
	Expr   Expr    // its value, if that is an expression
}

// Node carries the range of a node.
type Node struct{ At diag.Pos }

// Pos is the range of the node.
func (n Node) Pos() diag.Pos { return n.At }
