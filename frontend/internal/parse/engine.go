package parse

import (
	"github.com/antlr4-go/antlr/v4"

	"catala/frontend/internal/lexer"
	g "catala/grammar"
)

const (
	// maxContexts stops ANTLR's recursion well before the stack's end. Within the limits on
	// nesting and chains, no expression comes near it.
	maxContexts   = 4 * (maxChain + maxNesting)
	depthInterval = 1 << 15 // choices between two measures of the depth
)

// engine runs rules of the generated parser on a run of tokens, and stops at the first error.
// It is the parser's error strategy.
type engine struct {
	*antlr.DefaultErrorStrategy
	stream
	rules *g.Catala

	// tried is the first choice that was made at the token triedAt. A loop or an option lets
	// any token pass, so only that choice knows all that could have stood there.
	tried   choice
	triedAt int
	choices int
}

// choice is a place in the grammar, with the rules that led there.
type choice struct {
	state   int
	context antlr.ParserRuleContext
}

// failure is why a rule stopped.
type failure struct {
	at       int // the index of the offending token
	expected kindSet
	context  antlr.ParserRuleContext // the innermost rule
	tooDeep  bool
}

func newEngine() *engine {
	e := &engine{DefaultErrorStrategy: antlr.NewDefaultErrorStrategy()}
	e.rules = g.NewCatala(&e.stream)
	e.rules.BuildParseTrees = false // the grammar labels all that the tree needs
	e.rules.SetErrorHandler(e)
	return e
}

func (e *engine) load(tokens []lexer.Token) { e.tokens, e.at, e.triedAt = tokens, 0, -1 }

// run calls a rule at the current token.
func run[Context any](e *engine, rule func() Context) (context Context, failed *failure) {
	defer func() {
		if cause := recover(); cause != nil {
			var ours bool
			if failed, ours = cause.(*failure); !ours {
				panic(cause)
			}
		}
	}()
	e.rules.SetError(nil)
	e.rules.SetParserRuleContext(nil)
	return rule(), nil
}

// Sync is called before each choice.
func (e *engine) Sync(antlr.Parser) {
	if e.triedAt != e.at {
		e.tried, e.triedAt = e.here(), e.at
	}
	if e.choices++; e.choices%depthInterval == 0 {
		depth := 0
		for context := e.here().context; context != nil; context = parent(context) {
			depth++
		}
		if depth > maxContexts {
			panic(&failure{at: e.at, context: e.here().context, tooDeep: true})
		}
	}
}

func (e *engine) ReportMatch(antlr.Parser)                             {}
func (e *engine) RecoverInline(antlr.Parser) antlr.Token               { panic(e.failure()) }
func (e *engine) ReportError(antlr.Parser, antlr.RecognitionException) { panic(e.failure()) }

func (e *engine) here() choice { return choice{e.rules.GetState(), e.rules.GetParserRuleContext()} }

func (e *engine) failure() *failure {
	f := &failure{at: e.at, context: e.here().context}
	e.expect(&f.expected, e.here())
	if e.triedAt == e.at {
		e.expect(&f.expected, e.tried)
	}
	return f
}

// expect adds the tokens that may follow a choice.
func (e *engine) expect(kinds *kindSet, c choice) {
	e.rules.SetState(c.state)
	e.rules.SetParserRuleContext(c.context)
	for _, interval := range e.rules.GetExpectedTokens().GetIntervals() {
		for kind := max(interval.Start, 1); kind < interval.Stop; kind++ {
			kinds[kind] = true
		}
	}
}

func parent(context antlr.ParserRuleContext) antlr.ParserRuleContext {
	outer, _ := context.GetParent().(antlr.ParserRuleContext)
	return outer
}

// kindSet is a set of kinds of token, EOF aside.
type kindSet [g.CatalaINVALID + 1]bool

func (s *kindSet) remove(kinds ...lexer.Kind) {
	for _, kind := range kinds {
		s[kind] = false
	}
}
