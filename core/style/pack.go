package style

import (
	"maps"
	"slices"

	"iikae/core/pack"
)

func (r *Registers) counts() (counts []*int) {
	for kind := range r {
		of := &r[kind]
		counts = append(counts, &of.Units)
		for i := range of.Endings {
			counts = append(counts, &of.Endings[i])
		}
		for i := range of.Marks {
			counts = append(counts, &of.Marks[i])
		}
	}
	return counts
}

func (r *Registers) pack(w *pack.Writer) {
	for _, n := range r.counts() {
		w.Int(*n)
	}
}

func unpackRegisters(r *pack.Reader) (registers Registers) {
	for _, n := range registers.counts() {
		*n = r.Int()
	}
	return registers
}

func (s *Summary) pack(w *pack.Writer) {
	s.Registers.pack(w)
	w.Int(len(s.Spellings))
	for _, spelling := range s.Spellings {
		w.Strings([]string{spelling.Usual, spelling.Other})
		w.Int(spelling.UsualCount)
		w.Int(spelling.OtherCount)
	}
	w.Int(len(s.Terms))
	for _, t := range s.Terms {
		w.String(t.Source)
		w.String(t.Target)
		w.Int(t.Count)
		w.Float(t.Dice)
		w.String(t.lemma)
		w.String(t.stem)
		packCounts(w, t.rivals)
	}
}

func unpackSummary(r *pack.Reader) Summary {
	s := Summary{Registers: unpackRegisters(r)}
	s.Spellings = make([]Spelling, r.Len())
	for i := range s.Spellings {
		forms := r.Strings()
		if len(forms) != 2 {
			r.Fail()
			return Summary{}
		}
		s.Spellings[i] = Spelling{Usual: forms[0], Other: forms[1], UsualCount: r.Int(), OtherCount: r.Int()}
	}
	s.Terms = make([]Term, r.Len())
	for i := range s.Terms {
		s.Terms[i] = Term{
			Source: r.String(),
			Target: r.String(),
			Count:  r.Int(),
			Dice:   r.Float(),
			lemma:  r.String(),
			stem:   r.String(),
			rivals: unpackCounts(r),
		}
	}
	return s
}

func packCounts(w *pack.Writer, counts map[string]int) {
	words := slices.Sorted(maps.Keys(counts))
	w.Strings(words)
	for _, word := range words {
		w.Int(counts[word])
	}
}

func unpackCounts(r *pack.Reader) map[string]int {
	words := r.Strings()
	counts := make(map[string]int, len(words))
	for _, word := range words {
		counts[word] = r.Int()
	}
	return counts
}
