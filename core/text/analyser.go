package text

import (
	"context"
	"sync"

	"iikae/core/parallel"
)

// Analyser splits sentences of one language. It is safe for concurrent use.
// The first Japanese sentence loads the dictionary, which takes most of a second.
type Analyser struct {
	Language Language
	// Tokenized says that words are already split by spaces, and keeps that split.
	Tokenized bool
}

// Spaced reports whether the analyser's sentences have spaces between words.
func (a Analyser) Spaced() bool { return a.Tokenized || a.Language != Japanese }

// Analyse splits s into words.
func (a Analyser) Analyse(s string) Sentence {
	switch {
	case a.Language == Japanese && a.Tokenized:
		return Sentence{s, japaneseAsSplit(s)}
	case a.Language == Japanese:
		return Sentence{s, japanese().split(s)}
	case a.Tokenized:
		return Sentence{s, spacedWords(a.Language, s, fields(s))}
	}
	return Sentence{s, spacedWords(a.Language, s, wordSpans(s))}
}

// AnalyseAll analyses texts on every core. report may be nil.
func (a Analyser) AnalyseAll(ctx context.Context, texts []string, report parallel.Progress) ([]Sentence, error) {
	return parallel.Map(ctx, texts, report, a.Analyse)
}

// memo shares the lexemes that no dictionary entry stands for.
type memo[K comparable] struct {
	mu      sync.RWMutex
	lexemes map[K]*Lexeme
}

func (m *memo[K]) get(key K, create func() *Lexeme) *Lexeme {
	m.mu.RLock()
	l := m.lexemes[key]
	m.mu.RUnlock()
	if l != nil {
		return l
	}
	l = create()
	m.mu.Lock()
	defer m.mu.Unlock()
	if first := m.lexemes[key]; first != nil {
		return first
	}
	if m.lexemes == nil {
		m.lexemes = map[K]*Lexeme{}
	}
	m.lexemes[key] = l
	return l
}
