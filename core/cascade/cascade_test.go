package cascade

import (
	"math"
	"reflect"
	"testing"

	"iikae/core/ngram"
	"iikae/core/pack"
	"iikae/core/text"
)

var split = text.Analyser{Language: text.Japanese, Tokenized: true}

const (
	original = "その 服 とても 良い ね"
	reworded = "その 服 めっちゃ 良い ね"
)

func table(p ngram.Patterns, sentences ...string) *ngram.Table {
	c := ngram.NewCounter(p)
	for _, s := range sentences {
		c.Add(split.Analyse(s).Words)
	}
	return c.Table()
}

// writtenWithQ gives the example's wildcard patterns a mean probability of
// 0.26: log 2, log 8 and log 14 over log 1,026.
func writtenWithQ() ngram.View {
	c := ngram.NewCounter(ngram.Wildcards)
	var runs []ngram.Ready
	for run, count := range map[string]uint32{
		"その 服 は": 1, "服 が 良い": 7, "かなり 良い ね": 13, "そう です か": 1025,
	} {
		runs = append(runs, ngram.Ready{Words: split.Analyse(run).Words, Count: count})
	}
	c.AddReady(runs)
	return c.Table().Whole()
}

func gather(written ngram.View, paraphrase string, colloquial ...string) *Evidence {
	s := split.Analyse(paraphrase)
	changes, _ := text.Diff(split.Analyse(original).Words, s.Words)
	e := Gather(Tables{written, table(ngram.PartsOfSpeech, colloquial...).Whole()}, split.Analyse(original), s, changes)
	return &e
}

func near(a, b float64) bool { return math.Abs(a-b) < 0.0005 }

func TestWorkedExample(t *testing.T) {
	for _, c := range []struct {
		colloquial    string
		tier          Tier
		weight, value float64
		passed        bool
	}{
		{"この 服 めっちゃ 良い", WordsBoth, 0.9, 0.234, true},
		{"今日 は めっちゃ 良い", WordOne, 0.8, 0.208, true},
		{"この 店 めっちゃ 安い", POSBoth, 0.7, 0.182, true},
		{"今日 は めっちゃ 寒い", POSOne, 0.6, 0.156, true},
		{"今日 は めっちゃ 走る", Alone, 0.5, 0.13, false},
	} {
		settings := Defaults()
		trace := settings.Judge(gather(writtenWithQ(), reworded, c.colloquial))
		steps := trace.Changes[0].Steps
		last := steps[len(steps)-1]
		if trace.Passed != c.passed || last.Tier != c.tier || last.Weight != c.weight ||
			!near(last.Q, 0.26) || !near(last.Value, c.value) || last.Threshold != 0.15 {
			t.Errorf("%s: passed %v by %+v", c.colloquial, trace.Passed, last)
		}
		if c.passed && trace.Tier != c.tier || !c.passed && (trace.Tier != None || last.Outcome != TooLow) {
			t.Errorf("%s: verdict %v, outcome %v", c.colloquial, trace.Tier, last.Outcome)
		}
	}
}

func TestTraceRecordsEveryLookUp(t *testing.T) {
	settings := Defaults()
	got := map[string]uint32{}
	for _, step := range settings.Judge(gather(writtenWithQ(), reworded, "この 店 めっちゃ 安い")).Changes[0].Steps {
		for _, p := range step.Patterns {
			got[string(step.Table)+": "+p.Text] = p.Count
		}
	}
	want := map[string]uint32{
		"written: その 服 めっちゃ": 0, "written: 服 めっちゃ 良い": 0, "written: めっちゃ 良い ね": 0,
		"written: その 服 *": 1, "written: 服 * 良い": 7, "written: * 良い ね": 13,
		"colloquial: 服 めっちゃ 良い": 0, "colloquial: 服 めっちゃ": 0, "colloquial: めっちゃ 良い": 0,
		"colloquial: <noun> めっちゃ <adjective>": 1,
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
}

func TestSettings(t *testing.T) {
	e := gather(writtenWithQ(), reworded, "今日 は めっちゃ 走る")
	own := Defaults()
	most := Defaults()
	median := Defaults()
	own.Threshold[Alone] = 0.1
	most.Average = Max
	median.Average = Median
	for _, c := range []struct {
		settings Settings
		value    float64
	}{{own, 0.13}, {most, 0.5 * math.Log(14) / math.Log(1026)}} {
		if got := c.settings.Verdict(e); got.Tier != Alone || !near(got.Value, c.value) {
			t.Errorf("got %+v, want alone at %v", got, c.value)
		}
	}
	if q := median.Judge(e).Changes[0].Steps[1].Q; !near(q, 0.3) {
		t.Errorf("median Q is %v", q)
	}
}

func TestWrittenTierDecidesAlone(t *testing.T) {
	written := table(ngram.Wildcards, "靴 も めっちゃ 良い ね", "そう だ ね", "そう だ ね", "そう だ ね").Whole()
	e := gather(written, reworded, reworded)
	settings := Defaults()
	// `* ね %` is seen four times.
	if got := settings.Verdict(e); got.Tier != Written || !near(got.Value, math.Log(2)/math.Log(5)) {
		t.Errorf("got %+v", got)
	}
	settings.WrittenThreshold = 0.6
	if got := settings.Judge(e); got.Passed || len(got.Changes[0].Steps) != 1 {
		t.Errorf("a colloquial tier was asked after the written one refused: %+v", got)
	}
}

func TestOriginalDoesNotVouchForItself(t *testing.T) {
	written := table(ngram.Wildcards, original)
	settings := Defaults()
	if !settings.Verdict(gather(written.Whole(), reworded, reworded)).Passed {
		t.Fatal("the original's wildcards should match when they are left in")
	}
	got := settings.Judge(gather(written.Without(split.Analyse(original).Words), reworded, reworded))
	if steps := got.Changes[0].Steps; got.Passed || len(steps) != 2 || steps[1].Outcome != Unseen {
		t.Errorf("got %+v", got)
	}
}

func TestLongEmptyAndSeveralChanges(t *testing.T) {
	for _, c := range []struct {
		paraphrase string
		written    []string
		passed     bool
	}{
		{"その 服 本当 に 良い ね", []string{"服 本当 に", "本当 に 良い"}, true},
		{"その 服 本当 に 良い ね", []string{"服 本当 に"}, false},
		{"その 服 良い ね", []string{"この 服 良い ね"}, true},
		{"その 服 良い ね", []string{"その 服", "良い ね"}, false},
		{"この 服 とても 良い よ", []string{"この 服", "良い よ"}, true},
		{"この 服 とても 良い よ", []string{"この 服"}, false},
		{original, []string{original}, false},
	} {
		settings := Defaults()
		written := table(ngram.Wildcards, c.written...).Whole()
		if got := settings.Judge(gather(written, c.paraphrase)); got.Passed != c.passed {
			t.Errorf("%s against %v: %+v", c.paraphrase, c.written, got)
		}
	}
}

func TestEvidenceSurvivesPacking(t *testing.T) {
	e := gather(writtenWithQ(), "この 服 めっちゃ 良い", "この 服 めっちゃ 良い")
	var w pack.Writer
	e.Pack(&w)
	if back := Unpack(pack.NewReader(w.Bytes())); !reflect.DeepEqual(&back, e) {
		t.Errorf("got %+v, want %+v", back, e)
	}
}
