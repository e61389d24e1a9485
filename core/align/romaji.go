package align

import (
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"iikae/core/text"
)

// syllables romanises katakana from ァ to ヶ, by Hepburn.
var syllables = strings.Fields(`a a i i u u e e o o ka ga ki gi ku gu ke ge ko go sa za shi ji su zu se ze so zo
	ta da chi ji - tsu zu te de to do na ni nu ne no ha ba pa hi bi pi fu bu pu he be pe ho bo po ma mi mu me mo
	ya ya yu yu yo yo ra ri ru re ro wa wa i e o n vu ka ga`)

// romanise writes kana as plainLetters. It is empty for anything but kana.
func romanise(kana string) string {
	var out []byte
	for _, r := range text.Katakana(kana) {
		switch {
		case r == 'ー':
			continue
		case r < 'ァ' || r > 'ヶ':
			return ""
		}
		syllable := syllables[r-'ァ']
		if len(out) > 1 && strings.ContainsRune("ァィゥェォャュョ", r) {
			out = out[:len(out)-1]
			if endsInPalatal(string(out)) {
				syllable = syllable[len(syllable)-1:]
			}
		}
		out = append(out, syllable...)
	}
	return plainLetters(string(out))
}

// endsInPalatal reports a consonant after which Hepburn writes no y: ja, sha, cha.
func endsInPalatal(s string) bool {
	return strings.HasSuffix(s, "j") || strings.HasSuffix(s, "sh") || strings.HasSuffix(s, "ch")
}

// plainLetters keeps a to z, and drops what romanisations disagree on: accents,
// long vowels, doubled consonants, and m for n before b, m or p.
func plainLetters(s string) string {
	out := make([]byte, 0, len(s))
	for _, c := range []byte(norm.NFD.String(s)) {
		if c < 'a' || c > 'z' {
			continue
		}
		n := len(out) - 1
		if n >= 0 {
			if out[n] == 'm' && (c == 'b' || c == 'm' || c == 'p') {
				out[n] = 'n'
			}
			doubled := out[n] == c
			longO := out[n] == 'o' && c == 'u'
			if doubled || longO {
				continue
			}
		}
		out = append(out, c)
	}
	return string(out)
}

// voicings are how a reading may start within a compound (rendaku): 寺 is tera, and dera in kiyomizudera.
var voicings = []struct{ plain, voiced string }{
	{"k", "g"}, {"sh", "j"}, {"s", "z"}, {"ch", "j"}, {"ts", "z"},
	{"t", "d"}, {"h", "b"}, {"h", "p"}, {"f", "b"}, {"f", "p"},
}

// matchReading gives how many letters of a spelling, from at on, match a romanised reading.
func matchReading(romaji, spelling string, at int) int {
	rest := spelling[at:]
	switch {
	case strings.HasPrefix(rest, romaji):
		return len(romaji)
	case at == 0:
		return 0
	case spelling[at-1] == romaji[0] && strings.HasPrefix(rest, romaji[1:]): // a doubled letter was dropped
		return len(romaji) - 1
	}
	for _, v := range voicings {
		tail, ok := strings.CutPrefix(romaji, v.plain)
		if ok && rest[0] == v.voiced[0] && strings.HasPrefix(rest[1:], tail) {
			return 1 + len(tail)
		}
	}
	return 0
}

// loanwordSpelling respells Latin letters by the consonants that they become in Japanese loanwords.
var loanwordSpelling = strings.NewReplacer(
	"tion", "sn", "ture", "ti", "ph", "f", "th", "s", "sh", "s", "ch", "t", "ts", "t", "ck", "k", "gh", "",
	"ce", "se", "ci", "si", "cy", "si",
	"ge", "ze", "gi", "zi",
	"c", "k", "q", "k", "x", "ks", "v", "b", "j", "z", "wh", "f", "h", "f")

// alikeConsonants merges those that loanwords do not tell apart.
var alikeConsonants = strings.NewReplacer("l", "r", "z", "s")

// consonantSkeleton keeps the consonants of a word, so that computer and konpyuta are alike.
func consonantSkeleton(word string) string {
	letters := loanwordSpelling.Replace(plainLetters(word))
	var out []byte
	for i, c := range []byte(letters) {
		silent := c == 'r' && (i+1 == len(letters) || !strings.Contains("aeiouy", letters[i+1:i+2]))
		if !silent && !strings.ContainsRune("aeiouyw", rune(c)) {
			out = append(out, c)
		}
	}
	return alikeConsonants.Replace(string(out))
}

// kanjiReadings gives each kanji the readings of its own entries, and those that
// are left when a known one is taken off a word of two.
func kanjiReadings(entries []Entry) map[rune][]string {
	kana := map[rune][]string{}
	note := func(in map[rune][]string, r rune, reading string) {
		if reading != "" && !slices.Contains(in[r], reading) {
			in[r] = append(in[r], reading)
		}
	}
	for _, e := range entries {
		first, size := utf8.DecodeRuneInString(e.Headword)
		if text.IsKanji(first) {
			if stem, ok := strings.CutSuffix(e.Reading, e.Headword[size:]); ok {
				note(kana, first, stem)
			}
		}
	}
	derived := map[rune][]string{}
	for _, e := range entries {
		first, size := utf8.DecodeRuneInString(e.Headword)
		second, more := utf8.DecodeRuneInString(e.Headword[size:])
		twoKanji := size+more == len(e.Headword) && text.IsKanji(first) && text.IsKanji(second)
		if !twoKanji {
			continue
		}
		for _, known := range kana[first] {
			if rest, ok := strings.CutPrefix(e.Reading, known); ok {
				note(derived, second, rest)
			}
		}
		for _, known := range kana[second] {
			if rest, ok := strings.CutSuffix(e.Reading, known); ok {
				note(derived, first, rest)
			}
		}
	}
	romanised := map[rune][]string{}
	for _, from := range []map[rune][]string{kana, derived} {
		for r, readings := range from {
			for _, reading := range readings {
				note(romanised, r, romanise(reading))
			}
		}
	}
	return romanised
}
