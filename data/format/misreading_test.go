package format

import (
	"slices"
	"strings"
	"testing"
)

const (
	threeRows  = "窓を開けた。\tI opened the window.\n橋は古い。\tThe bridge is old.\n猫が寝ている。\tThe cat is asleep.\n"
	threePairs = "窓を開けた。|I opened the window.\n橋は古い。|The bridge is old.\n猫が寝ている。|The cat is asleep."
)

// threeAs writes the three pairs by a pattern, in which @j and @e are the sides and @n is the row's number.
func threeAs(pattern string) (text string) {
	for i, line := range strings.Split(threePairs, "\n") {
		ja, en, _ := strings.Cut(line, "|")
		text += strings.NewReplacer("@j", ja, "@e", en, "@n", string(rune('1'+i))).Replace(pattern)
	}
	return text
}

func toolTMX(tool, body string) string {
	return strings.Replace(tmxOf(body), "<header", `<header creationtool="`+tool+`"`, 1)
}

func transUnitOf(attributes, en, ja string) string {
	return "<trans-unit " + attributes + "><source>" + en + "</source><target>" + ja + "</target></trans-unit>"
}

func mergedSheet(tsv, ref string) string {
	return workbookOf("", sheetOf(tsv)+`<mergeCell ref="`+ref+`"/>`)
}

// A reading is a file and the pairs that it must give, as "source|target", a line each.
type reading struct{ name, content, pairs string }

func checkReadings(t *testing.T, readings []reading) {
	t.Helper()
	for _, tc := range readings {
		t.Run(tc.name, func(t *testing.T) {
			c, err := ReadCorpus(t.Context(), []Input{input(tc.content)}, Options{})
			if pairs, _ := shown(c); err != nil || pairs != tc.pairs || len(c.Origins) != len(c.Pairs) {
				t.Errorf("got %q, %v, %v", pairs, c.Report, err)
			}
		})
	}
}

func TestRowsThatRunTheOtherWay(t *testing.T) {
	checkReadings(t, []reading{
		{"half of them", threeRows + threeAs("@e\t@j\n"), threePairs + "\n" + threePairs},
		{"under a header, with ids", "No.,原文,訳文\n0,The lamp is on.,灯りがついている。\n" + threeAs("@n,@j,@e\n"),
			lamp + "\n" + threePairs},
		{"in a memory", tmxOf(threeAs(tuOf("@j", "@e")) + tuOf("The lamp is on.", "灯りがついている。")),
			threePairs + "\n" + lamp},
		{"beside Chinese", "これはわたしの本です。\t这是我的书。\n今天天气很好。\tきょうはいい天気です。\n" +
			strings.Repeat("かれらは来ない。\t他们今天不会来这个地方开会了。\n", 5),
			"これはわたしの本です。|这是我的书。\nきょうはいい天気です。|今天天气很好。" +
				strings.Repeat("\nかれらは来ない。|他们今天不会来这个地方开会了。", 5)},
		{"not a quotation", threeRows + "Neko\tThe word 猫 is the usual name of a cat.\n",
			threePairs + "\nNeko|The word 猫 is the usual name of a cat."},
	})
}

func TestHeadersOfTwoRows(t *testing.T) {
	checkReadings(t, []reading{
		{"languages under roles", "Source\tTarget\nja-JP\ten-US\n" + threeRows, threePairs},
		{"the same in English", "番号,日本語,英語\nNo.,Japanese,English\n" + threeAs("@n,@j,@e\n"), threePairs},
		{"groups", "English,,日本語,\nText,Notes,本文,備考\n" + threeAs("@e,Checked by a colleague @n.,@j,同僚が確認した@n。\n"),
			threePairs},
		{"groups in unknown words", "日本語,,英語,\n役名,内容,Role,Words\n" + threeAs("母,@j,Mother,@e\n"), threePairs},
		{"instructions", "原文\t訳文\n変更しないこと\tここに記入\n" + threeRows, threePairs},
		{"remarks in brackets", "日本語,英語\n（必須）,(required)\n" + threeAs("@j,@e\n"), threePairs},
		{"a ruled line", "| ja | en |\n|:--|---|\n" + threeAs("| @j | @e |\n"), threePairs},
		{"not a first term", "原文\t訳文\n英語\tEnglish\n猫\tcat\n犬\tdog\n", "英語|English\n猫|cat\n犬|dog"},
	})
}

func TestRevisionsReplaceDrafts(t *testing.T) {
	checkReadings(t, []reading{
		{"throughout", "Source,MT,Post-edited\n" + threeAs("@j,It is the rough text @n.,@e\n"), threePairs},
		{"where there is one", "原文\t訳文\t校正後\n灯りがついている。\tA lamp is on.\tThe lamp is on.\n" + threeAs("@j\t@e\t\n"),
			lamp + "\n" + threePairs},
		{"not the draft", "日本語\t下訳\t英語\n" + threeAs("@j\tIt is the rough text @n.\t@e\n"), threePairs},
		{"not remarks", "原文\t訳文\t修正理由\n" + threeAs("@j\t@e\tThe tense was wrong @n.\n"), threePairs},
	})
}

func TestSpreadsheetCells(t *testing.T) {
	runs := func(font, before, marked, after string) string {
		return "<si><r><t>" + before + "</t></r><r><rPr>" + font + "</rPr><t>" + marked + "</t></r><r><t>" + after +
			"</t></r></si>"
	}
	const sharedRow = `<row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>`
	styled := zipOf(
		"xl/workbook.xml", `<workbook><sheet name="S" id="a"/></workbook>`,
		"xl/_rels/workbook.xml.rels",
		`<r><Relationship Id="a" Target="s.xml"/><Relationship Type="x/styles" Target="y.xml"/></r>`,
		"xl/y.xml", `<s><fonts><font/><font><strike/></font></fonts><cellXfs><xf/><xf fontId="1"/></cellXfs></s>`,
		"xl/s.xml", "<w>"+sheetOf(threeRows)+
			strings.ReplaceAll(sheetOf("没だ。\tIt is dropped."), "<c ", `<c s="1" `)+"</w>")
	const raised = `<vertAlign val="superscript"/>`
	checkReadings(t, []reading{
		{"error values", threeAs("@j;@e\n") + "雨だ。;#REF!\n#VALUE!;It rains.\n雪だ。;Err:502\n", threePairs},
		{"struck runs", workbookOf(runs("<strike/>", "灯りが", "まだ", "ついている。")+
			runs(`<strike val="true"/>`, "The lamp is ", "still", " on."), sharedRow), lamp},
		{"not struck", workbookOf(runs(`<strike val="0"/>`, "灯り", "が", "ついている。")+
			runs("<b/>", "The ", "lamp", " is on."), sharedRow), lamp},
		{"struck cells", styled, threePairs},
		{"raised digits", workbookOf(runs(raised, "10", "3", "個ある。")+
			runs(raised, "The 1", "st", " thousand."), sharedRow),
			"10³個ある。|The 1st thousand."},
		{"merged source", mergedSheet(threeRows+"灯りがついている。\tThe lamp\n\tis on.\n", "A4:A5"), threePairs + "\n" + lamp},
		{"merged beside two sentences", mergedSheet("雨だ。\tIt rains. It is cold.\n寒い。\t\n"+threeRows, "B1:B2"),
			"雨だ。寒い。|It rains. It is cold.\n" + threePairs},
		{"merged beside terms", mergedSheet("猫\tcat\n会計\tbill\n\tcheck\n", "A2:A3"), "猫|cat\n会計|bill\n会計|check"},
		{"stray quotes", "\"Wait.,待って。\n" + threeAs("@e,@j\n") + "Now.\",今だ。\n",
			"待って。|\"Wait.\n" + threePairs + "\n今だ。|Now.\""},
		{"language columns", "猫,cat,ja,en\ndog,犬,en,ja\n鳥,bird,ja,en\n", "猫|cat\n犬|dog\n鳥|bird"},
	})
}

func TestTextIsKeptAsWritten(t *testing.T) {
	for text, want := range map[string]string{
		"\uFA19田さんか\u3099来た": "\uFA19田さんが来た",
		"\U0002F82Cと5\u212B": "\U0002F82Cと5\u212B",
		"保存、\r\n\u3000終了":    "保存、終了",
		"キー\u2028「あ」":        "キー「あ」",
		"USB\nを挿す":           "USB を挿す",
		"猫\t犬":               "猫 犬",
	} {
		if got := Clean(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
	const range1 = "九時～五時は－3度です。\tIt is cold from nine to five.\n"
	const chinese = "これは私の本です。\t这是我的书。\n今日は天気がいい。\t今天天气很好，我们在这里学习中文。\n"
	checkReadings(t, []reading{
		{"EUC-JP", savedAs(EUCJP, range1), "九時〜五時は−3度です。|It is cold from nine to five."},
		{"CP932", savedAs(CP932, range1), "九時～五時は－3度です。|It is cold from nine to five."},
		{"GBK", savedAs("GBK", chinese), strings.ReplaceAll(trim(chinese), "\t", "|")},
		{"Big5", savedAs("BIG5", "我們今天在這裡說話。\tWe are talking here today.\n"), "我們今天在這裡說話。|We are talking here today."},
		{"EUC-KR", savedAs("EUC-KR", "나는 학교에 가고 있습니다.\tI am going to the school.\n"),
			"나는 학교에 가고 있습니다.|I am going to the school."},
	})
}

func TestChineseScriptsStayApart(t *testing.T) {
	memory := tmxOf(`<tu><tuv lang="ja"><seg>これは本です。</seg></tuv><tuv lang="zh-TW"><seg>這是書。</seg></tuv>` +
		`<tuv lang="zh-CN"><seg>这是书。</seg></tuv></tu>` +
		`<tu><tuv lang="ja"><seg>ドアです。</seg></tuv><tuv lang="zh-Hant-HK"><seg>是門。</seg></tuv></tu>`)
	const table = "ja\tzh-TW\tzh-CN\nこれは本です。\t這是書。\t这是书。\nドアです。\t是門。\t\n"
	for _, content := range []string{memory, table} {
		if c, err := ReadCorpus(t.Context(), []Input{input(content)}, Options{}); err == nil {
			t.Errorf("chose %s unasked", c.Target)
		}
		for target, want := range map[Language]string{
			Chinese: "これは本です。|这是书。", TraditionalChinese: "これは本です。|這是書。\nドアです。|是門。",
		} {
			c, err := ReadCorpus(t.Context(), []Input{input(content)}, Options{Target: target})
			if pairs, _ := shown(c); err != nil || pairs != want || c.Target != target {
				t.Errorf("%s: got %q, %v", target, pairs, err)
			}
		}
	}
}

func TestDoubtfulResultsAreAskedAbout(t *testing.T) {
	for _, tc := range []struct {
		content string
		line    int
		words   string
	}{
		{poHeader + threeAs("msgid \"MSG_ERROR_@n\"\nmsgstr \"@j\"\n"), 0, "keys"},
		{xliff1Of(threeAs(transUnitOf("", "status-line-@n", "@j"))), 0, "keys"},
		{poHeader + threeAs("msgid \"100@n\"\nmsgstr \"@j\"\n"), 0, "keys"},
		{`{"open":"開いた。","quit":"終えた。"}`, 0, "both sides"},
		{"窓を開けた。\tmado o aketa\n橋は古い。\thashi wa furui\n雨だ。\tAme da.\n", 0, "Latin letters"},
		{"saveButton\t保存\nopenFile\t開く\n", 0, "keys"},
		{threeAs("@j\tpositive\n") + "雨だ。\tnegative\n", 0, "labels"},
		{threeAs("jpn,@n,@j\neng,@n,@e\n"), 0, "fewer than two"},
		{"原文\t訳文\t田中案\n" + threeAs("@j\t@e\tWell, @e\n"), 0, "two versions"},
		{"原文\t訳文\t参考訳\n" + threeAs("@j\t@e\tAnother way of saying @n.\n"), 0, "two versions"},
		{mergedSheet(threeRows+"ありがとう。\tThank you.\nどうも。\t\n", "B4:B5"), 4, "merged cell"},
		{strings.Repeat("窓を開けた。\tavasin ikkunan aamulla aikaisin kotona.\n", 8), 0, "--target"},
		{savedAs("GBK", "駅はどちらにございますでしょうか、わかりますか。明日です。\tWhere is it?\n"), 0, "GBK"},
		{tmxOf("\n" + tuOf("&#xD842;田", "Yoshida")), 2, "surrogate"},
		{`{"ja":"雨","en":"rain","tags":[` + strings.Repeat("[", 200) + strings.Repeat("]", 201) + "}", 1, "deeper"},
	} {
		_, err := ReadCorpus(t.Context(), []Input{input(tc.content)}, Options{})
		wantError(t, err, tc.line, tc.words)
	}
}

func TestCandidatesInOtherShapes(t *testing.T) {
	for _, content := range []string{
		"Translation,Original,Paraphrase 1,Paraphrase 2\nIt is old.,この橋は古い。,この橋は古いです。,この橋は古びた。\n",
		"この橋は古い。\tこの橋は古いです。\tこの橋は古びた。\t要確認\tIt is old.\n",
		`{"data":[{"source":"この橋は古い。","paraphrases":["この橋は古いです。","この橋は古びた。"],"en":"It is old."}]}`,
		mergedSheet("この橋は古い。\tこの橋は古いです。\tIt is old.\n\tこの橋は古びた。\tIt is old.\n", "A1:A2"),
	} {
		c, err := ReadCandidates(t.Context(), input(content), Options{}, nil)
		want := []Candidate{{"この橋は古い。", "この橋は古いです。", "It is old."}, {"この橋は古い。", "この橋は古びた。", "It is old."}}
		if err != nil || !slices.Equal(c.Rows, want) {
			t.Errorf("%.80q: got %q, %v", content, c.Rows, err)
		}
	}
}

func TestSynonymsInOtherShapes(t *testing.T) {
	for _, content := range []string{
		"G-01\t店\t商店\t店舗\nG-02\t本\t書籍\t\n",
		"類語の一覧\n\n1,店,商店,店舗\n2,本,書籍\n",
		"1,店\n2,本\n1,商店\n1,店舗\n2,書籍\n",
		"group,word\n1,店\n1,商店\n1,店舗\n2,本\n2,書籍\n",
		"店\t商店;店舗\n本\t書籍\n",
		"1,店、商店、店舗\n2,本、書籍\n",
		"No.,見出し,類語\n1,店,\"商店,店舗\"\n2,本,書籍\n",
		workbookOf("", strings.Replace(sheetOf("店\t商店@店舗\n本\t書籍\n"), "@", "&#10;", 1)),
	} {
		s, err := ReadSynonyms(t.Context(), input(content), Options{})
		var got string
		for _, group := range s.Groups {
			for _, member := range group {
				got += member.Text + " "
			}
			got += "/"
		}
		if err != nil || got != "店 商店 店舗 /本 書籍 /" {
			t.Errorf("%.60q: got %s, %v", content, got, err)
		}
	}
}
