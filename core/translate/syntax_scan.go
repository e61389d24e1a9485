package translate

import (
	"errors"
	"strings"
	"unicode"

	"iikae/core/text"
)

// token is a quoted text as written, or a keyword or number folded.
type token struct {
	text   string
	quoted bool
}

// closers gives the marks that may close each kind of quotation.
var closers = map[rune]string{'"': `"`, '“': `”"`, '”': "”", '＂': "＂", '「': "」"}

func separates(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == '、' || r == '，' }

// scan cuts a line at spaces, tabs and commas. In quotes, a backslash takes the
// next character as it is.
func scan(line string) (tokens []token, err error) {
	runes := []rune(line)
	for i := 0; i < len(runes) && runes[i] != '#' && runes[i] != '＃'; {
		var word []rune
		switch closer := closers[runes[i]]; {
		case separates(runes[i]):
			i++
		case closer != "":
			for i++; i < len(runes) && !strings.ContainsRune(closer, runes[i]); i++ {
				if runes[i] == '\\' && i+1 < len(runes) {
					i++
				}
				word = append(word, runes[i])
			}
			if i == len(runes) {
				return nil, errors.New("a quotation mark is not closed")
			}
			tokens, i = append(tokens, token{string(word), true}), i+1
		default:
			for ; i < len(runes) && !separates(runes[i]) && closers[runes[i]] == ""; i++ {
				word = append(word, runes[i])
			}
			tokens = append(tokens, token{text: strings.NewReplacer("→", "->", "−", "-").Replace(text.Fold(string(word)))})
		}
	}
	return tokens, nil
}
