package rt

// Trace is the steps of a run, in order.
type Trace []*Node

// Node is a step of a run, such as a variable or a definition that was tried.
type Node struct {
	Kind     string
	Name     string
	Position Position
	Value    []byte // as JSON; nil if the run failed inside the node
	Children Trace
}

// Tracer records the Trace of one run. The zero Tracer is ready to use.
type Tracer struct {
	Trace   Trace
	open    []*Node
	stopped bool
}

// Stop ends the recording, and stores its result in trace. A function in the run's output
// still holds the tracer, and may now be called from any goroutine.
func (t *Tracer) Stop(trace *Trace) { t.stopped, *trace = true, t.Trace }

// Open starts a node for at, under the current one.
func (t *Tracer) Open(at *Site) struct{} {
	if t.stopped {
		return struct{}{}
	}
	node := &Node{Kind: at.Kind, Name: at.Message, Position: at.Position}
	siblings := &t.Trace
	if len(t.open) > 0 {
		siblings = &t.open[len(t.open)-1].Children
	}
	*siblings = append(*siblings, node)
	t.open = append(t.open, node)
	return struct{}{}
}

// Close ends the current node, with its value as JSON.
func (t *Tracer) Close(value []byte) {
	if t.stopped {
		return
	}
	last := len(t.open) - 1
	t.open[last].Value = value
	t.open = t.open[:last]
}

// Close ends the current node with a value, which it gives back.
func Close[T any](t *Tracer, value T, write func([]byte, *T) []byte) T {
	t.Close(write(nil, &value))
	return value
}

// Note records a whole node for at with a value, which it gives back.
func Note[T any](t *Tracer, at *Site, value T, write func([]byte, *T) []byte) T {
	t.Open(at)
	return Close(t, value, write)
}
