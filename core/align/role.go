package align

import "iikae/core/text"

// role is what a word does in its sentence, as far as languages agree.
type role uint8

const (
	content role = iota
	verb
	auxiliary
	relation
	determiner
	pronoun
	punctuation
	roleCount
)

func rolesOf(words []text.Word) []role {
	roles := make([]role, len(words))
	for i, w := range words {
		switch {
		case w.POS == text.Symbol:
			roles[i] = punctuation
		case w.POS == text.Verb:
			roles[i] = verb
		case w.POS == text.Pronoun:
			roles[i] = pronoun
		case !w.Has(text.Function):
		case w.POS == text.Adnominal:
			roles[i] = determiner
		case classOf(w.Lexeme) == text.Particle:
			roles[i] = relation
		default:
			roles[i] = auxiliary
		}
	}
	return roles
}

// roleCompatibility scales the chance that words of two roles translate each other.
// Without it, frequent words that have no counterpart, such as "the" and た,
// pair up because they are everywhere.
var roleCompatibility = func() (a [roleCount][roleCount]float32) {
	const usual, rare, never = 1, 0.1, 0.001
	for i, row := range [...][]float32{
		content:     {usual},
		verb:        {usual, usual},
		auxiliary:   {rare, usual, usual},
		relation:    {rare, rare, rare, usual},
		determiner:  {usual, never, never, never, usual},
		pronoun:     {usual, never, never, never, usual, usual},
		punctuation: {rare, rare, rare, usual, never, never, usual},
	} {
		for j, share := range row {
			a[i][j], a[j][i] = share, share
		}
	}
	return a
}()

// classOf merges the parts of speech that languages divide differently.
func classOf(l *text.Lexeme) text.POS {
	switch l.POS {
	case text.AdjectivalNoun:
		return text.Adjective
	case text.Conjunction:
		return text.Particle
	}
	return l.POS
}
