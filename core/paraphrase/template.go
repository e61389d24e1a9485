package paraphrase

import (
	"slices"
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// template is a rule of an Entry, with the conditions that the entry sets.
type template struct {
	*Rule
	from, to member
	cues     []string
	class    class // of from, analysed alone
}

// endingKey finds the templates of an ending by its host and first character.
type endingKey struct {
	host
	first rune
}

func keyOf(h host, rest string) endingKey {
	first, _ := utf8.DecodeRuneInString(rest)
	return endingKey{h, first}
}

func (b *Book) addEntries(entries []Entry, evidence Evidence) {
	for _, e := range entries {
		e.each(func(from, to member) {
			t := &template{NewRule(from.written, to.written), from, to, e.cues, 0}
			t.Evidence = evidence
			if evidence.User {
				b.listed = append(b.listed, t.Rule)
			}
			if from.host != (host{}) {
				key := keyOf(from.host, from.text)
				b.endings[key] = append(b.endings[key], t)
				return
			}
			p := b.page(b.phraseOf(from.text))
			p.templates = append(p.templates, t)
		})
	}
}

// suits reports whether the translation shows the sense that the template is for.
func (t *template) suits(translation text.Sentence) bool {
	return len(t.cues) == 0 || slices.ContainsFunc(translation.Words, func(w text.Word) bool {
		return slices.Contains(t.cues, w.Base) || slices.Contains(t.cues, w.Key)
	})
}

func endsSentence(key string) bool {
	return key == text.EndKey || key == text.StartKey || key == "。" || key == "." || key == "!" || key == "?"
}

// place checks that r lies where the template asks. It returns r with the
// closing mark taken in, and that mark's replacement, if the new ending needs another.
func (t *template) place(s text.Sentence, r text.Range) (_ text.Range, mark string, ok bool) {
	before, after := s.KeyAt(r.Start-1), s.KeyAt(r.End)
	asks := func(m member) bool { return strings.HasSuffix(m.text, "か") }
	switch {
	case t.from.opens && !endsSentence(before) && before != "「",
		t.from.closes != anywhere && !endsSentence(after),
		t.from.closes == statement && after == "?",
		t.from.closes == question && after != "?" && !asks(t.from):
		return r, "", false
	case t.from.closes == anywhere:
		return r, "", true
	case t.to.closes == question && after != "?" && (after != "。" || !asks(t.to)):
		mark = "？"
	case t.to.closes == statement && after == "?":
		mark = "。"
	}
	if mark != "" && r.End < len(s.Words) {
		r.End++
	}
	return r, mark, true
}

// applyTemplate rewrites a run of words that a template without a host matched.
func (b *Book) applyTemplate(s text.Sentence, r text.Range, t *template, byBase bool) (string, bool) {
	if t.from.opens || t.from.closes != anywhere {
		r, mark, ok := t.place(s, r)
		if !ok || byBase {
			return "", false
		}
		return splice(b.analyser, s.Text, s.Span(r), t.to.text+mark), true
	}
	if t.head == nil || Bound(s, r) || !t.fitsRole(s, r) || repeats(s, r, t.to.text) {
		return "", false
	}
	if byBase {
		return inflected(s, r, t.to.text, t.head)
	}
	// A dictionary form that could not be inflected is out of place as it stands, too.
	if last := s.Words[r.End-1]; isDictionaryForm(last.Lexeme) && isDictionaryForm(t.head) && !b.analyser.Tokenized {
		return "", false
	}
	return splice(b.analyser, s.Text, s.Span(r), b.spelled(t.to.text)), true
}

// fitsRole keeps a word's template from a homograph of another class, such as
// the verb in 暮らします, and from a noun whose する the new word does not take.
func (t *template) fitsRole(s text.Sentence, r text.Range) bool {
	last := s.Words[r.End-1]
	if t.class&(nominal|naAdjective) != 0 && (last.Inflects() || last.POS == text.Auxiliary || s.Words[r.Start].POS == text.Particle) {
		return false
	}
	return !beforeSuru(s, r) || takesSuru(t.head) || t.class&nominal == 0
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
				if form, ok := t.to.host.form(w.Lexeme); ok && placed && !(humble(s, i) && isPolite(t.from.text) && !isPolite(t.to.text)) {
					found(r, t, splice(b.analyser, s.Text, s.Span(r), form+t.to.text+mark))
				}
			}
		}
	}
}

// humble reports a verb that is hardly used without ます, as in お願いします.
func humble(s text.Sentence, i int) bool {
	switch s.Words[i].Base {
	case "いたす", "致す", "おる", "申す", "申し上げる", "参る", "存じる", "いただく", "頂く", "いただける", "頂ける", "伺う", "願う", "願える", "かしこまる", "すむ":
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
