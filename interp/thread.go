package interp

import (
	"fmt"
	"sync"
	"sync/atomic"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// thread is the state of one run.
type thread struct {
	slots []value // the frame of the running function
	stack []value
	top   int // the part of stack that frames have taken

	tracer          rt.Tracer
	compared, debug []Shown
}

func (t *thread) reset() { *t = thread{stack: t.stack} }

// function is an ir.Func, with its code once it has been called.
type function struct {
	machine *Machine
	source  *ir.Func

	compiled  sync.Once
	frameSize int // the parameters come first
	first     *step

	constant atomic.Pointer[value]
}

func (f *function) compile() {
	f.machine.mu.Lock()
	defer f.machine.mu.Unlock()
	c := &compiler{Machine: f.machine, slots: map[*ir.Var]int{}}
	for _, param := range f.source.Params {
		c.slot(param)
	}
	if external := f.source.External; external != nil {
		f.first = &step{kind: leave, operand: operand{code: func(*thread) value { panic(unimplemented(external.Module)) }}}
	} else {
		f.first = c.block(f.source.Stmts, nil)
	}
	f.frameSize = len(c.slots)
}

func unimplemented(module string) *rt.Error {
	message := fmt.Sprintf("the interpreter has no implementation of the external module `%s`", module)
	return &rt.Error{Kind: rt.ExternalFailure, Message: message}
}

// push takes a frame for a call of f. The caller fills in the arguments, then calls run.
func (t *thread) push(f *function) []value {
	f.compiled.Do(f.compile)
	start := t.top
	t.top += f.frameSize
	if t.top > len(t.stack) {
		// The frames in use stay where they are, since each caller holds its own.
		t.stack = make([]value, 2*t.top)
	}
	return t.stack[start:t.top]
}

func (t *thread) run(f *function, frame []value) value {
	caller := t.slots
	t.slots = frame
	result := t.execute(f.first)
	t.slots = caller
	t.top -= len(frame)
	return result
}

// constant works out f on its first use. Threads that race agree on the value, and a
// failure is not kept, so each use meets it.
func (t *thread) constant(f *function) value {
	if known := f.constant.Load(); known != nil {
		return *known
	}
	v := t.run(f, t.push(f))
	f.constant.Store(&v)
	return v
}

// apply calls a function value.
func (t *thread) apply(f *closure, args ...value) value {
	frame := t.push(f.function)
	copy(frame[copy(frame, f.captures):], args)
	return t.run(f.function, frame)
}
