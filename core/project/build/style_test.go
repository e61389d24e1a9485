package build_test

import (
	"os"
	"slices"
	"strings"
	"testing"

	"iikae/core/project"
	. "iikae/core/project/projecttest"
	"iikae/core/project/review"
	"iikae/core/project/sources"
	"iikae/core/rank"
)

// modelWritten makes a project of one of the model-written corpora.
func modelWritten(t *testing.T, name string) *project.Project {
	p := Empty(t)
	Add(t, p, sources.Corpus, name, string(Must(os.ReadFile("../refit/corpora/"+name+".tsv"))))
	return p
}

// judged checks a sentence in which [old>new] is changed.
func judged(t *testing.T, p *project.Project, marked, translation string) review.Candidate {
	before, rest, _ := strings.Cut(marked, "[")
	change, after, _ := strings.Cut(rest, "]")
	old, new, _ := strings.Cut(change, ">")
	row := review.Row{Original: before + old + after, Paraphrase: before + new + after, Translation: translation}
	return Must(p.Review.Check(t.Context(), []review.Row{row}, nil))[0]
}

func TestTheCorpusStyleDecidesAndIsGivenAsTheReason(t *testing.T) {
	projects := map[string]*project.Project{}
	for _, c := range []struct {
		corpus, marked, translation string
		fault                       rank.Topic
	}{
		{"help", "結果が画面に表示され[ます>る]。", "The result is shown on the screen.", rank.HouseRegister},
		{"help", "結果は自動で保存されて[います>ます]。", "The result is saved automatically.", rank.HouseRegister},
		{"help", "領収書を撮影[する>します]", "Photograph a receipt", rank.HouseRegister},
		{"help", "もう一度入力して[ください>下さい]。", "Please enter it again.", rank.HouseSpelling},
		{"help", "先に[ログイン>サインイン]が必要です。", "You must log in first.", rank.Terms},
		{"help", "「[開始する>始める]」を選択します。", "Select Start.", rank.Quoted},
		{"news", "港には[多くの>たくさんの]漁船が戻った。", "Many fishing boats returned to port.", rank.HouseRegister},
		{"news", "港は同日夜に閉鎖され[た>ました]。", "The port was closed that night.", rank.HouseRegister},
		{"business", "見積書は明日差し上げ[ます>る]。", "I will give you the estimate tomorrow.", rank.Style},
	} {
		if projects[c.corpus] == nil {
			projects[c.corpus] = modelWritten(t, c.corpus)
		}
		got := judged(t, projects[c.corpus], c.marked, c.translation)
		explains := func(r rank.Reason) bool { return r.Topic == c.fault && !r.For() }
		if got.Confidence > 0.5 || !slices.ContainsFunc(got.Reasons, explains) {
			t.Errorf("%s in %s: %.2f, because %v", c.marked, c.corpus, got.Confidence, got.Reasons)
		}
	}

	help := projects["help"]
	if got := judged(t, help, "この機能を[使用し>使い]ます。", "Use this feature."); got.Confidence < rank.Sure {
		t.Errorf("a change within the style has %.2f, because %v", got.Confidence, got.Reasons)
	}
	Check(t, help.Settings.Set("candidates.style", "any"))
	if got := judged(t, help, "ファイルを削除し[ます>た]。", "Delete the file."); got.Confidence >= rank.Sure {
		t.Errorf("in any style, a change of tense has %.2f", got.Confidence)
	}
	if got := judged(t, help, "結果が画面に表示され[ます>る]。", "The result is shown."); got.Confidence < rank.Sure {
		t.Errorf("in any style, a plain ending has %.2f, because %v", got.Confidence, got.Reasons)
	}
}

func TestAGlossaryProtectsItsTerms(t *testing.T) {
	for name, glossary := range map[string]string{
		"terms.txt":    "切符\n乗車券\n",
		"glossary.csv": "English,Japanese\nticket,切符\nplatform,ホーム\n",
	} {
		p := Empty(t)
		Add(t, p, sources.Corpus, "c.tsv", "駅で切符を買った。\tI bought a ticket at the station.\n")
		Must(p.Review.AddRule("切符 > チケット"))
		Refresh(t, p)
		before := len(ids(t, p, "チケットを"))
		Add(t, p, sources.Glossary, name, glossary)
		Refresh(t, p)
		if after := len(ids(t, p, "チケットを")); before == 0 || after > 0 {
			t.Errorf("%s: %d candidates changed the term, and then %d", name, before, after)
		}
	}
}
