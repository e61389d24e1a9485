package keys

import (
	"unicode"

	tea "github.com/charmbracelet/bubbletea"
)

// imeKeys maps what a Japanese input method makes of a single key back to that key.
var imeKeys = map[rune]rune{
	'あ': 'a', 'い': 'i', 'う': 'u', 'え': 'e', 'お': 'o', 'ん': 'n',
	'ア': 'a', 'イ': 'i', 'ウ': 'u', 'エ': 'e', 'オ': 'o', 'ン': 'n',
	'・': '/', '、': ',', '。': '.', '「': '[', '」': ']', 'ー': '-', '　': ' ',
	'〜': '~', '￥': '\\', '’': '\'', '”': '"', '‘': '`', '−': '-', '『': '{', '』': '}',
}

// Split turns a message into the keys that were pressed, for use outside a text
// field: one for each character that arrived together, with the input method's
// work undone. A paste gives none. An input method gives a key only as a single
// character: more is a word, and the あ of あお must not accept anything.
func Split(key tea.KeyMsg) []tea.KeyMsg {
	if key.Paste {
		return nil
	}
	if key.Type != tea.KeyRunes || key.Alt {
		return []tea.KeyMsg{key}
	}
	if len(key.Runes) > 1 && isComposed(key.Runes) {
		return nil
	}
	pressed := make([]tea.KeyMsg, len(key.Runes))
	for i, r := range key.Runes {
		r = fold(r)
		if r > unicode.MaxASCII {
			return nil
		}
		pressed[i] = tea.KeyMsg{Type: tea.KeyRunes, Runes: []rune{r}}
		if r == ' ' {
			pressed[i].Type = tea.KeySpace
		}
	}
	return pressed
}

// fold gives the key that an input method turned into r.
func fold(r rune) rune {
	if r >= '！' && r <= '～' {
		return r - '！' + '!'
	}
	if key, ok := imeKeys[r]; ok {
		return key
	}
	return r
}
