package message

import (
	"cmp"
	"flag"
	"fmt"
	"go/ast"
	"go/constant"
	"go/types"
	"maps"
	"os"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/tools/go/packages"
)

var update = flag.Bool("update", false, "add the missing entries to ja.po, and drop the unused ones")

var (
	verb = regexp.MustCompile(`%[-+ #0-9.]*(?:\[(\d+)\])?([a-zA-Z%])`)
	word = regexp.MustCompile(`[A-Za-z]{2}`)
)

// hasWords tells a message that needs a translation from mere layout, which may have one.
func hasWords(f Format) bool { return word.MatchString(verb.ReplaceAllString(string(f), "")) }

// verbs gives the verb that a format applies to each argument.
func verbs(format string) map[int]string {
	byArgument, next := map[int]string{}, 1
	for _, match := range verb.FindAllStringSubmatch(format, -1) {
		if match[1] != "" {
			next, _ = strconv.Atoi(match[1])
		}
		if match[2] != "%" {
			byArgument[next] = match[2]
			next++
		}
	}
	return byArgument
}

// usedFormats finds every constant of type Format in the program, and the packages that use it.
func usedFormats(t *testing.T) map[Format][]string {
	mode := packages.NeedName | packages.NeedSyntax | packages.NeedTypes | packages.NeedTypesInfo
	program, err := packages.Load(&packages.Config{Mode: mode}, "iikae/...")
	if err != nil || packages.PrintErrors(program) > 0 {
		t.Fatalf("the program does not load: %v", err)
	}
	isFormat := func(of types.Type) bool { return types.Unalias(of).String() == "iikae/data/message.Format" }
	used := map[Format][]string{}
	for _, p := range program {
		for expression, is := range p.TypesInfo.Types {
			if !isFormat(is.Type) {
				continue
			}
			if is.Value != nil {
				format := Format(constant.StringVal(is.Value))
				used[format] = append(used[format], strings.TrimPrefix(p.PkgPath, "iikae/"))
			} else if p.Name != "message" && isComputed(p.TypesInfo, expression) {
				t.Errorf("%s: a format made at run time has no translation", p.Fset.Position(expression.Pos()))
			}
		}
	}
	for format, users := range used {
		used[format] = slices.Compact(slices.Sorted(slices.Values(users)))
	}
	return used
}

// isComputed reports a conversion or a concatenation.
func isComputed(info *types.Info, e ast.Expr) bool {
	if call, ok := e.(*ast.CallExpr); ok {
		return info.Types[call.Fun].IsType()
	}
	_, joined := e.(*ast.BinaryExpr)
	return joined
}

func TestCatalogueHasEveryMessageAndNoOther(t *testing.T) {
	used, translated := usedFormats(t), japanese()
	if *update {
		translated = parseCatalogue(rewriteCatalogue(t, used, translated))
	}
	for format, users := range used {
		if hasWords(format) && translated[format] == "" {
			t.Errorf("ja.po has no translation of %q, which %s uses", format, users[0])
		}
	}
	for format, translation := range translated {
		if used[format] == nil {
			t.Errorf("ja.po has %q, which is not used", format)
		}
		if translation != "" && !maps.Equal(verbs(string(format)), verbs(translation)) {
			t.Errorf("%q and %q take different arguments", format, translation)
		}
	}
}

// rewriteCatalogue keeps the file's header, and lists the messages package by package.
func rewriteCatalogue(t *testing.T, used map[Format][]string, translated catalogue) []byte {
	header, _, _ := strings.Cut(string(japanesePO), "\n\n")
	file := []byte(strings.TrimSpace(header) + "\n")
	byPackage := func(a, b Format) int { return cmp.Or(cmp.Compare(used[a][0], used[b][0]), cmp.Compare(a, b)) }
	escape := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`).Replace
	for _, format := range slices.SortedFunc(maps.Keys(used), byPackage) {
		if hasWords(format) || translated[format] != "" {
			file = fmt.Appendf(file, "\n#: %s\nmsgid \"%s\"\nmsgstr \"%s\"\n",
				strings.Join(used[format], " "), escape(string(format)), escape(translated[format]))
		}
	}
	if err := os.WriteFile("ja.po", file, 0o666); err != nil {
		t.Fatal(err)
	}
	return file
}
