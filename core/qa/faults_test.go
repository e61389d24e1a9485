package qa

import (
	"testing"

	"iikae/core/align"
	"iikae/core/text"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
)

func TestNumbers(t *testing.T) {
	try(t, Number, nil, []example{
		{"待ち時間は30秒です。", "The wait is 60 seconds.", "The wait is 30 seconds."},
		{"会費は3万円です。", "The fee is 3,000 yen.", "The fee is 30,000 yen."},
		{"厚さは1.5ミリです。", "It is 15 mm thick.", "It is 1.5 mm thick."},
		{"板を45度回します。", "Turn the board 52 degrees.", "Turn the board 45 degrees."},
		{"猫が三匹います。", "There are four cats.", flagged},
		{"5月に開店します。", "We open in June.", flagged},
		{"午後3時に来ます。", "She comes at 3 a.m.", flagged},
		{"12日の月曜日に来ます。", "She comes on Monday the 13th.", flagged},
		{"席は120あります。", "There are many seats.", flagged},
		{"会費は３万円です。", "The fee is thirty thousand yen.", clean},
		{"予算は1億2500万円です。", "The budget is 125 million yen.", clean},
		{"3～4万人が来ます。", "Some 30,000 to 40,000 people come.", clean},
		{"二百四十一段あります。", "It has two hundred and forty-one steps.", clean},
		{"二〇二四年の5月21日です。", "It is May twenty-first, 2024.", clean},
		{"令和6年に建てた。", "It was built in 2024.", clean},
		{"90年代の歌です。", "It is a song of the 1990s.", clean},
		{"15時30分に閉まります。", "It closes at 3:30 p.m.", clean},
		{"午前9時に開きます。", "It opens at 9:00 am.", clean},
		{"8時45分です。", "It is a quarter to nine.", clean},
		{"売上は10倍になった。", "Sales grew tenfold.", clean},
		{"3割5分が残った。", "35% was left.", clean},
		{"気温は１８・５度です。", "It is 18.5 degrees.", clean},
		{"駅まで16キロです。", "The station is 10 miles away.", clean},
		{"知事は14日に辞めた。", "The governor quit on Tuesday.", clean},
		{"箱を1つください。", "A box, please.", clean},
		{"九州は十分に広い。", "Kyushu is wide enough for one.", clean},
		{"16進で書きます。", "Write it in hexadecimal.", clean},
		{"寺です(訳注: 1620年の建立)。", "It is a temple.", clean},
	})
}

func TestMarkup(t *testing.T) {
	try(t, Markup, nil, []example{
		{"{name} を消します。", "It deletes {nmae}.", "It deletes {name}."},
		{"``open`` を呼びます。", "Call ``close``.", "Call ``open``."},
		{"を消します。", "It deletes %s.", flagged},
		{"%s を移します。", "It moves %s to %s.", flagged},
		{"<b>注意してください。", "<b>Take care.</b>", flagged},
		{"``'N'`` が使えます。", "Use ``'n'`` or ``'N'``.", flagged},
		{"詳しくは案内をご覧ください。", "See https://example.com/guide for more.", flagged},
		{"保存(~S)", "Save", flagged},
		{"保存(~S)", "~Save", clean},
		{"%2$s に %1$s を移します。", "It moves %s to %s.", clean},
		{"％ｓ を消します。", "It deletes %s.", clean},
		{"<a title=\"家\">家</a>", "<a title=\"home\">home</a>", clean},
		{"<未設定>", "<unset>", clean},
		{":term:`反復子 <iterator>` を返します。", "It gives an :term:`iterator`.", clean},
		{"`案内 <https://example.com/ja/>`_ を見ます。", "See the `guide <https://example.com/en/>`_.", clean},
		{"これを :dfn:`束` と呼びます。", "This is a :dfn:`bundle`.", clean},
		{"決して消しません。", "It does *not* delete.", clean},
		{"``x`` を読み、``x`` を返します。", "It reads ``x`` and returns it.", clean},
	})
}

func TestUntranslated(t *testing.T) {
	same := func(s, want string) example { return example{s, s, want} }
	try(t, Untranslated, times(3, "一覧を印刷する", "Print the list"), []example{
		same("Close the lid before you leave.", flagged),
		same("ふたを閉めてください。", flagged),
		same("Print List", flagged),
		{"Shut the lid when you go out.", "Close the lid before you leave.", flagged},
		{"ふたを閉めてください。", "ふたを閉じて下さい。", flagged},
		same("Visual Studio Code", clean),
		same("total = sum(x for x in rows if x)", clean),
		same("png, jpeg, gif, webp, tiff", clean),
		same("https://example.com/a", clean),
		same("12:30", clean),
		{"「もったいない」と言った。", "She used the Japanese word もったいない for it.", clean},
	})
}

func TestGarbled(t *testing.T) {
	const greeting = "こんにちは、みなさん"
	misread := func(s string, as encoding.Encoding) string {
		garbled, err := as.NewDecoder().String(s)
		if err != nil {
			t.Fatal(err)
		}
		return garbled
	}
	shiftJIS, err := japanese.ShiftJIS.NewEncoder().String(greeting)
	if err != nil {
		t.Fatal(err)
	}
	try(t, Garbled, nil, []example{
		{misread(greeting, charmap.ISO8859_1), "Hello, all", greeting},
		{misread(shiftJIS, charmap.ISO8859_1), "Hello, all", greeting},
		{misread("こんにちは", japanese.ShiftJIS), "Hello", "こんにちは"},
		{misread("テスト", japanese.ShiftJIS), "Test", flagged},
		{"そうです。", misread("It’s so.", japanese.ShiftJIS), "It’s so."},
		{"喫茶店です。", misread("It’s a café.", charmap.Windows1252), "It’s a café."},
		{"こん\uFFFDちは", "Hello", flagged},
		{"?????", "Hello", flagged},
		{"塩と胡椒", "Salt &amp; pepper", "Salt & pepper"},
		{"<b>塩と胡椒</b>", "<b>Salt &amp;amp; pepper</b>", "<b>Salt &amp; pepper</b>"},
		{"塩\x07です\u200B。", "It is salt.", "塩です。"},
		{"<b>塩と胡椒</b>", "<b>Salt &amp; pepper</b>", clean},
		{"``&lt;`` と書きます。", "Write ``&lt;``.", clean},
		{"繧繝縁の畳です。", "“Café” — a naïve façade…", clean},
	})
}

func TestAFixedNumberKeepsItsWidth(t *testing.T) {
	c := &Checker{languages: align.Languages{Source: text.English, Target: text.Japanese}}
	found := checkNumbers(c.sidesOf([2]text.Sentence{{Text: "The wait is 30 seconds."}, {Text: "待ち時間は６０秒です。"}}))
	if len(found) != 1 || found[0].Fix == nil || found[0].Fix.Target != "待ち時間は３０秒です。" {
		t.Errorf("got %+v", found)
	}
}
