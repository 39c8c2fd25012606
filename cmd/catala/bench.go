package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"github.com/urfave/cli/v2"

	"catala/internal/batch"
	"catala/internal/engine"
	"catala/middle/ir"
)

func benchCommand() *cli.Command {
	return &cli.Command{
		Name:        "bench",
		Usage:       "Time the calls of a scope",
		ArgsUsage:   "[FILE]",
		Description: "It calls the scope on all the inputs, again and again for about a second, and gives the median\npass. Reading and writing JSON is not timed.",
		UsageText:   "catala bench benefits.catala_en -s Benefit --input families.jsonl --backend go -F json",
		Flags:       []cli.Flag{scopeFlag(), rowsFlag(), backendFlag(), formatFlag(), noOptimiseFlag(), includeFlag()},
		Action:      bench,
	}
}

// keptRows is the Sink that keeps every row.
type keptRows []batch.Row

func (k *keptRows) Write(rows []batch.Row) error {
	*k = append(*k, rows...)
	return nil
}

func bench(c *cli.Context) error {
	input, err := openRows(c)
	if err != nil {
		return err
	}
	defer func() { _ = input.Close() }()
	program, err := compileScope(c, true)
	if err != nil {
		return err
	}
	table, err := input.table(c, program)
	if err != nil {
		return err
	}
	defer table.Close()
	machine, err := program.Start(c.String("backend"))
	if err != nil {
		return err
	}
	defer machine.Close()

	// A first run finds the inputs that do not fit, which could not be timed.
	var rows keptRows
	totals, err := batch.Job{Machine: machine, Workers: 1}.Run(table, &rows)
	if err != nil {
		return err
	}
	if len(rows) == 0 {
		return errors.New("the input has no row to time")
	}
	if i := slices.IndexFunc(rows, func(row batch.Row) bool {
		return row.Failure != nil && engine.ParseFailure(row.Failure).Kind == ir.InvalidInput
	}); i >= 0 {
		return explainRow(program, table, rows[i])
	}
	inputs := make([][]byte, len(rows))
	for i, row := range rows {
		inputs[i] = row.Input
	}
	ns, err := machine.Bench(0, inputs)
	if err != nil {
		return err
	}

	scope, backend := program.Entries[0].Name, c.String("backend")
	if wantsJSON(c) {
		return json.NewEncoder(c.App.Writer).Encode(map[string]any{
			"scope": scope, "backend": backend, "inputs": totals.Rows, "failures": totals.Failed, "ns_per_call": ns,
		})
	}
	_, err = fmt.Fprintf(c.App.Writer, "%s (%s): %s per call, over %s of which %d fail\n",
		scope, backend, readableTime(ns), count(totals.Rows, "input"), totals.Failed)
	return err
}

func readableTime(ns float64) string {
	for _, unit := range []string{"ns", "µs", "ms"} {
		if ns < 999.5 {
			return fmt.Sprintf("%.3g %s", ns, unit)
		}
		ns /= 1000
	}
	return fmt.Sprintf("%.2f s", ns)
}
