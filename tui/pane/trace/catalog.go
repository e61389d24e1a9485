package trace

import "iikae/tui/say"

func init() {
	say.Register(say.Catalog{
		"Cascade":                  "カスケード",
		"not seen":                 "出現なし",
		"probability %.2f %s %.2f": "確率 %.2f %s %.2f",
		"fails the cascade":        "カスケード不合格",
		"passes":                   "合格",
		"tier %s":                  "段階 %s",
		"Written text has the new wording next to these very words.":                                         "書き言葉に、新しい表現がこの語の並びのまま出てきます。",
		"Colloquial text has the new wording between these same two words.":                                  "話し言葉に、新しい表現が同じ二語にはさまれて出てきます。",
		"Colloquial text has the new wording beside one of its two neighbours.":                              "話し言葉に、新しい表現が前後どちらかの語と並んで出てきます。",
		"Colloquial text has the new wording between words of the same kinds, though not these words.":       "話し言葉に、語は違いますが、新しい表現が同じ品詞にはさまれて出てきます。",
		"Colloquial text has the new wording beside a word of the same kind, on one side only.":              "話し言葉に、片側だけですが、新しい表現が同じ品詞と並んで出てきます。",
		"Colloquial text has the new wording, but in other surroundings. This is the weakest evidence.":      "話し言葉に新しい表現はありますが、前後が違います。最も弱い根拠です。",
		"Written text has neither the new wording here nor anything else between these words.":               "書き言葉には、この位置に新しい表現もほかの語も出てきません。",
		"Written text has the new wording here, but too rarely.":                                             "書き言葉にこの並びはありますが、回数が足りません。",
		"Colloquial text has the new wording, but the evidence falls short of the threshold.":                "話し言葉に新しい表現はありますが、根拠がしきい値に届きません。",
		"Written text has other words in this place. Colloquial text would decide, but none has been added.": "書き言葉ではこの位置にほかの語が入ります。話し言葉で判定するところですが、まだ追加されていません。",
		"Written text has other words in this place, but colloquial text never has the new wording.":         "書き言葉ではこの位置にほかの語が入りますが、話し言葉に新しい表現は出てきません。",
		"colloquial": "話し言葉",
		"written":    "書き言葉",
		"wildcard":   "任意の語",
		"words-both": "両側の語",
		"word-one":   "片側の語",
		"pos-both":   "両側の品詞",
		"pos-one":    "片側の品詞",
		"alone":      "単独",
		"N-grams":    "N グラム",
		"none":       "なし",
	})
}
