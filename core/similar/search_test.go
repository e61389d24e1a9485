package similar

import (
	"context"
	"errors"
	"reflect"
	"strings"
	"testing"

	"iikae/core/pack"
	"iikae/core/text"
)

var (
	japanese, english = text.Analyser{Language: text.Japanese}, text.Analyser{Language: text.English}

	travel = []Pair{
		{"青い傘を駅で買った。", "I bought a blue umbrella at the station."},
		{"切符はどこで買えますか？", "Where can I buy a ticket?"},
		{"この道がよく分かりません。", "I don't know this road well."},
		{"東京都の地図をください。", "A map of Tokyo, please."},
		{"ＡＴＭは二階にあります。", "The ATM is upstairs."},
		{"宿屋が見つかった。", "We found a place to stay."},
	}
)

func indexOf(t *testing.T, source, target text.Analyser, pairs []Pair, synonyms ...[]string) *Index {
	t.Helper()
	c := Corpus{Source: source, Target: target, Synonyms: synonyms}
	for _, p := range pairs {
		c.Pairs = append(c.Pairs, text.Pair{Source: source.Analyse(p.Source), Target: target.Analyse(p.Target)})
	}
	x, err := Build(t.Context(), c, nil)
	if err != nil {
		t.Fatal(err)
	}
	return x
}

func find(t *testing.T, x *Index, query string) []Hit {
	t.Helper()
	hits, err := x.Search(t.Context(), Query{Settings: Defaults(), Text: query, Limit: 3}, &Journal{})
	if err != nil {
		t.Fatal(err)
	}
	return hits
}

func marked(s string, spans []text.Span) string {
	var parts []string
	for _, span := range spans {
		parts = append(parts, s[span.Start:span.End])
	}
	return strings.Join(parts, "|")
}

func TestSearch(t *testing.T) {
	x := indexOf(t, japanese, english, travel, []string{"宿屋", "ホテル"})
	for query, want := range map[string]int{"きっぷ": 1, "みちがわからない": 2, "atm": 4, "ホテル": 5} {
		hits := find(t, x, query)
		if len(hits) == 0 || hits[0].Pair != travel[want] {
			t.Errorf("%s: %+v", query, hits)
		}
	}
	const query = "赤い傘を駅で買った。"
	h := find(t, x, query)[0]
	if marked(h.Source, h.Differs) != "青い" || marked(query, h.QueryDiffers) != "赤い" {
		t.Errorf("differences: %+v", h)
	}
	h = find(t, x, travel[1].Source)[0]
	if h.Score < 0.9999 || h.Similarity != 1 || h.Differs != nil {
		t.Errorf("a sentence against itself: %+v", h)
	}
	for _, nothing := range []string{"", " ", "。！", "zq"} {
		hits := find(t, x, nothing)
		if len(hits) > 0 {
			t.Errorf("%q: %+v", nothing, hits)
		}
	}
}

func TestEnglishAndTokenizedSources(t *testing.T) {
	var reversed []Pair
	for _, p := range travel {
		reversed = append(reversed, Pair{p.Target, p.Source})
	}
	h := find(t, indexOf(t, english, japanese, reversed), "Where can I buy two tickets?")[0]
	if marked(h.Source, h.Differs) != "a ticket" {
		t.Errorf("English: %+v", h)
	}
	tokenized := text.Analyser{Language: text.Japanese, Tokenized: true}
	x := indexOf(t, tokenized, english, []Pair{{"傘 を 買 っ た", "a"}, {"雨 が 降 る", "b"}})
	for _, query := range []string{"傘 を 買 う", "傘を買う"} {
		h := find(t, x, query)[0]
		if h.Target != "a" {
			t.Errorf("%s: %+v", query, h)
		}
	}
}

func TestLongSentencesAreLinkedByTheirDiff(t *testing.T) {
	long := strings.Repeat("猫が鳴く。", 100)
	x := indexOf(t, japanese, english, []Pair{{long + "犬" + long, "Noise."}})
	h := find(t, x, long+"鳥"+strings.Repeat(long, 500))[0]
	if !strings.HasPrefix(marked(h.Source, h.Differs), "犬|") || h.Similarity < 0.5 {
		t.Errorf("differs %v, similarity %v", h.Differs, h.Similarity)
	}
}

func TestPackedIndex(t *testing.T) {
	x := indexOf(t, japanese, english, travel, []string{"宿屋", "ホテル"})
	var w pack.Writer
	x.Pack(&w)
	const query = "ホテルの地図を買った"
	unpacked := Unpack(pack.NewReader(w.Bytes()))
	got, want := find(t, unpacked, query), find(t, x, query)
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %+v, want %+v", got, want)
	}
	for size := 0; size < len(w.Bytes()); size += 97 {
		r := pack.NewReader(w.Bytes()[:size])
		Unpack(r)
		if r.Err() == nil {
			t.Errorf("%d bytes pass for the whole", size)
		}
	}
}

func TestConcordance(t *testing.T) {
	x := indexOf(t, japanese, english, travel)
	journal := &Journal{}
	journal.Record(Pair{"水を買います。", "I'm buying water."}, Accepted)
	journal.Record(Pair{"水が買います。", "I'm buying water."}, Rejected)
	journal.Record(travel[0], Accepted)
	for term, want := range map[string]string{
		"buy": "bought buy buying", "BUY A": "bought a buy a", "tick": "", "atm": "ＡＴＭATM", "don’t": "don't",
		"買う": "買っ 買い", "京都": "京都", "傘を駅": "傘を駅", "分かる": "分かり", "": "", "%": "",
	} {
		found, total, err := x.Concordance(t.Context(), term, 9, journal)
		var got []string
		for _, o := range found {
			got = append(got, marked(o.Source, o.InSource)+marked(o.Target, o.InTarget))
		}
		if strings.Join(got, " ") != want || total != len(found) || err != nil {
			t.Errorf("%q: %q of %d, %v; want %q", term, got, total, err, want)
		}
	}
	found, total, _ := x.Concordance(t.Context(), "buy", 1, journal)
	if len(found) != 1 || total != 3 {
		t.Errorf("with a limit: %d of %d", len(found), total)
	}
}

func TestCancelling(t *testing.T) {
	x := indexOf(t, japanese, english, travel)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, searching := x.Search(ctx, Query{Settings: Defaults(), Text: "傘", Limit: 1}, &Journal{})
	_, _, listing := x.Concordance(ctx, "傘", 1, &Journal{})
	if !errors.Is(searching, context.Canceled) || !errors.Is(listing, context.Canceled) {
		t.Errorf("got %v and %v", searching, listing)
	}
}
