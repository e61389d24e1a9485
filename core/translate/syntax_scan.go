package translate

import (
	"slices"
	"strings"
	"unicode"

	"iikae/core/text"
	"iikae/data/message"
)

// token is a quoted text as written, or a keyword or number folded.
type token struct {
	text   string
	quoted bool
}

func (t token) isKeyword(keywords ...string) bool {
	return !t.quoted && slices.Contains(keywords, t.text)
}

// asciiSigns respells the arrow and the minus sign, which folding leaves alone.
var asciiSigns = strings.NewReplacer("→", "->", "−", "-")

// closers gives the marks that may close each kind of quotation.
var closers = map[rune]string{'"': `"`, '“': `”"`, '”': "”", '＂': "＂", '「': "」"}

func separates(r rune) bool { return unicode.IsSpace(r) || r == ',' || r == '、' || r == '，' }

// scan cuts a line at spaces, tabs and commas, and ends it at a comment.
func scan(line string) (tokens []token, err error) {
	rest := []rune(line)
	for len(rest) > 0 && rest[0] != '#' && rest[0] != '＃' {
		var t token
		switch {
		case separates(rest[0]):
			rest = rest[1:]
			continue
		case closers[rest[0]] != "":
			t, rest, err = scanQuoted(rest)
		default:
			t, rest = scanBare(rest)
		}
		if err != nil {
			return nil, err
		}
		tokens = append(tokens, t)
	}
	return tokens, nil
}

// scanQuoted reads the quotation that runes start with. A backslash takes the next character as it is.
func scanQuoted(runes []rune) (t token, rest []rune, err error) {
	closer := closers[runes[0]]
	var quoted []rune
	for i := 1; i < len(runes); i++ {
		if strings.ContainsRune(closer, runes[i]) {
			return token{text: string(quoted), quoted: true}, runes[i+1:], nil
		}
		if runes[i] == '\\' && i+1 < len(runes) {
			i++
		}
		quoted = append(quoted, runes[i])
	}
	return token{}, nil, message.Errorf("a quotation mark is not closed")
}

// scanBare reads a keyword or number, up to a separator or a quotation.
func scanBare(runes []rune) (t token, rest []rune) {
	end := slices.IndexFunc(runes, func(r rune) bool { return separates(r) || closers[r] != "" })
	if end < 0 {
		end = len(runes)
	}
	folded := text.Fold(string(runes[:end]))
	return token{text: asciiSigns.Replace(folded)}, runes[end:]
}
