package batch

import (
	"bytes"
	"encoding/json"
	"slices"
	"strconv"
	"strings"

	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/columns"
	"catala/internal/batch/internal/parquetfile"
	"catala/middle/ir"
)

// openJSONLines takes the first object for a header: it shows whether rows have ids or dotted
// names. Without those, they go to the engine as they are, unread.
func (t *Table) openJSONLines(lines *lineReader, keep []string) {
	var first []cell.Value
	for line := range bytes.Lines(lines.peek()) {
		if line = bytes.TrimSpace(line); json.Valid(line) && line[0] == '{' {
			first = cell.Parse(string(line)).Items
			break
		}
	}
	names := slices.Clone(keep)
	for _, member := range first {
		input := columns.Input(t.entry.Input, member.Name) >= 0
		t.dotted = t.dotted || input && isDotted(member.Name)
		if keep == nil && !input && isID(member.Name) && !slices.Contains(names, member.Name) {
			names = append(names, member.Name)
		}
	}
	for _, name := range names {
		top, _, _ := strings.Cut(name, ".")
		column := keptColumn{name: name, shape: parquetfile.Text()}
		column.isInput = slices.ContainsFunc(t.entry.Input.Members, func(m ir.Member) bool { return m.Name == top })
		if _, err := strconv.ParseInt((&cell.Value{Items: first}).Member(name).Text, 10, 64); err == nil {
			column.shape = parquetfile.Integer()
		}
		t.kept = append(t.kept, column)
	}
	number := 0
	t.read = func() (rows []Row, err error) {
		for len(rows) == 0 && err == nil {
			var block []byte
			block, err = lines.read()
			rows = make([]Row, 0, bytes.Count(block, []byte("\n"))+1)
			for line := range bytes.Lines(block) {
				number++
				if line = bytes.TrimSpace(line); len(line) > 0 {
					rows = append(rows, Row{Line: number, Input: line})
				}
			}
		}
		return rows, err
	}
}

// isID tells `id`, `household_id`, `idMenage` and the like. In JSON any other unknown field is
// an error, as it is for one call.
func isID(name string) bool {
	words := strings.FieldsFunc(strings.ToLower(name), func(r rune) bool { return strings.ContainsRune("_- .", r) })
	return strings.HasSuffix(name, "Id") || strings.HasSuffix(name, "ID") ||
		len(name) > 2 && name[:2] == "id" && 'A' <= name[2] && name[2] <= 'Z' ||
		slices.ContainsFunc(words, func(word string) bool {
			return word == "id" || word == "uuid" || word == "ident" || word == "identifiant" || word == "identifier"
		})
}

func (t *Table) prepareJSON(rows []Row) {
	var members []cell.Value
	kept := make([]cell.Value, len(rows)*len(t.kept))
	nester := nester{input: t.entry.Input, encoder: t.encoder}
	for i := range rows {
		row := &rows[i]
		if row.kept, kept = kept[:len(t.kept)], kept[len(t.kept):]; !t.setAsideLeading(row) {
			members = t.setAside(row, members[:0])
		}
		if t.dotted {
			nester.nest(row)
		}
	}
}

// retry gives another chance to rows with dotted names, in a file whose first row has none.
func (t *Table) retry(rows []Row) (again bool) {
	nester := nester{input: t.entry.Input, encoder: t.encoder}
	for i := range rows {
		if row := &rows[i]; t.plan == nil && !t.dotted && bytes.Contains(row.Failure, []byte(": unknown field")) {
			again = nester.nest(row) || again
		}
	}
	return again
}

// setAsideLeading is setAside for the usual row, which starts with its ids. It blanks them, and
// does not look at the rest.
func (t *Table) setAsideLeading(row *Row) bool {
	const longestIDs = 128
	if len(t.kept) == 0 || row.Input[0] != '{' {
		return true
	}
	head, end := string(row.Input[:min(len(row.Input), longestIDs*len(t.kept))]), 1
	for n, column := range t.kept {
		member, size := cell.CutMember(head[end:])
		if column.isInput || size == 0 || member.Name != column.name || !json.Valid([]byte(member.Text)) {
			return false
		}
		row.kept[n], end = member, end+size
	}
	if rest := bytes.TrimSpace(row.Input[end:]); !bytes.HasPrefix(rest, []byte(`"`)) {
		return false
	}
	row.blanked = head[:end]
	for i := 1; i < end; i++ {
		row.Input[i] = ' '
	}
	return true
}

// setAside moves the members that are kept from the input to the row. It leaves a line that is
// not JSON for the engine to explain.
func (t *Table) setAside(row *Row, room []cell.Value) []cell.Value {
	members, ok := cell.Members(room, string(row.Input))
	for n := 0; ok && n < len(t.kept); n++ {
		at := slices.IndexFunc(members, func(m cell.Value) bool { return m.Name == t.kept[n].name })
		if at < 0 {
			continue
		}
		if ok = json.Valid([]byte(members[at].Text)); ok {
			if row.kept[n] = members[at]; !t.kept[n].isInput {
				members = slices.Delete(members, at, at+1)
			}
		}
	}
	if ok {
		row.Input = (&cell.Value{Kind: cell.Object, Items: members}).AppendJSON(row.Input[:0:len(row.Input)])
	}
	return members
}

// nester turns dotted names into nested JSON. Rows that follow one another share a plan.
type nester struct {
	input   *ir.Type
	encoder columns.Encoder
	members []cell.Value
	header  []string
	plan    *columns.Plan
	err     error
	room    []byte
}

// nest reports whether the row has dotted names, and so now has another input or another failure.
func (n *nester) nest(row *Row) (ok bool) {
	n.members, ok = cell.Members(n.members[:0], string(row.Input))
	if !ok || !slices.ContainsFunc(n.members, func(m cell.Value) bool { return isDotted(m.Name) }) || !json.Valid(row.Input) {
		return false
	}
	if !slices.EqualFunc(n.header, n.members, func(name string, m cell.Value) bool { return name == m.Name }) {
		n.header = n.header[:0]
		for _, m := range n.members {
			n.header = append(n.header, m.Name)
		}
		n.plan, n.err = columns.NewPlan(n.input, n.header, nil)
	}
	switch row.Failure = nil; {
	case n.err != nil:
		row.refuse(n.err.Error())
	case len(n.plan.Kept) > 0:
		row.Failure = (&cell.Fault{Problem: "unknown field"}).In(n.header[n.plan.Kept[0]]).Failure(ir.InvalidInput)
	default:
		n.room = row.encode(n.room, &n.encoder, n.plan, n.members)
	}
	return true
}

func isDotted(name string) bool { return strings.ContainsAny(name, ".[") }

// jsonSink writes one object for each row: the columns kept, then its outputs or its `error`.
type jsonSink struct {
	textSink
	kept []string
}

func (s *jsonSink) format(rows []Row) {
	formatLines(rows, func(b []byte, row *Row) []byte {
		b = append(b, '{')
		for i := range row.kept {
			b = row.kept[i].AppendJSON(cell.AppendKey(b, s.kept[i]))
		}
		if row.Failure != nil {
			b = append(cell.AppendKey(b, "error"), row.Failure[:len(row.Failure)-1]...)
			return append(strconv.AppendInt(append(b, `,"row":`...), int64(row.Number), 10), "}}\n"...)
		}
		if len(row.Output) > len("{}") {
			b = cell.Comma(b)
		}
		return append(append(b, row.Output[1:]...), '\n')
	})
}
