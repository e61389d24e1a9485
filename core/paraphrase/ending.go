package paraphrase

import (
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// endingKey finds the templates of an ending by its stem form and first character.
type endingKey struct {
	stemForm
	first rune
}

func keyOf(h stemForm, rest string) endingKey {
	first, _ := utf8.DecodeRuneInString(rest)
	return endingKey{h, first}
}

// matchEndings applies the templates that attach to a word.
func (rs *RuleSet) matchEndings(s text.Sentence, found func(r text.Range, t *template, reworded string)) {
	for i, w := range s.Words {
		class := stemClass(w.Lexeme)
		if class == 0 {
			continue
		}
		for _, h := range rs.stemForms[class] {
			form, ok := h.form(w.Lexeme)
			rest, matches := strings.CutPrefix(s.Text[w.Start:], form)
			if !ok || !matches {
				continue
			}
			for _, t := range rs.endingsAfter(h, rest) {
				if !strings.HasPrefix(rest, t.from.text) {
					continue
				}
				end := int32(len(s.Text) - len(rest) + len(t.from.text))
				n := slices.IndexFunc(s.Words[i:], func(w text.Word) bool { return w.End == end })
				if n < 0 {
					continue
				}
				r, mark, placed := t.place(s, text.Range{Start: i, End: i + n + 1})
				dropsPoliteness := isPolite(t.from.text) && !isPolite(t.to.text)
				if !placed || dropsPoliteness && isHumble(s, i) {
					continue
				}
				if form, ok := t.to.stemForm.form(w.Lexeme); ok {
					found(r, t, splice(rs.analyser, s.Text, s.Span(r), beforeZu(form, w.Lexeme, t.to)+t.to.text+mark))
				}
			}
		}
	}
}

// endingsAfter lists the templates that may match the text after a stem.
func (rs *RuleSet) endingsAfter(stem stemForm, rest string) []*template {
	bare := rs.endings[keyOf(stem, "")]
	if longer := rs.endings[keyOf(stem, rest)]; len(longer) > 0 && rest != "" {
		return append(slices.Clip(longer), bare...)
	}
	return bare
}

// beforeZu mends the negative stem of する, which is せ before ず and ざる.
func beforeZu(form string, verb *text.Lexeme, ending member) string {
	isClassical := strings.HasPrefix(ending.text, "ず") || strings.HasPrefix(ending.text, "ざ")
	if verb.Conjugation != suru.Conjugation || ending.stemForm.slot != text.Negative || !isClassical {
		return form
	}
	return strings.TrimSuffix(form, "し") + "せ"
}

// isHumble reports a verb that is hardly used without ます, as in お願いします.
func isHumble(s text.Sentence, i int) bool {
	switch s.Words[i].Base {
	case "いたす", "致す", "おる", "申す", "申し上げる", "参る", "存じる", "いただく", "頂く",
		"いただける", "頂ける", "伺う", "願う", "願える", "かしこまる", "すむ":
		return true
	case suru.Base, "できる":
		noun, beforeNoun := s.KeyAt(i-1), s.KeyAt(i-2)
		separatePrefix := beforeNoun == "お" || beforeNoun == "ご"
		return separatePrefix || strings.HasPrefix(noun, "お") || strings.HasPrefix(noun, "ご") || noun == "失礼"
	}
	return false
}

func isPolite(ending string) bool {
	return strings.Contains(ending, "ます") || strings.Contains(ending, "ませ") || strings.Contains(ending, "まし")
}

// stemClass is the class of the endings that can attach to a word.
func stemClass(l *text.Lexeme) class {
	imperativeKure := l.Base == "くれる" && l.Form != "連用形" && l.Form != "未然形" && l.Form != "基本形"
	switch {
	case l.Conjugation == "五段・ラ行特殊" || imperativeKure:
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

func (h stemForm) form(l *text.Lexeme) (string, bool) {
	if h.class&nominal != 0 {
		return l.Surface, true
	}
	return text.Inflect(l, h.slot)
}
