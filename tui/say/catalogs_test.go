package say

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"iikae/core/rank"
)

var (
	verb = regexp.MustCompile(`%[0-9.]*[a-z%]`)
	word = regexp.MustCompile(`[A-Za-z]{2}`)
)

// TestCatalogs reads the app's source. A message is the first argument of F, N or the command line's
// printf, notef, usagef and failf, or the Hint, Help or Title of a binding or group, or a reason for a confidence.
func TestCatalogs(t *testing.T) {
	type message struct{ folder, english string }
	used, translated, all := map[message]bool{}, map[message]bool{}, Catalog{}
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, 0)
		if err != nil {
			return err
		}
		for node := range ast.Preorder(file) {
			if english := messageIn(node); word.MatchString(verb.ReplaceAllString(english, "")) {
				used[message{filepath.Dir(path), english}] = true
			}
			if entry, ok := node.(*ast.KeyValueExpr); ok && filepath.Base(path) == "catalog.go" {
				english, ja := literal(entry.Key), literal(entry.Value)
				if other, ok := all[english]; ok && other != ja {
					t.Errorf("%s: %q is %q here and %q elsewhere", path, english, ja, other)
				}
				if !slices.Equal(verb.FindAllString(english, -1), verb.FindAllString(ja, -1)) {
					t.Errorf("%s: %q and %q take different arguments", path, english, ja)
				}
				all[english], translated[message{filepath.Dir(path), english}] = ja, true
			}
		}
		return nil
	})
	if err != nil || len(used) == 0 {
		t.Fatalf("found %d messages: %v", len(used), err)
	}
	for _, phrase := range rank.Phrases() {
		used[message{filepath.Join("..", "wording"), phrase}] = true
	}
	for m := range used {
		if !translated[m] {
			t.Errorf("%s/catalog.go lacks %q", m.folder, m.english)
		}
	}
	for m := range translated {
		if !used[m] {
			t.Errorf("%s/catalog.go has %q, which is not used", m.folder, m.english)
		}
	}
}

func messageIn(node ast.Node) string {
	switch node := node.(type) {
	case *ast.CallExpr:
		name, _ := node.Fun.(*ast.Ident)
		if f, ok := node.Fun.(*ast.SelectorExpr); ok {
			name = f.Sel
		}
		if name != nil && slices.Contains([]string{"F", "N", "printf", "notef", "usagef", "failf"}, name.Name) && len(node.Args) > 0 {
			return literal(node.Args[0])
		}
	case *ast.KeyValueExpr:
		if key, ok := node.Key.(*ast.Ident); ok && slices.Contains([]string{"Hint", "Help", "Title"}, key.Name) {
			return literal(node.Value)
		}
	}
	return ""
}

func literal(e ast.Expr) string {
	if l, ok := e.(*ast.BasicLit); ok {
		s, _ := strconv.Unquote(l.Value)
		return s
	}
	return ""
}
