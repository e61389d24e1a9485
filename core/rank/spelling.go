package rank

import (
	"strings"

	"iikae/core/text"
)

// spelling compares the old and new words as written and as read.
func (r *rewording) spelling() {
	old := strings.Join(text.Keys(r.old), "")
	new := strings.Join(text.Keys(r.new), "")
	r.flag(sameReading, r.readsAlike())
	shared, kanji := 0.0, 0.0
	for _, pair := range [...][2]string{{old, new}, {new, old}} {
		for _, c := range pair[0] {
			if text.IsKanji(c) {
				kanji++
				if strings.ContainsRune(pair[1], c) {
					shared++
				}
			}
		}
	}
	r.set(sharedCharacters, shared/max(1, kanji))
	gainsKatakana := strings.ContainsFunc(new, text.IsKatakana) && !strings.ContainsFunc(old, text.IsKatakana)
	losesKanji := strings.ContainsFunc(old, text.IsKanji) && !strings.ContainsFunc(new, text.IsKanji)
	r.flag(toKatakana, gainsKatakana)
	r.flag(toKana, losesKanji && r.readsAlike())
}

// readsAlike reports a respelling: other characters for the same sounds.
func (r *rewording) readsAlike() bool {
	reading := func(words []text.Word) (all string) {
		for _, w := range words {
			all += w.Reading
			if w.Reading == "" {
				all += text.Katakana(w.Key)
			}
		}
		return strings.TrimRight(all, "ー")
	}
	return len(r.old) > 0 && reading(r.old) == reading(r.new)
}
