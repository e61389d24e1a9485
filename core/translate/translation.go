package translate

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"iikae/core/text"
)

// Translation is one output, and how it was made.
type Translation struct {
	Text       string
	Words      []string // folded
	Score      float64
	Derivation []Step

	features Vector
}

// Step is one use of a rule. The steps that fill its gaps follow it, one deeper.
type Step struct {
	*Rule
	Depth int
	Words text.Range // of the input
}

// MaxWords is the longest sentence that is translated.
const MaxWords = 250

// Translate gives up to n different translations of a segment, the best first. It
// takes a sentence at a time. An empty segment has none, and nor has one with a
// sentence of over MaxWords.
func (t *Translator) Translate(segment text.Sentence, n int) []Translation {
	sentences := sentencesOf(segment)
	if slices.ContainsFunc(sentences, func(r text.Range) bool { return r.Len() > MaxWords }) {
		return nil
	}
	var translations []Translation
	for i, r := range sentences {
		next := t.translateSentence(segment.Words[r.Start:r.End], r.Start, n)
		if i > 0 {
			next = t.bestJoins(translations, next, n)
		}
		translations = next
	}
	return translations
}

// sentencesOf splits a segment. Marks that stand alone stay with the sentence before them.
func sentencesOf(segment text.Sentence) (sentences []text.Range) {
	for _, r := range segment.Sentences() {
		hasWords := slices.ContainsFunc(segment.Words[r.Start:r.End], func(w text.Word) bool {
			return w.POS != text.Symbol
		})
		if hasWords || len(sentences) == 0 {
			sentences = append(sentences, r)
		} else {
			sentences[len(sentences)-1].End = r.End
		}
	}
	return sentences
}

// translateSentence decodes the words that start at offset in their segment.
func (t *Translator) translateSentence(input []text.Word, offset, n int) (translations []Translation) {
	goal := newChart(t, input).parse()
	for k := 0; k < n && goal.derivation(k) != nil; k++ {
		d := goal.derivation(k)
		out := output{input: input, offset: offset}
		out.unfold(d, 0)
		out.Score = float64(d.score)
		out.Text = out.runningText(t.Target)
		translations = append(translations, out.Translation)
	}
	return translations
}

// bestJoins gives the n best ways to follow one of heads with one of tails. Both have their best first.
func (t *Translator) bestJoins(heads, tails []Translation, n int) (joined []Translation) {
	type join struct{ head, tail *Translation }
	var joins []join
	for i := range heads {
		// (i+1)(j+1) joins are at least as good as that of head i and tail j.
		for j := range min(len(tails), n/(i+1)) {
			joins = append(joins, join{&heads[i], &tails[j]})
		}
	}
	slices.SortStableFunc(joins, func(a, b join) int {
		return cmp.Compare(b.head.Score+b.tail.Score, a.head.Score+a.tail.Score)
	})
	space := ""
	if t.Target.Spaced() {
		space = " "
	}
	for _, j := range joins[:min(n, len(joins))] {
		whole := Translation{
			Text:       strings.TrimSpace(j.head.Text + space + j.tail.Text),
			Words:      slices.Concat(j.head.Words, j.tail.Words),
			Score:      j.head.Score + j.tail.Score,
			Derivation: slices.Concat(j.head.Derivation, j.tail.Derivation),
			features:   j.head.features,
		}
		whole.features.add(&j.tail.features)
		if !slices.ContainsFunc(joined, func(other Translation) bool { return other.Text == whole.Text }) {
			joined = append(joined, whole)
		}
	}
	return joined
}

// output is a translation of one sentence while it is read off a derivation.
type output struct {
	Translation
	written []string
	input   []text.Word
	offset  int // of the input in its segment
}

// runningText joins the words and gives the first a capital. Code is left as it is,
// and is spaced as a word whatever marks it has at its ends.
func (o *output) runningText(a text.Analyser) string {
	var b strings.Builder
	previous := ""
	for i, written := range o.written {
		spacedAs := written
		if slices.ContainsFunc(o.input, func(w text.Word) bool { return w.IsCode() && w.Surface == written }) {
			spacedAs = anyCode.Surface
		} else if i == 0 && !a.Tokenized {
			first, size := utf8.DecodeRuneInString(written)
			written = string(unicode.ToUpper(first)) + written[size:]
		}
		if a.SpaceBetween(previous, spacedAs) {
			b.WriteByte(' ')
		}
		b.WriteString(written)
		previous = spacedAs
	}
	return b.String()
}

// unfold adds a derivation's features, steps and words. Gluing from left to right is no step of its own.
func (o *output) unfold(d *derivation, depth int) {
	o.features[languageModel] += d.lm
	if d.rule != nil {
		o.features.add(&d.rule.features)
		if d.rule.features[glue] == 0 {
			covered := text.Range{Start: o.offset + d.node.words.Start, End: o.offset + d.node.words.End}
			o.Derivation = append(o.Derivation, Step{d.rule, depth, covered})
			depth++
		}
	}
	code := o.codeMatchedBy(d)
	for _, s := range d.target() {
		switch {
		case s.gap > 0:
			o.unfold(d.tail(s.gap), depth)
		case s.code && len(code) > 0:
			o.add(code[0].Surface, code[0].Key)
			code = code[1:]
		default:
			o.add(s.written, s.key)
		}
	}
}

func (o *output) add(written, key string) {
	o.written = append(o.written, written)
	o.Words = append(o.Words, key)
}

// codeMatchedBy lists the words of the input for which a derivation's own rule has anyCode.
func (o *output) codeMatchedBy(d *derivation) (code []text.Word) {
	if d.rule == nil {
		return nil
	}
	at := d.node.words.Start
	for _, s := range d.rule.source {
		if s.gap > 0 {
			at = d.tails[s.gap-1].words.End
			continue
		}
		if s.code {
			code = append(code, o.input[at])
		}
		at++
	}
	return code
}
