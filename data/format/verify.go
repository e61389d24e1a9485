package format

import (
	"regexp"
	"strings"
	"unicode/utf8"

	"iikae/data/message"
)

// verify tests what the guesses gave: is each side in its language, and are both
// of them text? Naming the columns or the format insists on the result.
func (c *Corpus) verify(file string, o Options) error {
	if len(o.Columns) == 0 {
		c.turnPairs()
	}
	var sources, targets []string
	for i := 0; i < len(c.Pairs); i += 1 + len(c.Pairs)/sampleSize {
		sources = append(sources, c.Pairs[i].Source)
		targets = append(targets, c.Pairs[i].Target)
	}
	if c.Source.Primary() != c.Target.Primary() {
		c.Source = withScript(c.Source, sources)
		c.Target = withScript(c.Target, targets)
	}
	if c.Report.Source.Language.Primary() == c.Source.Primary() {
		c.Report.Source.Language = c.Source
		c.Report.Target.Language = c.Target
	}
	if len(o.Columns) > 0 || o.Format != "" {
		return nil
	}
	refuse := func(cause message.Message) error {
		remedy := message.New("give a file with the text in both languages, or insist with %s", flagFormat)
		return &Error{File: file, Cause: cause, Remedy: remedy}
	}
	for _, sides := range [][2][]string{{sources, targets}, {targets, sources}} {
		side, other := sides[0], sides[1]
		switch keys := findKeys(side, other); {
		case areCategories(side, other):
			return refuse(message.New("one side repeats a few labels such as %.40q, and translates nothing", side[0]))
		case len(keys) >= 2 && len(keys)*3 >= len(side)*2:
			return refuse(message.New("one side holds keys such as %.40q, not text", keys[0]))
		case areReadings(side, other):
			return refuse(message.New("one side spells the other out in Latin letters, and translates nothing"))
		}
	}
	if c.Source == Undetermined && o.Source == "" || c.Target == Undetermined && o.Target == "" {
		return &Error{
			File:   file,
			Cause:  message.New("cannot tell which languages it holds"),
			Remedy: message.New(remedyNameLanguages, flagSource, flagTarget),
		}
	}
	return nil
}

const remedyNameLanguages message.Format = "if it pairs sentences with translations, " +
	"name their languages with %s and %s"

func withScript(l Language, texts []string) Language {
	if l.Primary() == Chinese {
		return chineseScript(texts, l)
	}
	return l
}

var (
	// identifier matches menu.open, ERR_DISK and saveButton.
	identifier = regexp.MustCompile(`^[\w.:/#$@-]*(?:\w\w[._]\w\w|\w_\d|[a-z]{2}[A-Z][a-z])[\w.:/#-]*$`)
	// accessKey matches the end of 保存(_S), whose original has the same mark within a word.
	accessKey = regexp.MustCompile(`\(_\w\)`)
	// token matches disk-full, MSG001 and quit, which beside a term may be words.
	token = regexp.MustCompile(`^(?:[A-Za-z]+(?:[-/:.]\w+|\d+)+|[a-z]+|[A-Z]{3,}|\d+)$`)
	// romaji matches a word of Japanese syllables, in lower case.
	romaji = regexp.MustCompile(`^(?:(?:[kgsztdnhbpmr]y?|[sc]h|ts|[fjwy])?[aiueoāīūēōâîûêô]|[nm]|[kstp])+$`)
)

// findKeys gives the texts that only name a message, as in a catalogue for one language.
func findKeys(side, other []string) (keys []string) {
	for i, text := range side {
		if strings.Contains(text, " ") || strings.Contains(other[i], text) || accessKey.MatchString(other[i]) {
			continue
		}
		if identifier.MatchString(text) || token.MatchString(text) && endsSentence(other[i]) {
			keys = append(keys, text)
		}
	}
	return keys
}

// areReadings reports romaji beside Japanese sentences. Beside names, it is their translation.
func areReadings(side, other []string) bool {
	const fewestWords = 8
	if !mostly(other, func(text string) bool { return hasJapanese(text) && endsSentence(text) }) {
		return false
	}
	words, spelled := 0, 0
	for _, text := range side[:min(len(side), 50)] {
		for word := range strings.FieldsFuncSeq(strings.ToLower(text), notLetter) {
			words++
			if romaji.MatchString(word) && strings.ContainsAny(word[len(word)-1:], "aiueon") {
				spelled++
			}
		}
	}
	return words >= fewestWords && spelled*10 >= words*9
}

// areCategories reports that a side is a few words that recur beside different
// sentences, as speakers or classes do.
func areCategories(side, other []string) bool {
	const fewestRows, longestLabel = 4, 20
	labels, texts := map[string]bool{}, map[string]bool{}
	sentences := 0
	for i, text := range side {
		if endsSentence(text) || utf8.RuneCountInString(text) > longestLabel {
			return false
		}
		labels[text] = true
		texts[other[i]] = true
		if endsSentence(other[i]) || utf8.RuneCountInString(other[i]) > longestLabel {
			sentences++
		}
	}
	return len(texts) >= fewestRows && len(labels)*2 <= len(texts) && sentences*2 > len(side)
}
