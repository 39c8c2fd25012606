package parquetfile

import (
	"cmp"
	"math/big"
	"strconv"
	"strings"
	"time"

	"github.com/parquet-go/parquet-go/deprecated"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"

	"catala/internal/batch/internal/cell"
	"catala/internal/batch/internal/columns"
	"catala/middle/ir"
)

const (
	// precision is the most digits that Arrow's decimal128 and Spark's DECIMAL hold.
	precision     = 38
	decimalPlaces = 18
)

func leaf(kind format.Type, store func(text string) (string, *cell.Fault)) *Shape {
	return &Shape{
		leaf:  &format.SchemaElement{Type: thrift.New(kind)},
		store: func(v *cell.Value) (string, *cell.Fault) { return store(v.Plain()) },
	}
}

// meaning annotates a leaf, for new readers and for old ones.
func (s *Shape) meaning(logical format.LogicalTypeValue, converted deprecated.ConvertedType) *Shape {
	s.leaf.LogicalType.Value, s.leaf.ConvertedType = logical, thrift.New(converted)
	return s
}

// Text is the shape of a column of strings.
func Text() *Shape {
	return leaf(format.ByteArray, func(text string) (string, *cell.Fault) { return text, nil }).meaning(&format.StringType{}, deprecated.UTF8)
}

// Integer is the shape of a column of int64.
func Integer() *Shape { return integer(format.Int64, 64) }

func integer(kind format.Type, bits int) *Shape {
	return leaf(kind, func(text string) (string, *cell.Fault) {
		n, err := strconv.ParseInt(text, 10, bits)
		if err != nil {
			return "", &cell.Fault{Problem: cell.Quote(text) + " does not fit its column of " + strconv.Itoa(bits) + "-bit integers"}
		}
		return littleEndian(n, bits/8), nil
	})
}

func boolean() *Shape {
	return leaf(format.Boolean, func(text string) (string, *cell.Fault) {
		if text == "false" {
			return "\x00", nil
		}
		return "\x01", nil
	})
}

func date() *Shape {
	return leaf(format.Int32, func(text string) (string, *cell.Fault) {
		n := len(text) - len("-01-31")
		year, _ := strconv.Atoi(text[:n])
		month, _ := strconv.Atoi(text[n+1 : n+3])
		day, _ := strconv.Atoi(text[n+4:])
		return littleEndian(time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix()/secondsPerDay, 4), nil
	}).meaning(&format.DateType{}, deprecated.Date)
}

func fixed(places int, rounded bool) *Shape {
	s := leaf(format.FixedLenByteArray, func(text string) (string, *cell.Fault) {
		whole, decimals, _ := strings.Cut(text, ".")
		if len(decimals) > places || strings.Contains(text, "/") {
			exact, ok := new(big.Rat).SetString(text)
			if !rounded || !ok {
				return "", &cell.Fault{Problem: cell.Quote(text) + " does not fit in " + strconv.Itoa(places) +
					" decimal places: pass `--decimals text` or `--decimals rounded`"}
			}
			whole, decimals, _ = strings.Cut(exact.FloatString(places), ".")
		}
		if len(strings.TrimPrefix(whole, "-")) > precision-places {
			return "", &cell.Fault{Problem: cell.Quote(text) + " is too large for its column"}
		}
		return decimal128(whole + decimals + strings.Repeat("0", places-len(decimals))), nil
	})
	s.leaf.TypeLength, s.leaf.Scale, s.leaf.Precision = thrift.New[int32](16), thrift.New(int32(places)), thrift.New[int32](precision)
	return s.meaning(&format.DecimalType{Scale: int32(places), Precision: precision}, deprecated.Decimal)
}

func named(name string, s *Shape) *Shape {
	s.Name = name
	return s
}

// around is a struct of one field, which shows that its content is there even if that is null.
func around(name string, content *Shape) *Shape {
	return &Shape{fields: []*Shape{named(name, content)}, arrange: func(v cell.Value) cell.Value {
		v.Name = name
		return cell.Value{Kind: cell.Object, Items: []cell.Value{v}}
	}}
}

// Result is the shape that holds a type, as in the column entry of generated Python. decimals is
// "exact", "rounded" or "text".
func Result(t *ir.Type, decimals string) *Shape {
	switch {
	case t.Kind == ir.Bool, t.Kind == ir.Unit, t.Kind == ir.Struct && len(t.Members) == 0:
		return boolean()
	case t.Kind == ir.Integer:
		return Integer()
	case t.Kind == ir.Money:
		return fixed(2, false)
	case t.Kind == ir.Decimal && decimals != "text":
		return fixed(decimalPlaces, decimals == "rounded")
	case t.Kind == ir.Date:
		return date()
	case t.Kind == ir.List:
		return &Shape{element: Result(t.Elem, decimals)}
	case t.Kind == ir.Option:
		return optional(t.Elem, decimals)
	case t.Kind == ir.Decimal, t.IsPlainEnum():
		return Text()
	case t.Kind == ir.External, t.Kind == ir.Location:
		s := Text()
		s.arrange = func(v cell.Value) cell.Value { return cell.Value{Kind: cell.String, Text: v.Text} }
		return s
	}
	s := &Shape{}
	for _, m := range columns.Parts(t) {
		part := Result(m.Type, decimals)
		if t.Kind == ir.Enum && m.Type.Kind == ir.Option {
			part = around("content", part)
		}
		s.fields = append(s.fields, named(m.Name, part))
	}
	switch t.Kind {
	case ir.Enum:
		s.arrange = arrangeCase
	case ir.Duration:
		s.arrange = s.arrangeDuration
	}
	return s
}

func optional(content *ir.Type, decimals string) *Shape {
	s := Result(content, decimals)
	if content.Kind == ir.Option {
		s = around("Present", s)
	}
	inner := s.arrange
	s.arrange = func(v cell.Value) cell.Value {
		v = cell.Parse(v.Text)
		if v = *v.Member("Present"); inner != nil && v.Kind != cell.Null {
			return inner(v)
		}
		return v
	}
	return s
}

func arrangeCase(v cell.Value) cell.Value {
	if v = cell.Parse(v.Text); v.Kind == cell.String {
		return cell.Value{Kind: cell.Object, Items: []cell.Value{{Kind: cell.Bool, Name: v.Text, Text: "true"}}}
	}
	return v
}

func (s *Shape) arrangeDuration(v cell.Value) cell.Value {
	given := cell.Parse(v.Text)
	v = cell.Value{Kind: cell.Object}
	for _, unit := range s.fields {
		v.Items = append(v.Items, cell.Value{Kind: cell.Number, Name: unit.Name, Text: cmp.Or(given.Member(unit.Name).Text, "0")})
	}
	return v
}

// Failure is the shape of the column of failures.
func Failure() *Shape {
	position := &Shape{fields: []*Shape{
		named("file", Text()), named("line", integer(format.Int32, 32)), named("column", integer(format.Int32, 32)),
		{Name: "headings", element: Text()},
	}}
	return &Shape{fields: []*Shape{
		named("kind", Text()), named("message", Text()), named("path", Text()), {Name: "positions", element: position},
	}}
}
