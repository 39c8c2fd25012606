package wire

import (
	"go/ast"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"catala/internal/testenv"
	"catala/middle/ir"
)

// The format follows the IR, so this is what keeps a change of the IR from silently being one
// of the protocol. A key may be added to the page; a renamed or removed one breaks plugins.
func TestThePageGivesEveryKey(t *testing.T) {
	page, err := os.ReadFile(filepath.Join(testenv.Root(), "docs", "plugin-protocol.md"))
	if err != nil {
		t.Fatal(err)
	}
	s := getSchema()
	for structure, fields := range s.fields {
		name := structure.Name()
		if tag, isNode := s.tags[structure]; isNode && structure != reflect.TypeFor[ir.Var]() {
			name = "`" + tag + "`"
		}
		_, row, found := strings.Cut(string(page), "\n| "+name+" |")
		if row, _, _ = strings.Cut(row, "\n"); !found {
			t.Errorf("docs/plugin-protocol.md has no row for %s", name)
		}
		for _, f := range fields {
			if f.key != "type" && !strings.Contains(row, "`"+f.key+"`") {
				t.Errorf("in docs/plugin-protocol.md, the row of %s lacks `%s`", name, f.key)
			}
		}
	}
	for op := range ir.OpNoneApplied + 1 {
		if op != ir.OpDebug && !strings.Contains(string(page), "`"+op.String()+"`") {
			t.Errorf("docs/plugin-protocol.md lacks the operation %s", op)
		}
	}
}

func TestEveryNodeHasATag(t *testing.T) {
	for _, name := range []string{"expr.go", "statement.go"} {
		file, err := parser.ParseFile(token.NewFileSet(), filepath.Join(testenv.Root(), "middle", "ir", name), nil, 0)
		if err != nil {
			t.Fatal(err)
		}
		known := []string{"Typed", "Lambda", "Lit"} // embedded, converted away, written by hand
		for structure := range getSchema().fields {
			known = append(known, structure.Name())
		}
		for node := range ast.Preorder(file) {
			if spec, ok := node.(*ast.TypeSpec); ok && !slices.Contains(known, spec.Name.Name) {
				if _, isStruct := spec.Type.(*ast.StructType); isStruct {
					t.Errorf("newSchema does not list ir.%s", spec.Name.Name)
				}
			}
		}
	}
}
