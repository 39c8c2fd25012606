// Package middle compiles checked scopes to the program that backends print. The passes are
// under internal/, in this order: lower, defaults, optimise, closures, statements. Package ir
// defines their trees.
package middle

import (
	"fmt"
	"slices"
	"strings"

	"catala/frontend/scopelang"
	"catala/middle/internal/closures"
	"catala/middle/internal/defaults"
	"catala/middle/internal/link"
	"catala/middle/internal/lower"
	"catala/middle/internal/optimise"
	"catala/middle/internal/printer"
	"catala/middle/internal/statements"
	"catala/middle/internal/term"
	"catala/middle/internal/verify"
	"catala/middle/ir"
)

// Options say how to compile. The zero value is what a backend is normally given.
type Options struct {
	NoOptimise bool
	Trace      bool
	// Law fills Program.Law. Its documents need a session that keeps the law's text.
	Law bool
	// Interpreter keeps the two sides of an asserted comparison, to show them if it fails.
	Interpreter bool
	// Debug keeps #[debug.print], which only the interpreter can run.
	Debug bool
}

// The stages of a program, as `catala ir` names them.
const (
	StageScope      = "scope"
	StageDefault    = "default"
	StageLambda     = "lambda"
	StageOptimised  = "optimised"
	StageClosed     = "closed"
	StageStatements = "statements"
)

// Stages lists the stages in order.
var Stages = []string{StageScope, StageDefault, StageLambda, StageOptimised, StageClosed, StageStatements}

// Compile compiles scopes of one session. The program has an entry for each, in order.
func Compile(scopes []*scopelang.Scope, options Options) *ir.Program {
	return CompileTo(scopes, options, StageStatements)
}

// CompileTo is Compile that stops at a stage, from StageDefault on.
func CompileTo(scopes []*scopelang.Scope, options Options, stage string) *ir.Program {
	reaches := func(s string) bool { return slices.Index(Stages, s) <= slices.Index(Stages, stage) }
	lowered := lower.Program(scopes, lower.Options{Trace: options.Trace, Values: options.Interpreter, Debug: options.Debug})
	program := lowered.Program
	eachFunc := func(pass func(*ir.Func)) {
		for _, f := range term.Reachable(program.Entries) {
			if f.External == nil {
				pass(f)
			}
		}
	}
	if reaches(StageLambda) {
		eachFunc(func(f *ir.Func) { f.Body = defaults.Translate(f.Body, lowered.Types) })
	}
	if reaches(StageOptimised) && !options.NoOptimise {
		optimise.Program(program, options.Trace || options.Debug)
	}
	if reaches(StageClosed) {
		eachFunc(closures.Convert)
	}
	if reaches(StageStatements) {
		eachFunc(statements.Flatten)
	}
	link.Program(program, lowered.Positions)
	if options.Law {
		program.Law = Law(modulesOf(scopes))
	}
	return program
}

// Origins lead from the default calculus back to the scope language.
type Origins = lower.Origins

// Lower gives the default calculus of some scopes, and of those that they reach, for analysis.
func Lower(scopes []*scopelang.Scope) (*ir.Program, Origins) {
	lowered := lower.Program(scopes, lower.Options{})
	link.Program(lowered.Program, lowered.Positions)
	return lowered.Program, lowered.Origins
}

// Verify compiles some scopes to each stage in turn, and checks the types and invariants of
// that stage. An error is a bug of ours.
func Verify(scopes []*scopelang.Scope, options Options) error {
	forms := []verify.Form{verify.DefaultCalculus, verify.Lambda, verify.Lambda, verify.Closed, verify.Statements}
	for i, stage := range Stages[1:] {
		if err := verify.Program(CompileTo(scopes, options, stage), forms[i]); err != nil {
			return fmt.Errorf("at the stage %q, %w", stage, err)
		}
	}
	return nil
}

// Law describes some modules and those that they use, whether or not they have scopes.
func Law(modules []*scopelang.Module) *ir.Law { return lower.Law(modules) }

// External describes an external module, for a user who is to implement it.
func External(module *scopelang.Module) *ir.ExternalModule { return lower.External(module) }

func modulesOf(scopes []*scopelang.Scope) []*scopelang.Module {
	var modules []*scopelang.Module
	for _, scope := range scopes {
		if !slices.Contains(modules, scope.Module) {
			modules = append(modules, scope.Module)
		}
	}
	return modules
}

// Print writes the program of some scopes at one of the Stages.
func Print(scopes []*scopelang.Scope, options Options, stage string) (string, error) {
	if !slices.Contains(Stages, stage) {
		return "", fmt.Errorf("there is no stage named %q: the stages are %s", stage, strings.Join(Stages, ", "))
	}
	if stage != StageScope {
		return printer.Program(CompileTo(scopes, options, stage)), nil
	}
	var text strings.Builder
	for _, module := range modulesOf(scopes) {
		text.WriteString(scopelang.Print(module))
	}
	return text.String(), nil
}
