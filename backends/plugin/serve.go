package plugin

import (
	"encoding/json"
	"fmt"
	"io"

	"catala/backends"
	"catala/backends/plugin/internal/wire"
)

// Serve answers one request with a backend. It is all that the main of a Go plugin needs.
func Serve(backend backends.Backend, in io.Reader, out io.Writer) error {
	var message request
	decoder := json.NewDecoder(in)
	decoder.UseNumber()
	if err := decoder.Decode(&message); err != nil {
		return fmt.Errorf("reading the request: %w", err)
	}
	restoreNumbers(map[string]any(message.Options))
	a := answer{Protocol: Version, Options: []option{}, Needs: new(toNeeds(backend.Needs(message.Options)))}
	for _, o := range backend.Options() {
		a.Options = append(a.Options, option(o))
	}
	if message.Protocol == Version && a.Needs.equal(message.Needs) {
		r, err := message.contract()
		if err != nil {
			return fmt.Errorf("reading the request: %w", err)
		}
		files, err := backend.Generate(r)
		a.Files, a.Diagnostics = []file{}, Diagnostics(err)
		for _, f := range files {
			a.Files = append(a.Files, toFile(f.Path, f.Content))
		}
	}
	return json.NewEncoder(out).Encode(a)
}

func (message *request) contract() (*backends.Request, error) {
	program, err := wire.Decode(message.Program)
	if err != nil {
		return nil, err
	}
	r := &backends.Request{Target: message.Target, Program: program, Options: message.Options, Externals: map[string][]byte{}}
	for _, external := range message.Externals {
		if r.Externals[external.Path], err = external.content(); err != nil {
			return nil, err
		}
	}
	return r, nil
}

// restoreNumbers gives numbers the types that they have in backends.Options.
func restoreNumbers(value any) any {
	switch value := value.(type) {
	case json.Number:
		if n, err := value.Int64(); err == nil {
			return n
		}
		f, _ := value.Float64() // it was written from one
		return f
	case []any:
		for i, item := range value {
			value[i] = restoreNumbers(item)
		}
	case map[string]any:
		for key, item := range value {
			value[key] = restoreNumbers(item)
		}
	}
	return value
}
