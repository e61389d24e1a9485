package paraphrase

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// phrased is one sentence of a segment, cut into bunsetsu. Its Text is the whole segment's.
type phrased struct {
	text.Sentence
	starts []bool // of each word and of the end, whether a phrase starts there
}

func newPhrased(segment text.Sentence, r text.Range) *phrased {
	s := &phrased{Sentence: text.Sentence{Text: segment.Text, Words: segment.Words[r.Start:r.End]}}
	s.starts = make([]bool, r.Len()+1)
	for _, p := range text.Phrases(text.Japanese, s.Words) {
		s.starts[p.Start] = true
	}
	s.starts[r.Len()] = true
	return s
}

func (s *phrased) in(r text.Range) []text.Word { return s.Words[r.Start:r.End] }

func (s *phrased) startsPhrase(i int) bool { return s.starts[i] }

// endsPhrase reports that at most a mark is left of the phrase before word i.
func (s *phrased) endsPhrase(i int) bool { return s.starts[i] || s.Words[i].POS == text.Symbol }

// opensConstituent reports that nothing before word i can modify a noun that starts there.
func (s *phrased) opensConstituent(i int) bool {
	if i == 0 {
		return true
	}
	before := s.Words[i-1]
	switch {
	case !s.starts[i]:
		return false
	case before.Key == "、": // unless it is in a list, or follows a modifier
		return i > 1 && s.closesComplement(i-2)
	}
	return s.closesComplement(i - 1)
}

// closesComplement reports that the phrase ending in word i can only depend on a predicate.
func (s *phrased) closesComplement(i int) bool {
	w := s.Words[i]
	if w.POS == text.Particle {
		makesAdverb := w.Tag.Is("助詞,副詞化") || i > 0 && s.Words[i-1].POS == text.AdjectivalNoun // 非常に
		return w.Tag.Is("助詞,接続助詞") || topicAndCase[w.Key] && !makesAdverb
	}
	return timeWords[w.Key] || sentenceAdverbs[w.Key]
}

// isNounPhrase takes a noun with all that modifies it. A relative clause or a
// list could start anywhere, so a noun that has one is not taken.
func (s *phrased) isNounPhrase(r text.Range) bool {
	head := s.Words[r.End-1]
	if !isNoun(head) || head.Has(text.Prefix|text.Number) || isCounter(head) || isCircumstance(head) {
		return false
	}
	if r.End < len(s.Words) && !s.starts[r.End] && isNoun(s.Words[r.End]) {
		return false
	}
	if head.Has(text.Function) && r.Len() == 1 {
		return false
	}
	for i := r.Start; i < r.End; i++ {
		if interrogatives[s.Words[i].Key] || i < r.End-1 && !s.continuesNounPhrase(r.Start, i) {
			return false
		}
	}
	return true
}

// continuesNounPhrase reports that word i and the next belong to the noun phrase that opens at start.
func (s *phrased) continuesNounPhrase(start, i int) bool {
	w := s.Words[i]
	next := s.Words[i+1]
	// After any other particle, an adjective may have a complement, as in 背が高い人.
	standsAlone := start == 0 || slices.Contains([]string{"は", "を", "、"}, s.KeyAt(start-1))
	switch {
	case w.POS == text.Adnominal, w.Tag.Is("助詞,連体化") && i > start:
		return true
	case w.POS == text.Adjective:
		return standsAlone && w.Form == "基本形"
	case w.POS == text.AdjectivalNoun:
		return standsAlone && next.Key == "な"
	case w.Key == "な":
		return i > start && s.Words[i-1].POS == text.AdjectivalNoun
	case isNoun(w):
		isAdverb := isCounter(w) || timeWords[w.Key]
		return next.Tag.Is("助詞,連体化") || isNoun(next) && !s.starts[i+1] && (!isAdverb || next.Has(text.Suffix))
	}
	return false
}

func isNoun(w text.Word) bool {
	return (w.POS == text.Noun || w.POS == text.Pronoun) && w.Key != "の" && w.Key != "ん"
}

func isCounter(w text.Word) bool { return w.Tag.Is("名詞,接尾,助数詞") || nativeCounts[w.Key] }

// isCircumstance reports a noun of time, amount or manner, which is not a thing that a verb acts on.
func isCircumstance(w text.Word) bool {
	isAdverbial := strings.HasSuffix(string(w.Tag), "副詞可能") && !places[w.Key]
	return isAdverbial || timeWords[w.Key] || formalNouns[w.Key]
}

func (s *phrased) isPerson(r text.Range) bool {
	head := s.Words[r.End-1]
	return (head.Tag.Is("名詞,固有名詞,人名") || head.Tag.Is("名詞,接尾,人名") || people[head.Key]) && s.isNounPhrase(r)
}

func (s *phrased) isPlace(r text.Range) bool {
	head := s.Words[r.End-1]
	return (head.Tag.Is("名詞,固有名詞,地域") || destinations[head.Key]) && !people[head.Key] && s.isNounPhrase(r)
}

func (s *phrased) isWord(r text.Range) bool { return !s.Words[r.Start].Has(text.Function) }

func (s *phrased) isAction(r text.Range) bool {
	w := s.Words[r.Start]
	return takesSuru(w.Lexeme) && !w.Has(text.Suffix)
}

// isTime takes a word such as 昨日, or two such as 明日の朝.
func (s *phrased) isTime(r text.Range) bool {
	last := s.KeyAt(r.End - 1)
	endsInTime := timeWords[last] || partsOfDay[last]
	if r.End == len(s.Words) || !timeWords[s.KeyAt(r.Start)] || !endsInTime {
		return false
	}
	next := s.Words[r.End]
	isMoreTime := isNoun(next) && (next.Has(text.Number|text.Suffix) || isCircumstance(next))
	goesOn := isMoreTime || next.Key == "早く" || next.Key == "遅く"
	followsTime := timeWords[s.KeyAt(r.Start-1)]
	return !goesOn && !followsTime && (r.Len() < 3 || s.KeyAt(r.Start+1) == "の")
}

// isCount takes a number of things or people, and not a measure such as 3時間.
func (s *phrased) isCount(r text.Range) bool {
	words := s.in(r)
	last := words[len(words)-1]
	if len(words) == 1 {
		return nativeCounts[last.Key]
	}
	isNotNumber := func(w text.Word) bool { return !w.Has(text.Number) || interrogatives[w.Key] }
	return thingCounters[last.Key] && !slices.ContainsFunc(words[:len(words)-1], isNotNumber)
}

func (s *phrased) isAdverb(r text.Range) bool {
	w := s.Words[r.Start]
	if r.Len() == 2 {
		return s.KeyAt(r.Start+1) == "に" && (w.POS == text.Adverb || w.POS == text.AdjectivalNoun)
	}
	return w.POS == text.Adverb || w.Tag.Is("名詞,副詞可能")
}
