package format

import "testing"

func checkParser[T comparable](t *testing.T, parse func(string) (T, error), want map[string]T) {
	t.Helper()
	for s, value := range want {
		if got, err := parse(s); err != nil || got != value {
			t.Errorf("%q: got %v, %v, want %v", s, got, err, value)
		}
	}
	if got, err := parse("nonsense"); err == nil {
		t.Errorf("nonsense parsed as %v", got)
	}
}

func TestFlagValues(t *testing.T) {
	checkParser(t, ParseLanguage, map[string]Language{"ja-JP": "ja", "JA": "ja", "jpn": "ja", "en_GB": "en",
		"fin": "fi", "haw": "haw", "und": "und", "": ""})
	checkParser(t, ParseFormat, map[string]Format{"TSV": TSV, "edict2": EDICT, "auto": ""})
	checkParser(t, ParseEncoding, map[string]Encoding{"Shift_JIS": CP932, "utf8": UTF8, "euc-jp": EUCJP, "": ""})
	checkParser(t, ParseHeader, map[string]Header{"yes": HeaderYes, "no": HeaderNo, "guess": HeaderGuess})
	checkParser(t, ParseQuotes, map[string]Quotes{"yes": QuotesYes, "no": QuotesNo})
	checkParser(t, ParseSeparator, map[string]rune{"tab": '\t', `\t`: '\t', "\t": '\t', ";": ';', "、": '、', "": 0})
}
