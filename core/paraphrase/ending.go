package paraphrase

import (
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// endingKey finds the templates of an ending by its host and first character.
type endingKey struct {
	host
	first rune
}

func keyOf(h host, rest string) endingKey {
	first, _ := utf8.DecodeRuneInString(rest)
	return endingKey{h, first}
}

// matchEndings applies the templates that attach to a word.
func (b *Book) matchEndings(s text.Sentence, found func(r text.Range, t *template, reworded string)) {
	for i, w := range s.Words {
		for _, h := range b.hosts[hostClass(w.Lexeme)] {
			form, ok := h.form(w.Lexeme)
			rest, matches := strings.CutPrefix(s.Text[w.Start:], form)
			if !ok || !matches {
				continue
			}
			for _, t := range slices.Concat(b.endings[keyOf(h, rest)], b.endings[keyOf(h, "")]) {
				end := int32(len(s.Text) - len(rest) + len(t.from.text))
				n := slices.IndexFunc(s.Words[i:], func(w text.Word) bool { return w.End == end })
				if n < 0 || !strings.HasPrefix(rest, t.from.text) {
					continue
				}
				r, mark, placed := t.place(s, text.Range{Start: i, End: i + n + 1})
				if !placed || humble(s, i) && isPolite(t.from.text) && !isPolite(t.to.text) {
					continue
				}
				if form, ok := t.to.host.form(w.Lexeme); ok {
					found(r, t, splice(b.analyser, s.Text, s.Span(r), form+t.to.text+mark))
				}
			}
		}
	}
}

// humble reports a verb that is hardly used without ます, as in お願いします.
func humble(s text.Sentence, i int) bool {
	switch s.Words[i].Base {
	case "いたす", "致す", "おる", "申す", "申し上げる", "参る", "存じる", "いただく", "頂く",
		"いただける", "頂ける", "伺う", "願う", "願える", "かしこまる", "すむ":
		return true
	case suru.Base, "できる":
		honorific := func(key string) bool { return strings.HasPrefix(key, "お") || strings.HasPrefix(key, "ご") }
		return honorific(s.KeyAt(i-2)) && len(s.KeyAt(i-2)) == len("お") || honorific(s.KeyAt(i-1)) || s.KeyAt(i-1) == "失礼"
	}
	return false
}

func isPolite(ending string) bool {
	return slices.ContainsFunc([]string{"ます", "ませ", "まし"}, func(mark string) bool { return strings.Contains(ending, mark) })
}

// hostClass is the kind of host that a word can be.
func hostClass(l *text.Lexeme) class {
	switch {
	case l.Conjugation == "五段・ラ行特殊" || l.Base == "くれる" && l.Form != "連用形" && l.Form != "未然形" && l.Form != "基本形":
		return 0 // ください and くれ are endings themselves
	case l.Tag.Is("動詞"):
		return verb
	case l.POS == text.Adjective:
		return iAdjective
	case l.Tag.Is("名詞") && l.Key != "ん" && l.Key != "の":
		return nominal | naAdjective
	}
	return 0
}

func (h host) form(l *text.Lexeme) (string, bool) {
	if h.class&nominal != 0 {
		return l.Surface, true
	}
	return text.Inflect(l, h.slot)
}
