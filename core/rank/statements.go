package rank

import (
	"slices"
	"strings"

	"iikae/core/qa/numeral"
	"iikae/core/text"
)

// statements compares the facts that two whole sentences state.
func (r *rewording) statements() {
	before, after := r.pair.Source, r.after
	language := r.Analyser.Language
	old, new := numeral.Read(before.Text, language), numeral.Read(after.Text, language)
	r.flag(numberDiffers, hasUnanswered(old, new) || hasUnanswered(new, old))
	r.flag(nameDiffers, hasNameNotIn(r.old, after.Text) || hasNameNotIn(r.new, before.Text))
	r.flag(negationDiffers, negations(before)%2 != negations(after)%2)
	r.flag(tenseDiffers, endsInPast(before.Words) != endsInPast(after.Words))
	r.flag(questionDiffers, asks(before) != asks(after))
	r.flag(personDiffers, deixis(r.old) != 0 && deixis(r.new) != 0 && deixis(r.old) != deixis(r.new))
	r.flag(rolesSwapped, swapsRoles(before.Words, after.Words))
	r.set(modalityDiffers, min(2, float64(modalityChanges(before.Text, after.Text))))
	oldContent, newContent := count(r.old, isContent), count(r.new, isContent)
	r.set(contentLost, clamp(float64(oldContent-newContent-1)/2, 0, 2))
	r.set(contentGained, clamp(float64(newContent-oldContent-1)/2, 0, 2))
}

func hasUnanswered(mentions, others []numeral.Mention) bool {
	return slices.ContainsFunc(mentions, func(m numeral.Mention) bool {
		isNumber := m.Certainty == numeral.Figures || m.Certainty == numeral.Spelt && !slices.Contains(m.Values, 1)
		return isNumber && !slices.ContainsFunc(others, m.Answers)
	})
}

func hasNameNotIn(words []text.Word, other string) bool {
	return slices.ContainsFunc(words, func(w text.Word) bool {
		return w.Has(text.Proper) && !w.Has(text.Markup) && !strings.Contains(other, w.Surface)
	})
}

// formalNegatives are Japanese set phrases that are negative in form only.
var formalNegatives = strings.Fields(`かもしれな かもしれませ かも知れな かも知れませ 違いな 違いありませ ませんか ないでしょうか
	じゃないか ないですか すみません しかな しかありませ 申し訳ありませ 申し訳ございませ だけでなく`)

// negations is odd if the meaning is turned. The two of なければならない cancel, and a
// negative in form only is counted twice.
func negations(s text.Sentence) int {
	n := count(s.Words, isNegation)
	for _, phrase := range formalNegatives {
		n += strings.Count(s.Text, phrase)
	}
	for i, w := range s.Words {
		isOnly := w.Key == "しか" && s.KeyAt(i+1) != "ない" && s.KeyAt(i+1) != "あり"
		isPrefix := w.Has(text.Prefix) && strings.Contains("不未無非", w.Key)
		if isOnly || isPrefix {
			n++
		}
	}
	return n
}

// endsInPast looks at the last predicate.
func endsInPast(words []text.Word) bool {
	for _, w := range slices.Backward(words) {
		if isPast(w) || isContent(w) {
			return isPast(w)
		}
	}
	return false
}

func asks(s text.Sentence) bool {
	rest := strings.TrimRight(s.Text, "。. ")
	return strings.HasSuffix(rest, "?") || strings.HasSuffix(rest, "？") || strings.HasSuffix(rest, "か")
}

// swapsRoles reports two nouns that have taken each other's case particle.
func swapsRoles(before, after []text.Word) bool {
	old, new := cases(before), cases(after)
	for a, caseOfA := range old {
		for b, caseOfB := range old {
			if caseOfA != caseOfB && new[a] == caseOfB && new[b] == caseOfA {
				return true
			}
		}
	}
	return false
}

// cases gives the particle after each noun. A topic counts as a subject.
func cases(words []text.Word) map[string]string {
	particles := map[string]string{}
	for i := 1; i < len(words); i++ {
		if isCaseParticle(words[i]) && isContent(words[i-1]) {
			particles[words[i-1].Base] = strings.Replace(words[i].Key, "は", "が", 1)
		}
	}
	return particles
}

// modalities lists the ways to say each of must, may, want, let's, please and should.
var modalities = [][]string{
	strings.Fields("なければ なくては なくちゃ なきゃ ないと 必要 ねば べき 必須 must"),
	strings.Fields("かもしれ かも知れ 可能性 おそれ 恐れ ことがあ 場合があ たぶん 多分 おそらく だろう でしょう might"),
	strings.Fields("たい たく たかっ ほしい 欲しい 希望 望 want"),
	strings.Fields("ください 下さい くれ もらえ いただけ なさい 願い please"),
	strings.Fields("すべて 全て 全部 全員 みんな 皆 常に いつも 必ず どの 毎 all"),
	strings.Fields("だけ のみ しか only"),
}

func modalityChanges(before, after string) (n int) {
	for _, ways := range modalities {
		says := func(s string) bool {
			return slices.ContainsFunc(ways, func(way string) bool { return strings.Contains(s, way) })
		}
		if says(before) != says(after) {
			n++
		}
	}
	return n
}
