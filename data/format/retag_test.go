package format

import (
	"strings"
	"testing"
)

// copyOf gives a file with the corrections, and the warnings.
func copyOf(t *testing.T, file string, correct func(Pair) Correction) (copied, warnings string) {
	t.Helper()
	c, err := ReadCorpus(t.Context(), []Input{input(file)}, Options{})
	if err != nil {
		t.Fatal(err)
	}
	copier := Copier{Source: c.Source, Target: c.Target, Corrections: correctionsOf(c, correct)}
	content, err := copier.Copy(c.Kept[0])
	if err != nil {
		t.Fatal(err)
	}
	for _, w := range copier.Warnings() {
		warnings += w.String() + "\n"
	}
	return string(content), warnings
}

func correctionsOf(c Corpus, correct func(Pair) Correction) Corrections {
	corrections := Corrections{}
	for _, p := range c.Pairs {
		if now := correct(p); now != (Correction{Pair: p}) {
			corrections[p] = now
		}
	}
	return corrections
}

// replacing corrects both sides, and drops a pair that has 削除.
func replacing(oldNew ...string) func(Pair) Correction {
	r := strings.NewReplacer(oldNew...)
	return func(p Pair) Correction {
		return Correction{Pair{r.Replace(p.Source), r.Replace(p.Target)}, strings.Contains(p.Source, "削除")}
	}
}

func TestTagsFollowTheirWords(t *testing.T) {
	short := strings.NewReplacer("[", `<bpt i="1">&lt;b></bpt>`, "]", `<ept i="1">&lt;/b></ept>`,
		"《", `<hi>`, "》", `</hi>`, "%", `<ph x="1">%s</ph>`, "$", `<ph x="2">%d<sub>個</sub></ph>`,
		"^", `<hi type="sup">`, "~", `<hi type="rt">`)
	for _, tc := range []struct{ name, old, text, want string }{
		{"beside", "[保存]を押す。", "保存を押します。", "[保存]を押します。"},
		{"within", "[保存]を押す。", "登録を押す。", "[登録]を押す。"},
		{"inserted outside", "まず[保存]を押す。", "まず「保存」を押す。", "まず「[保存]」を押す。"},
		{"around all", "[保存を押す]", "必ず保存を押す。", "[必ず保存を押す。]"},
		{"moved", "[保存]を押すと画面が開きます。", "画面が開きます。先に保存を。", "画面が開きます。先に[保存]を。"},
		{"swapped", "[赤]と《青》です。", "青と赤です。", "《青》と[赤]です。"},
		{"placeholders swapped", "%に$を足す。", "{2}を{1}に足す。", "$を%に足す。"},
		{"placeholder removed", "%に$を足す。", "{2}を足す。", "$を足す。"},
		{"placeholder of the other side", "それを足す。", "{1}を足す。", "%を足す。"},
		{"unknown mark", "それを足す。", "{7}を足す。", "{7}を足す。"},
		{"whole words", "まず [Save] を押す。", "まず Store all を押す。", "まず [Store all] を押す。"},
		{"raised", "約10^3》個だ。", "約10³個です。", "約10^3》個です。"},
		{"ruby", "《雨~あめ》》だ。", "雨のようだ。", "《雨~あめ》》のようだ。"},
		{"margins", " [保存]する\n", "まず保存する。", " まず[保存]する。\n"},
		{"a break stays", "雨が\n降る。", "雨が降ります。", "雨が\n降ります。"},
		{"a break would be a space", "雨が\n降る。", "雨が2日降る。", "雨が2日降る。"},
		{"text stays text", "[保存]する", "保存<ph/>&する\x1b", `[保存]&lt;ph/&gt;&amp;する<ph type="x-char-001B"/>`},
	} {
		file := `<tmx><tu><tuv lang="en"><seg>` + short.Replace("Add it to %.") + `</seg></tuv><tuv lang="ja"><seg>` +
			short.Replace(tc.old) + `</seg></tuv></tu></tmx>`
		got, _ := copyOf(t, file, func(p Pair) Correction { return Correction{Pair: Pair{tc.text, p.Target}} })
		if !strings.Contains(got, "<seg>"+short.Replace(tc.want)+"</seg>") {
			t.Errorf("%s: got %s", tc.name, got[strings.LastIndex(got, "<seg>"):])
		}
	}
}
