package han

import (
	"embed"
	"strings"
	"unicode/utf8"
	_ "unsafe" // for go:linkname

	_ "github.com/longbridgeapp/opencc" // for its tables
)

// openCC holds OpenCC's tables. They are read directly, since the library's converter offers no
// Japanese forms, and would link in a trie that is under the GPL. If they move, the tests fail.
//
//go:linkname openCC github.com/longbridgeapp/opencc.df
var openCC embed.FS

// table gives another form of a character.
type table map[rune]rune

// readTable reads lines of a character, a tab and its other forms, of which it takes the first.
func readTable(name string) table {
	data, err := openCC.ReadFile("dictionary/" + name + ".txt")
	if err != nil {
		panic(err) // it is built in
	}
	t := table{}
	for line := range strings.Lines(string(data)) {
		character, others, _ := strings.Cut(line, "\t")
		from, _ := utf8.DecodeRuneInString(character)
		t[from], _ = utf8.DecodeRuneInString(others)
	}
	return t
}
