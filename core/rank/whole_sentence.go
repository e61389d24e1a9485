package rank

import (
	"math"
	"slices"
	"strings"

	"iikae/core/paraphrase"
	"iikae/core/style"
	"iikae/core/text"
)

// The N-grams around a change say little about a sentence that is built another
// way, and would count all that is new in it against it. So a rewording of that
// kind is compared with its original as a whole, by features of its own: what each
// answers to in the translation, and the facts that each states.

// maxLocalChange is the most words on a side of a change that is judged by its surroundings.
const maxLocalChange = 4

// IsFree reports a rewording that no rule gave, and that changes more than a few neighbouring words.
func IsFree(changes []text.Change, proposed bool) bool {
	whole := text.Hull(changes)
	return !proposed && max(whole.Old.Len(), whole.New.Len()) > maxLocalChange
}

func (r *rewording) wholeSentence(support paraphrase.Support) {
	before, after := r.pair.Source.Words, r.after.Words
	r.flag(subjectOnly, support.Structural && (onlyAddsPronoun(r.old, r.new) || onlyAddsPronoun(r.new, r.old)))
	r.old, r.new = differing(before, after), differing(after, before)
	if support.Structural {
		r.structure(support)
	} else {
		r.flag(freeRewording, true)
		r.answers()
		r.statements()
		lengthRatio := float64(len(r.after.Text)) / float64(len(r.pair.Source.Text))
		r.set(lengthChanged, min(2, 2*math.Abs(math.Log(lengthRatio))))
		r.set(sameWords, 1-float64(count(r.old, isContent))/float64(max(1, count(before, isContent))))
	}
	r.wholeFluency(support.Structural)
	r.wholeStyle()
}

func (r *rewording) structure(support paraphrase.Support) {
	r.flag(shippedStructure, support.Starter || support.User)
	r.flag(learnedStructure, !support.Starter && !support.User)
	r.flag(fromUser, support.User)
	r.flag(onlyReordered, len(r.old)+len(r.new) == 0)
	r.set(structureSets, min(math.Log1p(float64(support.Sets))/2, 2))
	r.set(structureLength, min(2, math.Log(float64(max(8, r.change.Old.Len()))/8)))
	r.set(structureInEditedText, r.strictness)
	r.register(support.Register)
}

// onlyAddsPronoun reports a change such as 私は or 私の, put in where there was nothing.
func onlyAddsPronoun(old, new []text.Word) bool {
	isOther := func(w text.Word) bool { return isContent(w) && w.POS != text.Pronoun && !w.Has(text.Suffix) }
	return !hasContent(old) && hasContent(new) && !slices.ContainsFunc(new, isOther)
}

// answers compares what the two sentences answer to in the translation. A word
// that is lost counts most when what came instead is known to mean something else.
func (r *rewording) answers() {
	var lost, worst float64
	gone := slices.DeleteFunc(slices.Clone(r.old), func(old text.Word) bool { return hasAkin(r.new, old) })
	for _, t := range r.pair.Target.Words {
		if isLexical(t) {
			loss := max(0, r.answer(gone, t)-r.answer(r.after.Words, t))
			lost += loss
			worst = max(worst, loss)
		}
	}
	var unanswered, surest float64
	for _, w := range r.new {
		if isLexical(w) && !hasAkin(r.old, w) {
			doubt := r.unanswered(w)
			unanswered += doubt
			surest = max(surest, doubt)
		}
	}
	r.set(answersLost, min(lost, 3))
	r.set(unansweredWords, min(unanswered, 3))
	r.set(answerReplaced, worst*surest)
	for i := range r.old {
		for k := range r.new {
			r.flag(opposite, areOpposite(r.old[i:i+1], r.new[k:k+1]))
		}
	}
}

// unanswered says how surely the translation has nothing for a word, from 0 to 1.
// Of a word that the corpus hardly has, nothing can be said.
func (r *rewording) unanswered(w text.Word) float64 {
	best := 0.0
	for _, t := range r.pair.Target.Words {
		if t.POS != text.Symbol {
			best = max(best, r.answer([]text.Word{w}, t))
		}
	}
	uses := float64(r.Style.Uses(w.Lexeme))
	return (1 - best) * uses / (uses + 5)
}

// isLexical reports a word with a meaning of its own that a translation would keep.
func isLexical(w text.Word) bool {
	isLight := w.Base == "する" || w.Base == "ある" || w.Base == "なる" || w.Base == "いる"
	return isContent(w) && w.POS != text.Pronoun && w.POS != text.Conjunction && !w.Has(text.Suffix) && !isLight
}

func hasAkin(words []text.Word, w text.Word) bool {
	return slices.ContainsFunc(words, func(other text.Word) bool { return akin(w, other) })
}

// answer is how well any of the words answers to a word of the translation, from 0 to 1.
func (r *rewording) answer(words []text.Word, t text.Word) (best float64) {
	const sure = 0.1 // a probability from which a word is a usual translation
	for i, w := range words {
		if w.Has(text.Prefix) || w.POS == text.Symbol || w.POS == text.Particle {
			continue
		}
		if listed, _ := r.Dictionary.Translates(words[i:i+1], t.Lexeme); listed || w.Key == t.Key {
			return 1
		}
		forth, back := r.Aligner.Probability(w.Lexeme, t.Lexeme)
		best = max(best, math.Sqrt(min(1, max(forth, back)/sure)))
	}
	return best
}

// akin reports two words that read alike or share a kanji.
func akin(a, b text.Word) bool {
	isShared := func(c rune) bool { return text.IsKanji(c) && strings.ContainsRune(b.Base, c) }
	return strings.ContainsFunc(a.Base, isShared) || a.Reading != "" && a.Reading == b.Reading
}

func (r *rewording) wholeFluency(structural bool) {
	after := encode(r.tables, r.after)
	perWord := func(s *encodedSentence) float64 { return s.logProbability(1, len(s.written)) / float64(len(s.written)) }
	loss := clamp(perWord(&r.encoded)-perWord(&after), -1, 3)
	_, joins := r.Analyser.Cost(r.after)
	if structural {
		r.set(structureLoss, loss)
	} else {
		r.set(freeLoss, loss)
	}
	r.set(wholeGrammarLoss, clamp(float64(joins-r.joins)/costScale, -1, 2.5))
	r.flag(illFormed, faults(r.after) > r.faults)
}

// wholeStyle compares the last sentences' endings, and the marks of all.
func (r *rewording) wholeStyle() {
	if r.Analyser.Language != text.Japanese {
		return
	}
	overall := func(units []style.Unit) (all style.Unit) {
		for _, u := range units {
			if u.Kind == style.Quotation {
				continue
			}
			for mark, n := range all.Marks {
				u.Marks[mark] = max(u.Marks[mark], n)
			}
			all = u
		}
		return all
	}
	before, after := overall(r.units), overall(style.Units(r.after))
	r.endingShift(before, after)
	r.Features[endingsDisagree] = 0 // it is for a change in one sentence
	r.markShift(before, after)
	sameNumber := count(r.pair.Source.Words, isFixed) == count(r.after.Words, isFixed)
	r.flag(protectedChanged, !sameNumber || count(r.old, isFixed) > 0)
	loss := 0.0
	for _, w := range r.old {
		loss = max(loss, r.Style.TermLoss(w.Lexeme, r.new, r.pair.Target.Words))
	}
	r.set(termLost, loss*r.strictness)
}
