package text

// Phrases cuts a sentence into bunsetsu: a content word or compound with the
// prefixes before it and the function words and marks after it. In a language
// without them, each word is a phrase.
func Phrases(language Language, words []Word) []Range {
	var phrases []Range
	for i, w := range words {
		if i > 0 && language == Japanese && continues(words[i-1].Lexeme, w.Lexeme) {
			phrases[len(phrases)-1].End++
		} else {
			phrases = append(phrases, Range{i, i + 1})
		}
	}
	return phrases
}

// continues reports whether w belongs to the phrase of the word before it.
func continues(before, w *Lexeme) bool {
	switch {
	case w.Tag.Is("記号,括弧開"):
		return false
	case before.Has(Prefix), before.Tag.Is("記号,括弧開"), w.Has(Suffix):
		return true
	case w.POS == Noun && w.Has(Function): // こと and もの head a phrase; の and ん do not
		return w.Key == "の" || w.Key == "ん"
	case w.Has(Function):
		return true
	case w.POS == Verb:
		return before.Tag.Is("名詞,サ変接続") && (w.Base == "する" || w.Base == "できる")
	case w.Has(Number) && (before.Key == "-" || before.Key == "." || before.Key == ":"):
		return true
	}
	// Nouns in a row are a compound, unless the first stands as an adverb, like 今日.
	return w.POS == Noun && before.POS == Noun && !before.Has(Function) &&
		!before.Tag.Is("名詞,副詞可能") && !before.Tag.Is("名詞,接尾,副詞可能")
}
