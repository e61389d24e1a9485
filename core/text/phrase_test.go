package text

import (
	"strings"
	"testing"
)

func TestPhrases(t *testing.T) {
	for want, language := range map[string]Language{
		"日本は|4-0で|韓国に|完勝した":     Japanese,
		"今日|国際空港で|お土産を|買っています。": Japanese,
		"彼は|「いいよ」と|言ったんです":      Japanese,
		"泳ぐ|ことが|好きだ":            Japanese,
		"We|won|.":              English,
	} {
		gap := ""
		if language == English {
			gap = " "
		}
		s := Analyser{Language: language}.Analyse(strings.ReplaceAll(want, "|", gap))
		var got []string
		for _, r := range Phrases(language, s.Words) {
			got = append(got, s.Slice(r))
		}
		if strings.Join(got, "|") != want {
			t.Errorf("got %q, want %s", got, want)
		}
	}
}
