package align

import (
	"fmt"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"iikae/core/pack"
	"iikae/core/text"
)

var japaneseEnglish = Languages{text.Japanese, text.English}

func pairOf(l Languages, source, target string) text.Pair {
	return text.Pair{
		Source: text.Analyser{Language: l.Source}.Analyse(source),
		Target: text.Analyser{Language: l.Target}.Analyse(target),
	}
}

// toyCorpus crosses a few subjects, objects and verbs, so that counts alone tell the words apart.
func toyCorpus(l Languages) (pairs []text.Pair) {
	for _, who := range [][2]string{{"先生", "teacher"}, {"医者", "doctor"}, {"学生", "student"}, {"歌手", "singer"}} {
		for _, what := range [][2]string{{"本", "book"}, {"地図", "map"}, {"切符", "ticket"}, {"時計", "watch"}} {
			for _, did := range [][2]string{{"買った", "bought"}, {"売った", "sold"}, {"見つけた", "found"}} {
				ja := who[0] + "が" + what[0] + "を" + did[0] + "。"
				en := fmt.Sprintf("The %s %s a %s.", who[1], did[1], what[1])
				if l.swapped() {
					ja, en = en, ja
				}
				pairs = append(pairs, pairOf(l, ja, en))
			}
		}
	}
	return pairs
}

func train(t testing.TB, pairs []text.Pair, o Options) (*Model, [][]Link) {
	t.Helper()
	m, links, err := Train(t.Context(), pairs, o, nil)
	if err != nil {
		t.Fatal(err)
	}
	return m, links
}

func wantLinks(t *testing.T, m *Model, p text.Pair, wanted string) {
	t.Helper()
	var found []string
	for _, l := range m.Align(p) {
		found = append(found, p.Source.Words[l.Source].Key+"="+p.Target.Words[l.Target].Key)
	}
	for _, link := range strings.Fields(wanted) {
		unwanted, not := strings.CutPrefix(link, "!")
		if slices.Contains(found, unwanted) == not {
			t.Errorf("want %s, found %v", link, found)
		}
	}
}

func TestEveryMeasureLearnsWithoutADictionary(t *testing.T) {
	for _, measure := range Measures() {
		t.Run(string(measure), func(t *testing.T) {
			o := Options{Languages: japaneseEnglish, Settings: Defaults()}
			o.Measure = measure
			pairs := toyCorpus(o.Languages)
			m, links := train(t, pairs, o)
			sold := pairOf(o.Languages, "医者が地図を売った。", "The doctor sold a map.")
			wantLinks(t, m, sold, "医者=doctor 地図=map 売っ=sold 。=. !医者=map")

			var w pack.Writer
			m.Pack(&w)
			PackLinks(links, &w)
			r := pack.NewReader(w.Bytes())
			again := o.Unpack(r)
			stored := UnpackLinks(r)
			for n, p := range pairs {
				if r.Err() != nil || !slices.Equal(again.Align(p), links[n]) || !slices.Equal(stored[n], links[n]) {
					t.Fatalf("pair %d differs after packing (%v)", n, r.Err())
				}
			}
			r = pack.NewReader(w.Bytes()[:200])
			o.Unpack(r)
			if r.Err() == nil {
				t.Error("a model that was cut short was read")
			}
		})
	}
}

func TestEitherDirectionAndAnyCoreCountGiveTheSameLinks(t *testing.T) {
	_, forward := train(t, toyCorpus(japaneseEnglish), Options{Languages: japaneseEnglish, Settings: Defaults()})
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(5))
	reverse := Languages{text.English, text.Japanese}
	pairs := toyCorpus(reverse)
	m, backward := train(t, pairs, Options{Languages: reverse, Settings: Defaults()})
	for n, links := range backward {
		notInForward := func(l Link) bool { return !slices.Contains(forward[n], Link{l.Target, l.Source}) }
		if len(links) != len(forward[n]) || slices.ContainsFunc(links, notInForward) {
			t.Fatalf("pair %d: %v against %v", n, links, forward[n])
		}
	}
	teacher := pairs[0].Source.Words[1].Lexeme
	sensei := pairs[0].Target.Words[0].Lexeme
	hon := pairs[0].Target.Words[2].Lexeme
	if there, back := m.Probability(teacher, sensei); there < 0.9 || back < 0.9 {
		t.Errorf("teacher and 先生: %v, %v", there, back)
	}
	there, _ := m.Probability(teacher, hon)
	if there > 0.05 {
		t.Errorf("teacher and 本: %v", there)
	}
	_, cells := m.Explain(pairs[0])
	if cells[1][0].Association < 0.9 || cells[1][0].POS != 1 {
		t.Errorf("teacher and 先生: %+v", cells[1][0])
	}
}

var smallDictionary = Volume{text.Japanese, []Entry{
	{Headword: "冷蔵庫", Reading: "れいぞうこ", Glosses: "refrigerator\tfridge", Common: true},
	{Headword: "諦める", Reading: "あきらめる", Glosses: "to give up\tto abandon"},
	{Headword: "腹が立つ", Reading: "はらがたつ", Glosses: "to be angry"},
	{Headword: "交番", Reading: "こうばん", Glosses: "police box"},
	{Headword: "竹", Reading: "たけ", Glosses: "bamboo"},
	{Headword: "寺", Reading: "てら", Glosses: "temple"},
}}

func TestCluesLinkWordsThatTheCorpusNeverSaw(t *testing.T) {
	o := Options{japaneseEnglish, Defaults(), NewDictionary(japaneseEnglish, smallDictionary)}
	m, _ := train(t, toyCorpus(o.Languages), o)
	for _, c := range [][3]string{
		{
			"交番の冷蔵庫を諦めた", "They abandoned the fridge at the police box",
			"交番=police 交番=box 冷蔵庫=fridge 諦め=abandoned た=abandoned",
		},
		{"腹が立った", "That made me angry", "腹=angry 立っ=angry"},
		{"東京から大阪まで", "To Ōsaka from Toukyou", "東京=toukyou 大阪=ōsaka"},
		{"竹寺と新橋", "Shimbashi and Takedera", "竹=takedera 寺=takedera 新橋=shimbashi"},
		{
			"コンピューターとレストラン", "A restaurant and a computer",
			"コンピューター=computer レストラン=restaurant",
		},
		{"七人で1000円", "1,000 yen for seven", "七=seven 1000=1,000"},
	} {
		wantLinks(t, m, pairOf(o.Languages, c[0], c[1]), c[2])
	}
	_, cells := m.Explain(pairOf(o.Languages, "冷蔵庫", "fridges"))
	s := cells[0][0]
	if !s.Fixed || s.Dictionary != 1 || s.Meaning != 1 || s.Shape != 0 {
		t.Errorf("a listed translation has %+v", s)
	}
}

func TestNeighboursDecideBetweenTwoUsesOfAWord(t *testing.T) {
	l := Languages{"fr", "de"}
	var pairs []text.Pair
	for n := range 40 {
		pairs = append(pairs, pairOf(l, fmt.Sprint(n, n+1, n+2), fmt.Sprint(n, n+1, n+2)))
	}
	m, _ := train(t, pairs, Options{Languages: l, Settings: Defaults()})
	got := FormatLinks(m.Align(pairOf(l, "1 9 2 9", "2 9 1 9")))
	if got != "0-2 1-3 2-0 3-1" {
		t.Errorf("got %s", got)
	}
}

func TestEmptyAndLongPairsGetNoLinks(t *testing.T) {
	l := Languages{"fr", "de"}
	most := strings.Repeat("7 ", MaxWords)
	pairs := []text.Pair{pairOf(l, "", "a"), pairOf(l, most+"7", "7"), pairOf(l, most, most)}
	_, links := train(t, pairs, Options{Languages: l, Settings: Defaults()})
	if links[0] != nil || links[1] != nil || len(links[2]) != MaxWords {
		t.Errorf("got %d, %d and %d links", len(links[0]), len(links[1]), len(links[2]))
	}
}

func TestTranslates(t *testing.T) {
	reverse := Languages{text.English, text.Japanese}
	flipped := Volume{text.English, []Entry{{Headword: "fridge", Glosses: "冷蔵庫"}}}
	for _, c := range []struct {
		Languages
		volume         Volume
		source, target string
		listed, known  bool
	}{
		{japaneseEnglish, smallDictionary, "腹が立っ", "angry", true, true},
		{japaneseEnglish, smallDictionary, "冷蔵庫", "temple", false, true},
		{japaneseEnglish, smallDictionary, "地図", "map", false, false},
		{japaneseEnglish, flipped, "冷蔵庫", "fridges", true, true},
		{japaneseEnglish, Volume{}, "冷蔵庫", "fridge", false, false},
		{reverse, smallDictionary, "fridges", "冷蔵庫", true, true},
		{reverse, smallDictionary, "bamboo", "冷蔵庫", false, true},
	} {
		p := pairOf(c.Languages, c.source, c.target)
		d := NewDictionary(c.Languages, c.volume)
		listed, known := d.Translates(p.Source.Words, p.Target.Words[0].Lexeme)
		if listed != c.listed || known != c.known {
			t.Errorf("%s, %s: listed %v, known %v", c.source, c.target, listed, known)
		}
	}
}

func TestGlossaryJoinsInflectionsAndCompounds(t *testing.T) {
	pairs := []text.Pair{
		pairOf(japaneseEnglish, "空港バスを待った", "waited for airport bus"),
		pairOf(japaneseEnglish, "バスを待つ", "wait for a bus"),
	}
	got := Glossary(pairs, [][]Link{{{0, 2}, {1, 3}, {2, 1}, {3, 0}, {4, 0}}, {{0, 3}, {2, 0}}})
	inflected := Term{"待つ", "wait", 2, 2, 2}
	compound := Term{"空港バス", "airport bus", 1, 1, 1}
	if !slices.Contains(got, inflected) || !slices.Contains(got, compound) {
		t.Errorf("got %v", got)
	}
}

func TestScore(t *testing.T) {
	g, err := ParseGold("0-0 1-1 2?1")
	want := (Gold{[]Link{{0, 0}, {1, 1}}, []Link{{2, 1}}})
	if err != nil || !reflect.DeepEqual(g, want) {
		t.Fatalf("got %v, %v", g, err)
	}
	var s Score
	s.Add([]Link{{0, 0}, {2, 1}, {3, 3}, {4, 4}}, g)
	if s.Precision() != 0.5 || s.Recall() != 0.5 || s.ErrorRate() != 0.5 {
		t.Errorf("got %+v", s)
	}
	for _, bad := range []string{"1", "-1-2", "a-b", "1-"} {
		_, err := ParseGold(bad)
		if err == nil {
			t.Errorf("%q was read", bad)
		}
	}
}

func BenchmarkAlign(b *testing.B) {
	o := Options{japaneseEnglish, Defaults(), NewDictionary(japaneseEnglish, smallDictionary)}
	pairs := toyCorpus(o.Languages)
	m, _ := train(b, pairs, o)
	for b.Loop() {
		m.Align(pairs[0])
	}
}
