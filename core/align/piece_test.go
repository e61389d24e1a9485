package align

import (
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"iikae/core/align/aligntest"
	"iikae/core/pack"
	"iikae/core/text"
)

var usual = Options{Languages: japaneseEnglish, Settings: Defaults()}

func TestPieces(t *testing.T) {
	// A bar marks each cut that is wanted.
	for name, c := range map[string][2]string{
		"one to one":  {"扉を開けます。|次に古い電池を箱から取り出します。", "Open the door. |Then take the old battery out."},
		"one to many": {"扉を開けて電池を出します。", "Open the door. Take the battery out."},
		"two to one": {
			"扉を開けます。電池を出します。|新しい電池は別の箱に入っています。",
			"Open the door and take the battery out. |The new battery is in another box.",
		},
		"code decides": {
			"`a` を押します。|`b` を押します。`c` を押します。",
			"Now press `a` once. |Press `b` and `c`.",
		},
		"swapped sentences": {"`a` を押します。`b` を回します。", "Turn the `b` knob. Press the `a` key."},
		"unlike lengths": {
			"はい。その後で古い電池を箱から取り出して、新しい電池を奥まで入れてください。",
			"Yes, and after that take the old battery out of the box and push the new one in. Thanks.",
		},
		"marks alone": {"扉を開けます。|次の例を見ます。 ::", "Open the door. |See the next example. ::"},
		"empty side":  {"", "Open the door. Close it."},
	} {
		p := pairOf(japaneseEnglish, strings.ReplaceAll(c[0], "|", ""), strings.ReplaceAll(c[1], "|", ""))
		var sources, targets []string
		for _, piece := range Pieces(p) {
			sources = append(sources, p.Source.Slice(piece.Source))
			targets = append(targets, p.Target.Slice(piece.Target))
		}
		got := [2]string{strings.Join(sources, "|"), strings.Join(targets, " |")}
		if got != c {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestPiecesCoverAnyPairInOrder(t *testing.T) {
	pairs := aligntest.Segments(200, 12)
	for n, p := range pairs {
		if n%2 == 1 {
			p.Target = pairs[n-1].Target // no translation at all
		}
		var end Link
		for _, piece := range Pieces(p) {
			start := Link{piece.Source.Start, piece.Target.Start}
			if start != end || piece.Source.Len() < 1 || piece.Target.Len() < 1 {
				t.Fatalf("pair %d: %v follows %v", n, piece, end)
			}
			end = Link{piece.Source.End, piece.Target.End}
		}
		if end != (Link{len(p.Source.Words), len(p.Target.Words)}) {
			t.Fatalf("pair %d ends at %v", n, end)
		}
	}
}

func TestLongSegmentsAreLinkedAtTheirOwnPositions(t *testing.T) {
	pairs := aligntest.Segments(30, 40)
	m, links := train(t, pairs, usual)
	if !slices.ContainsFunc(pairs, func(p text.Pair) bool { return whole(p).TooLong() }) {
		t.Fatal("no pair needs splitting")
	}
	for n, p := range pairs {
		explained, cells := m.Explain(p)
		if TooLong(p) || !slices.Equal(explained, links[n]) || len(cells) != len(p.Source.Words) {
			t.Fatalf("pair %d: Train and Explain differ", n)
		}
		linked := map[int]bool{}
		for _, l := range links[n] {
			a, b := p.Source.Words[l.Source], p.Target.Words[l.Target]
			isMarkup := a.Has(text.Markup) || b.Has(text.Markup)
			if isMarkup && (a.Key != b.Key || !cells[l.Source][l.Target].Fixed) {
				t.Errorf("pair %d: %s is linked to %s by %+v", n, a.Key, b.Key, cells[l.Source][l.Target])
			}
			linked[l.Source] = true
		}
		for i, w := range p.Source.Words {
			if w.Has(text.Markup) && !linked[i] {
				t.Errorf("pair %d: %s has no link", n, w.Key)
			}
		}
	}
	var w pack.Writer
	PackLinks(links, &w)
	if !reflect.DeepEqual(UnpackLinks(pack.NewReader(w.Bytes())), links) {
		t.Error("the links differ after packing")
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	_, alone := train(t, pairs, usual)
	if !reflect.DeepEqual(alone, links) {
		t.Error("the links differ on one core")
	}
}

func TestTooLongIsWhatGetsNoLinks(t *testing.T) {
	m, _ := train(t, toyCorpus(japaneseEnglish), usual)
	const ja, en = "先生が本を買って、医者が地図を売った。", "The teacher bought a book and the doctor sold a map. "
	for _, c := range []struct {
		source, target string
		tooLong        bool
	}{
		{strings.Repeat(ja, 40), strings.Repeat(en, 40), false},
		{strings.Repeat(ja, 140), strings.Repeat(en, 140), true},
		{ja + strings.Repeat("本と", MaxWords), en + strings.Repeat("Book and ", MaxWords), true},
	} {
		p := pairOf(japaneseEnglish, c.source, c.target)
		links := m.Align(p)
		if TooLong(p) != c.tooLong || (len(links) == 0) != c.tooLong {
			t.Errorf("%d words: too long %v, %d links", len(p.Source.Words), TooLong(p), len(links))
		}
	}
}

func TestGlossaryLeavesMarkupOut(t *testing.T) {
	pairs := []text.Pair{
		pairOf(japaneseEnglish, "電池 `a` 容器", "box `a` holder"),
		pairOf(japaneseEnglish, "警報 (ALARM", "alarm"),
	}
	got := Glossary(pairs, [][]Link{{{0, 0}, {1, 1}, {2, 0}}, {{0, 0}, {2, 0}}})
	if len(got) > 0 {
		t.Errorf("got %v", got)
	}
}

func BenchmarkLongSegments(b *testing.B) {
	pairs := aligntest.Segments(2000, 8)
	m, _ := train(b, pairs, usual)
	b.Run("split", func(b *testing.B) {
		for n := 0; b.Loop(); n++ {
			Pieces(pairs[n%len(pairs)])
		}
	})
	b.Run("train", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			train(b, pairs, usual)
		}
	})
	b.Run("align", func(b *testing.B) {
		for n := 0; b.Loop(); n++ {
			m.Align(pairs[n%len(pairs)])
		}
	})
}
