package ir

// Law is what documents and simulators need beside the code: the text of the sources
// and the structure of their scopes. The standard library is left out.
type Law struct {
	Documents []Document // the entries' modules first, then the modules that they use
	Scopes    []Scope
}

// Document is a module, with each included file in the place of its directive.
type Document struct {
	Module   string // "" outside a module
	File     string
	Language string
	Blocks   []Block
}

// The kinds of block.
const (
	BlockHeading   = "heading"
	BlockText      = "text" // Markdown
	BlockCode      = "code"
	BlockMetadata  = "metadata"
	BlockDirective = "directive" // "> Module …" or "> Using …"
)

// Block is a stretch of a source file. Its Text is the user's, and never safe as markup.
type Block struct {
	Kind  string
	File  string
	Line  int    // of the first line of Text
	Level int    // of a heading
	Text  string // a heading's title; code without its fences
	Spans []Span // of code, in order
}

// Span is a token of a code block, by its byte offsets in the block's Text.
type Span struct {
	Start, End int
	// Class is "keyword", "type", "name", "constructor", "literal", "operator",
	// "comment" or "attribute".
	Class string
	// Declared is where a name is declared, if that is in one of the documents.
	Declared *Anchor
}

// Anchor is the start of a name in a source file.
type Anchor struct {
	File         string
	Line, Column int
}

// Scope describes a scope, public or not.
type Scope struct {
	Name, Module string
	Public       bool
	About
	Place     Place
	Variables []Variable // in the order of their declarations
}

// Variable is a variable of a scope, one of its states ("income state net"), or an input
// of one of its sub-scopes ("spouse.income").
type Variable struct {
	Name string
	Type string // as the source writes it
	// Role is "input", "context", "internal", "sub-scope" or "argument" (of a sub-scope).
	Role   string
	Output bool
	About
	Place      Place
	Exceptions []Exception // the base cases
}

// Exception is a node of a variable's tree of exceptions: definitions of equal priority,
// and the groups that override them.
type Exception struct {
	Label       string
	Definitions []Definition
	Exceptions  []Exception
}

// Definition is a definition or a rule. Condition and Consequence are source text.
type Definition struct {
	// Place is that of its head; the definition and taken nodes of a trace have the same.
	Place       Place
	Condition   string // "" if it always applies
	Consequence string
}
