package rt

import (
	"strconv"
	"unicode/utf8"
)

// AppendString appends text as a JSON string.
func AppendString(b []byte, text string) []byte {
	const hex = "0123456789abcdef"
	b = append(b, '"')
	for _, r := range text {
		switch {
		case r == '"' || r == '\\':
			b = append(b, '\\', byte(r))
		case r == '\n':
			b = append(b, `\n`...)
		case r == '\t':
			b = append(b, `\t`...)
		case r < ' ':
			b = append(b, '\\', 'u', '0', '0', hex[r>>4], hex[r&15])
		default:
			b = utf8.AppendRune(b, r)
		}
	}
	return append(b, '"')
}

// AppendBool appends a boolean as JSON.
func AppendBool(b []byte, value bool) []byte { return strconv.AppendBool(b, value) }

// AppendList appends a list as a JSON array.
func AppendList[T any](b []byte, list []T, write func([]byte, *T) []byte) []byte {
	b = append(b, '[')
	for i := range list {
		if i > 0 {
			b = append(b, ',')
		}
		b = write(b, &list[i])
	}
	return append(b, ']')
}

// AppendJSON appends a as a number, or as a string from 2^53 up, where readers lose digits.
func (a Int) AppendJSON(b []byte) []byte {
	if abs64(a.n) < 1<<53 {
		return strconv.AppendInt(b, a.n, 10)
	}
	return append(a.appendText(append(b, '"')), '"')
}

// AppendJSON appends a as a number with two decimals.
func (a Money) AppendJSON(b []byte) []byte { return appendFixed(b, Int(a), 2) }

// AppendJSON appends a as a number, or as a string such as "1/3".
func (a Decimal) AppendJSON(b []byte) []byte {
	text, finite := a.appendText(b)
	if finite {
		return text
	}
	return AppendString(text[:len(b)], string(text[len(b):]))
}

// AppendJSON appends a as a string such as "2026-01-31".
func (a Date) AppendJSON(b []byte) []byte { return append(a.appendText(append(b, '"')), '"') }

// AppendJSON appends a as an object, without the parts that are 0.
func (a Duration) AppendJSON(b []byte) []byte {
	b = append(b, '{')
	for _, part := range a.parts() {
		if part.count != 0 {
			if b[len(b)-1] != '{' {
				b = append(b, ',')
			}
			b = strconv.AppendInt(append(AppendString(b, part.unit), ':'), part.count, 10)
		}
	}
	return append(b, '}')
}

// AppendJSON appends p as an object.
func (p Position) AppendJSON(b []byte) []byte {
	b = AppendString(append(b, `{"file":`...), p.File)
	b = strconv.AppendInt(append(b, `,"line":`...), int64(p.Line), 10)
	b = strconv.AppendInt(append(b, `,"column":`...), int64(p.Column), 10)
	b = strconv.AppendInt(append(b, `,"end_line":`...), int64(p.EndLine), 10)
	b = strconv.AppendInt(append(b, `,"end_column":`...), int64(p.EndColumn), 10)
	b = AppendList(append(b, `,"headings":`...), p.Headings, func(b []byte, h *string) []byte { return AppendString(b, *h) })
	return append(b, '}')
}

// AppendJSON appends e as an object.
func (e *Error) AppendJSON(b []byte) []byte {
	b = AppendString(append(b, `{"kind":`...), e.Kind)
	b = AppendString(append(b, `,"message":`...), e.Message)
	b = AppendList(append(b, `,"positions":`...), e.Positions, func(b []byte, p *Position) []byte { return p.AppendJSON(b) })
	if e.Kind == InvalidInput {
		b = AppendString(append(b, `,"path":`...), e.Path)
	}
	return append(b, '}')
}

// AppendJSON appends t as an array of nodes.
func (t Trace) AppendJSON(b []byte) []byte {
	return AppendList(b, t, func(b []byte, node **Node) []byte { return (*node).appendJSON(b) })
}

func (n *Node) appendJSON(b []byte) []byte {
	b = AppendString(append(b, `{"kind":`...), n.Kind)
	b = AppendString(append(b, `,"name":`...), n.Name)
	b = n.Position.AppendJSON(append(b, `,"position":`...))
	if n.Value != nil {
		b = append(append(b, `,"value":`...), n.Value...)
	}
	if len(n.Children) > 0 {
		b = n.Children.AppendJSON(append(b, `,"children":`...))
	}
	return append(b, '}')
}
