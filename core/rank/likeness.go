package rank

import (
	"strings"

	"iikae/core/text"
)

// likeness compares the old and new words as written and as read.
func (r *rewording) likeness() {
	old, new := strings.Join(text.Keys(r.old), ""), strings.Join(text.Keys(r.new), "")
	r.flag(sameReading, r.readsAlike())
	shared, kanji := 0.0, 0.0
	for _, pair := range [...][2]string{{old, new}, {new, old}} {
		for _, c := range pair[0] {
			if text.IsKanji(c) {
				if kanji++; strings.ContainsRune(pair[1], c) {
					shared++
				}
			}
		}
	}
	r.set(sharedCharacters, shared/max(1, kanji))
	r.flag(toKatakana, strings.ContainsFunc(new, text.IsKatakana) && !strings.ContainsFunc(old, text.IsKatakana))
	r.flag(toKana, r.readsAlike() && strings.ContainsFunc(old, text.IsKanji) && !strings.ContainsFunc(new, text.IsKanji))
}

// readsAlike reports a respelling: other characters for the same sounds.
func (r *rewording) readsAlike() bool {
	reading := func(words []text.Word) (all string) {
		for _, w := range words {
			if all += w.Reading; w.Reading == "" {
				all += text.Katakana(w.Key)
			}
		}
		return strings.TrimRight(all, "ー")
	}
	return len(r.old) > 0 && reading(r.old) == reading(r.new)
}
