package statements

import (
	"maps"
	"slices"

	"catala/middle/internal/term"
	"catala/middle/ir"
)

// dropUnread removes the variables that nothing reads, which Go refuses, and keeps the effects
// of their values.
//
// It goes backwards, so that a statement that goes takes its own reads with it. What a loop
// assigns may be read by its next turn, so a mutable variable is kept if anything reads it;
// should those reads then go, it takes another pass.
func dropUnread(block []ir.Stmt) []ir.Stmt {
	for {
		mutable := mutablesRead(block)
		block = sweeper{maps.Clone(mutable)}.block(block)
		if len(mutable) == 0 || len(mutablesRead(block)) == len(mutable) {
			return block
		}
	}
}

func mutablesRead(block []ir.Stmt) map[*ir.Var]bool {
	mutable, read := map[*ir.Var]bool{}, map[*ir.Var]bool{}
	ir.WalkStmts(block, func(stmt ir.Stmt) {
		if define, ok := stmt.(*ir.Define); ok && define.Mutable {
			mutable[define.Var] = true
		}
	}, func(e ir.Expr) {
		if v, ok := e.(*ir.Var); ok && mutable[v] {
			read[v] = true
		}
	})
	return read
}

type sweeper struct{ read map[*ir.Var]bool }

func (s sweeper) block(block []ir.Stmt) []ir.Stmt {
	var kept []ir.Stmt
	for _, stmt := range slices.Backward(block) {
		if stmt = s.stmt(stmt); stmt != nil {
			kept = append(kept, stmt)
			ir.Parts(stmt, s.reads, func([]ir.Stmt) {})
		}
	}
	slices.Reverse(kept)
	return kept
}

func (s sweeper) reads(e ir.Expr) {
	ir.Walk(e, func(e ir.Expr) {
		if v, ok := e.(*ir.Var); ok {
			s.read[v] = true
		}
	})
}

func forEffect(e ir.Expr) ir.Stmt {
	if term.HasEffect(e) {
		return &ir.Eval{Value: e}
	}
	return nil
}

func (s sweeper) stmt(stmt ir.Stmt) ir.Stmt {
	switch stmt := stmt.(type) {
	case *ir.Define:
		if !s.read[stmt.Var] {
			return forEffect(stmt.Value)
		}
	case *ir.Assign:
		if !s.read[stmt.Var] {
			return forEffect(stmt.Value)
		}
	case *ir.Declare:
		if !s.read[stmt.Var] {
			return nil
		}
	case *ir.Append:
		if !s.read[stmt.List] {
			return forEffect(stmt.Value)
		}
	case *ir.NewList:
		if !s.read[stmt.Var] {
			return nil
		}
	case *ir.Branch:
		return s.branch(stmt)
	case *ir.Switch:
		for i := range stmt.Clauses {
			stmt.Clauses[i].Body = s.block(stmt.Clauses[i].Body)
		}
	case *ir.For:
		if stmt.Body = s.block(stmt.Body); !s.read[stmt.Elem] {
			stmt.Elem = nil
		}
	}
	return stmt
}

// branch also drops the empty clauses at the end, and turns `if c {} else {…}` round.
func (s sweeper) branch(b *ir.Branch) ir.Stmt {
	b.Else = s.block(b.Else)
	if len(b.Else) == 0 {
		b.ElseCite = nil
	}
	for i := range b.Clauses {
		b.Clauses[i].Body = s.block(b.Clauses[i].Body)
	}
	for len(b.Clauses) > 0 {
		last := &b.Clauses[len(b.Clauses)-1]
		switch {
		case len(last.Body) > 0:
			return b
		case len(b.Else) > 0:
			last.Cond, last.Body, b.Else = term.Not(last.Cond), b.Else, nil
			last.Cite, b.ElseCite = b.ElseCite, nil
			return b
		case term.HasEffect(last.Cond):
			return b
		}
		b.Clauses = b.Clauses[:len(b.Clauses)-1]
	}
	return nil
}
