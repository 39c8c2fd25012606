// Package interp runs programs without a host toolchain.
//
// A function of the statement form is compiled on its first call: its statements and conditions
// into a graph of steps, its expressions into Go closures, its variables into slots of a frame.
// Types are settled then, so a closure does one operation on operands whose form it knows.
// Arithmetic and JSON are those of the Go runtime, and so a failure is a panic that the boundary
// of a call turns into an answer.
package interp

import (
	"sync"

	"catala/middle/ir"
	rt "catala/runtimes/go"
)

// Machine runs the entries of one program. Any number of goroutines may share it.
type Machine struct {
	traced  bool
	threads sync.Pool

	mu        sync.Mutex // held while compiling, which never runs the program
	functions map[*ir.Func]*function
	sites     map[*ir.Site]*rt.Site
	readers   map[*ir.Type]reader
	entries   sync.Map // of *ir.Entry to *entry
}

// Answer is the outcome of a call. Its texts are JSON (docs/json.md), in which a function is
// the string "<function>".
type Answer struct {
	Output  []byte // nil if the call failed
	Failure []byte // nil if it did not
	Trace   []byte // nil unless the program is traced

	Compared []Shown // the two sides of a comparison that failed an assertion
	Debug    []Shown // the values of the expressions marked #[debug.print], in order
}

// Shown is a value that a run puts before its user.
type Shown struct {
	Type *ir.Type
	JSON []byte
	Site *ir.Site
}

// New prepares a program. It implements no external module: a call to one is an ExternalFailure.
func New(program *ir.Program) *Machine {
	return &Machine{
		traced:    program.Traced,
		threads:   sync.Pool{New: func() any { return new(thread) }},
		functions: map[*ir.Func]*function{},
		sites:     map[*ir.Site]*rt.Site{},
		readers:   map[*ir.Type]reader{},
	}
}

// Call runs an entry of the program on an input in JSON.
func (m *Machine) Call(e *ir.Entry, input []byte) Answer {
	t := m.threads.Get().(*thread)
	defer m.threads.Put(t)
	t.reset()

	var answer Answer
	var output value
	entry := m.entry(e)
	args, err := entry.decode(input)
	if err == nil {
		output, err = entry.run(t, args)
	}
	if err != nil {
		answer.Failure = err.(*rt.Error).AppendJSON(nil)
	} else {
		answer.Output = appendJSON(make([]byte, 0, 128), output, e.Output)
	}
	if m.traced {
		answer.Trace = t.tracer.Trace.AppendJSON(nil)
	}
	answer.Compared, answer.Debug = t.compared, t.debug
	return answer
}

// entry is what a call needs to start.
type entry struct {
	function *function
	input    reader
}

func (m *Machine) entry(e *ir.Entry) *entry {
	if known, ok := m.entries.Load(e); ok {
		return known.(*entry)
	}
	m.mu.Lock()
	defer m.mu.Unlock()
	prepared := &entry{function: m.function(e.Func), input: m.reader(e.Input)}
	m.entries.Store(e, prepared)
	return prepared
}

func (e *entry) decode(input []byte) (args []value, err error) {
	err = rt.Decode(input, func(d *rt.Decoder) { args = e.input(d).items() })
	return args, err
}

func (e *entry) run(t *thread, args []value) (output value, err error) {
	defer rt.Catch(&err)
	frame := t.push(e.function)
	// A tracer comes first among the parameters. The thread has it, so its slot stays empty.
	copy(frame[len(e.function.source.Params)-len(args):], args)
	return t.run(e.function, frame), nil
}

// function and site need mu.

func (m *Machine) function(source *ir.Func) *function {
	if m.functions[source] == nil {
		m.functions[source] = &function{machine: m, source: source}
	}
	return m.functions[source]
}

func (m *Machine) site(source *ir.Site) *rt.Site {
	if site, known := m.sites[source]; known || source == nil {
		return site
	}
	site := &rt.Site{Position: rt.Position(source.Place), Kind: source.Kind, Message: source.Message}
	m.sites[source] = site
	for _, related := range source.Related {
		site.Related = append(site.Related, m.site(related))
	}
	return site
}
