package format

import (
	"reflect"
	"slices"
	"testing"
)

func TestReadSentences(t *testing.T) {
	text, err := ReadText(t.Context(), input("\"雨\"だ。\n\n 寒い\tね \n年は 30\n"), Options{})
	want := []string{`"雨"だ。`, "寒い ね", "年は 30"}
	if err != nil || !slices.Equal(text.Sentences, want) || text.Counts != nil {
		t.Errorf("got %+v, %v", text, err)
	}
	_, err = ReadText(t.Context(), input("\n"), Options{})
	wantError(t, err, 0, "no sentences")
}

func TestReadCounts(t *testing.T) {
	text, err := ReadText(t.Context(),
		input("ngram\tcount\n雨\t1,200\n雨 が 降る\t7E+00\n雨 が 降る よ\t3\n雪\t1.200\n風\t-2\n"), Options{})
	counts := []Count{{[]string{"雨"}, 1200}, {[]string{"雨", "が", "降る"}, 7}}
	skipped := []Skip{{Reason: SkipTooManyWords, Count: 1, Lines: []int{4}},
		{Reason: SkipBadCount, Count: 2, Lines: []int{5, 6}}}
	if err != nil || !reflect.DeepEqual(text.Counts, counts) || !reflect.DeepEqual(text.Report.Skipped, skipped) {
		t.Errorf("got %+v, %v, %v", text.Counts, text.Report.Skipped, err)
	}
}

func TestReadSudachi(t *testing.T) {
	s, err := ReadSynonyms(t.Context(), input(`900001,1,0,1,0,0,0,(道具),鉛筆削り,,
900001,1,1,1/2,0,2,0,(),削り,,

900002,1,0,1,0,0,0,(),独りぼっち,,
900001,1,2,2,0,0,1,(),a\u002Cb,,
900001,1,9,2,0,0,0,(),壊れた行,,
`), Options{})
	want := [][]Synonym{{
		{Text: "鉛筆削り", Lexeme: 1, Field: "道具"},
		{Text: "削り", Lexeme: 1, Expand: OnlyTo, Ambiguous: true, Variant: Abbreviation},
		{Text: "a,b", Lexeme: 2, Expand: Never, Variant: Alphabet},
	}}
	skipped := []Skip{{Reason: SkipMalformed, Count: 1, Lines: []int{6}},
		{Reason: SkipLoneWord, Count: 1, Lines: []int{4}}}
	if err != nil || !reflect.DeepEqual(s.Groups, want) || !reflect.DeepEqual(s.Report.Skipped, skipped) {
		t.Errorf("got %+v, %v, %v", s.Groups, s.Report.Skipped, err)
	}
}

func TestReadGroups(t *testing.T) {
	for content, expand := range map[string]Expansion{
		"# 程度\nとても, すごく,とても\n": Both, "とても\tすごく\t\n": Both, "とても、すごく": Both,
		"とても すごく": Both, "とても　すごく": Both, "とても => すごく": OnlyTo,
	} {
		s, err := ReadSynonyms(t.Context(), input(content), Options{})
		want := [][]Synonym{{{Text: "とても", Lexeme: 1}, {Text: "すごく", Lexeme: 2, Expand: expand}}}
		if err != nil || !reflect.DeepEqual(s.Groups, want) {
			t.Errorf("%q: got %+v, %v", content, s.Groups, err)
		}
	}
	_, err := ReadSynonyms(t.Context(), input("a lone phrase\n"), Options{})
	wantError(t, err, 0, "no synonym groups")
}

func TestReadDictionary(t *testing.T) {
	box, gate := []string{"box", "to put in a case"}, []string{"gate"}
	for content, want := range map[string][]Entry{
		"　？？？ /a test file/\n箱 [はこ] /(n) (1) box (of (thin) wood)/{comp} to put (it) in a case/(2) box/(P)/\n" +
			"ゲート /gate/\n": {
			{"箱", "はこ", box, true}, {"ゲート", "", gate, false},
		},
		"門(P);閂(iK);問 [もん(P);かど(門;問)] /(n) gate/(P)/EntL1X/\n": {
			{"門", "もん", gate, true}, {"門", "かど", gate, false}, {"閂", "もん", gate, false},
			{"問", "もん", gate, false}, {"問", "かど", gate, false},
		},
		"box (wooden); to put in a case\t箱\ngate\t門\n": {{"箱", "", box, false}, {"門", "", gate, false}},
	} {
		d, err := ReadDictionary(t.Context(), input(encoded(t, EUCJP, content)), Options{})
		if err != nil || !reflect.DeepEqual(d.Entries, want) || d.Source != "ja" || d.Target != "en" {
			t.Errorf("%q: got %+v, %v", content, d.Entries, err)
		}
	}
	_, err := ReadDictionary(t.Context(), input("箱 [はこ] /box/\n門 [もん] /ga"), Options{})
	wantError(t, err, 2, "cut short")
}

func TestFirstCountWithExponentIsNoHeader(t *testing.T) {
	text, err := ReadText(t.Context(), input("雨\t1.2E+03\n"), Options{})
	if want := []Count{{[]string{"雨"}, 1200}}; err != nil || !reflect.DeepEqual(text.Counts, want) {
		t.Errorf("got %+v, %v", text.Counts, err)
	}
}
