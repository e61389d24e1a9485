package spelling

import (
	"maps"
	"slices"

	"iikae/core/pack"
	"iikae/core/text"
)

// Pack writes the model.
func (m *Model) Pack(w *pack.Writer) {
	w.Int(len(m.loanwords.counts))
	for _, word := range slices.Sorted(maps.Keys(m.loanwords.counts)) {
		w.String(word)
		w.Int(m.loanwords.counts[word])
	}
	w.Int(len(m.forms))
	for _, f := range m.byFrequency() {
		w.String(f.id.head)
		w.String(f.id.base)
		w.String(string(f.id.conjugation))
		w.Int(int(f.id.traits))
		w.String(f.word.Key)
		w.String(f.word.Reading)
		w.String(string(f.word.Tag))
		w.Int(int(f.word.POS))
		w.Int(int(f.word.Traits))
		w.Int(f.count)
		w.Strings(f.translations)
	}
}

// Unpack reads what Pack wrote.
func Unpack(r *pack.Reader) *Model {
	m := &Model{loanwords: &loanwords{counts: map[string]int{}}, forms: map[formID]*form{}}
	for range r.Len() {
		word := r.String()
		m.loanwords.counts[word] = r.Int()
	}
	for range r.Len() {
		id := formID{r.String(), r.String(), text.Conjugation(r.String()), text.Trait(r.Int())}
		word := &text.Lexeme{
			Base:        id.head + id.base,
			Conjugation: id.conjugation,
			Key:         r.String(),
			Reading:     r.String(),
			Tag:         text.Tag(r.String()),
			POS:         text.POS(r.Below(text.POSCount)),
			Traits:      text.Trait(r.Int()),
		}
		m.forms[id] = &form{id: id, word: word, count: r.Int(), translations: r.Strings()}
	}
	m.index()
	return m
}
