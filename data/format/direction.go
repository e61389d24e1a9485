package format

import (
	"cmp"
	"strings"
	"unicode"

	"iikae/data/message"
)

// A direction says which of two sides is the source, and their languages.
type direction struct {
	swapped        bool // the second side is the source
	source, target Language
}

// orient chooses the source: the side that --source or --target calls for,
// else the Japanese one, else the first.
func orient(file string, first, second guess, o Options) (direction, error) {
	forward := first.fit(o.Source) + second.fit(o.Target)
	backward := second.fit(o.Source) + first.fit(o.Target)
	if max(forward, backward) < 0 {
		return direction{}, &Error{
			File:  file,
			Cause: message.New("it holds %s and %s, not %s", first.language, second.language, wantedLanguages(o)),
			Remedy: message.New("correct %s and %s, or force them by also giving %s",
				flagSource, flagTarget, flagColumns),
			Skip: SkipOtherLanguages,
		}
	}
	swapped := backward > forward || backward == forward && second.language == Japanese && first.language != Japanese
	if swapped {
		first, second = second, first
	}
	d := direction{swapped, cmp.Or(o.Source, first.language), cmp.Or(o.Target, second.language)}
	if d.source == d.target && (o.Source == "" || o.Target == "") {
		cause := message.New("both sides look like %s", d.source)
		if d.source == Undetermined || !first.sure && !second.sure {
			cause = message.New("cannot tell which languages it holds")
		}
		remedy := message.New(remedyNameLanguages, flagSource, flagTarget)
		return direction{}, &Error{File: file, Cause: cause, Remedy: remedy, Skip: SkipOtherKind}
	}
	return d, nil
}

// fixedDirection is the direction when --columns has fixed the order.
func fixedDirection(source, target guess, o Options) direction {
	return direction{source: cmp.Or(o.Source, source.language), target: cmp.Or(o.Target, target.language)}
}

func wantedLanguages(o Options) message.Message {
	if o.Source != "" && o.Target != "" {
		return listLanguages([]Language{o.Source, o.Target})
	}
	return message.Verbatim(string(cmp.Or(o.Source, o.Target)))
}

// japaneseSide is 1 if only the source of a pair is Japanese or Chinese, -1 if only
// its target is, and otherwise 0. Beside Chinese, Japanese is known by its hiragana.
func japaneseSide(p Pair) int {
	leads := func(a, b string) bool {
		switch {
		case !hasJapanese(a):
			return false
		case !hasJapanese(b):
			return strings.ContainsFunc(b, unicode.IsLetter)
		}
		return hiraganaShare(a) > 0.2 && hiraganaShare(b) < 0.05
	}
	switch {
	case leads(p.Source, p.Target):
		return 1
	case leads(p.Target, p.Source):
		return -1
	}
	return 0
}

func hiraganaShare(s string) float64 {
	var hiragana, all float64
	for _, r := range s {
		all++
		if unicode.Is(unicode.Hiragana, r) {
			hiragana++
		}
	}
	return hiragana / all
}

// guessSides tells the languages of a sample of pairs, some of which may run the other way.
func guessSides(sample []Pair) (first, second guess) {
	usual := 0
	for _, p := range sample {
		usual += japaneseSide(p)
	}
	usual = cmp.Or(usual, 1)
	var sources, targets []string
	for _, p := range sample {
		if japaneseSide(p)*usual < 0 {
			p = p.reversed()
		}
		sources = appendText(sources, p.Source)
		targets = appendText(targets, p.Target)
	}
	return detectLanguage(sources), detectLanguage(targets)
}

// appendText keeps the start of a text, which is enough to tell its language, if it has words.
func appendText(texts []string, text string) []string {
	const enough = 300
	text = text[:min(len(text), enough)]
	if !strings.ContainsFunc(text, unicode.IsLetter) {
		return texts
	}
	return append(texts, text)
}

// turnPairs reverses the pairs whose Japanese or Chinese stands on the wrong side.
func (c *Corpus) turnPairs() {
	usual := 0
	switch source, target := c.Source.script() == "Hani", c.Target.script() == "Hani"; {
	case c.Source == c.Target:
	case c.Source == Japanese, source && !target:
		usual = 1
	case c.Target == Japanese, target && !source:
		usual = -1
	}
	for i, p := range c.Pairs {
		other := p.Target
		if usual < 0 {
			other = p.Source
		}
		// A sentence that merely quotes some Japanese is where it belongs.
		if !isASCII(other) && japaneseSide(p)*usual < 0 && isMostlyJapanese(other) {
			c.Pairs[i] = p.reversed()
			c.Report.TurnedRows++
		}
	}
}

func isMostlyJapanese(s string) bool {
	return languageByScript(s) == Japanese || strings.HasSuffix(s, "。")
}
