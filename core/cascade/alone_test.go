package cascade

import (
	"testing"

	"iikae/core/ngram"
	"iikae/core/pack"
)

// alone gathers the evidence of a corpus that has the original and some other sentences, and no other text.
func alone(others ...string) *Evidence {
	corpus := table(ngram.Wildcards|ngram.PartsOfSpeech, append(others, original)...)
	return gather(corpus.Without(split.Analyse(original).Words), reworded)
}

func TestWithoutColloquialTextTheTiersReadTheWrittenTable(t *testing.T) {
	s := Defaults()
	trace := s.Judge(alone("その 服 は 良い ね", "その 服 も 良い ね", "景色 めっちゃ 良い よ"))
	steps := trace.Changes[0].Steps
	if trace.Tier != WordOne || !trace.NoColloquial || steps[len(steps)-1].Table != WrittenTable {
		t.Errorf("got %+v", trace)
	}
}

func TestACorpusAloneHoldsBackOnlyWhatItHasEvidenceOn(t *testing.T) {
	s := Defaults()
	silent, knowing := alone("雨 が 降る"), alone("あの 服 とても 良い よ")
	if trace := s.Judge(silent); trace.Passed || trace.Held {
		t.Errorf("a table that lacks both wordings gave %+v", trace)
	}
	if trace := s.Judge(knowing); !trace.Held {
		t.Errorf("a table that has only the old wording gave %+v", trace)
	}
	var w pack.Writer
	silent.Pack(&w)
	if stored := Unpack(pack.NewReader(w.Bytes())); s.Judge(&stored).Held {
		t.Error("stored evidence is judged differently")
	}
	s.Abstain = false
	if !s.Judge(silent).Held {
		t.Error("the setting has no effect")
	}
}
