package relay

import "iikae/tui/say"

func init() {
	say.RegisterClauses(say.Catalog{
		"there is no setting %s; `iikae config` lists them": "${1} という設定はありません。iikae config で確認してください",
		"%s takes a number from 0 to 1, not %s":             "${1} は 0 から 1 の数です。${2} は指定できません",
		"%s takes a whole number from 1 to %d, not %s":      "${1} は 1 から ${2} の整数です。${3} は指定できません",
		"%s takes one of %s, not %s":                        "${1} は ${2} のどれかです。${3} は指定できません",

		"probability that the written tier must reach":                   "書き言葉の段階に必要な確率",
		"Q x weight that a colloquial tier must reach":                   "話し言葉の段階に必要な Q×重み",
		"how the wildcard probabilities make Q":                          "ワイルドカードの確率から Q を求める方法",
		"the tier's weight":                                              "その段階の重み",
		"the tier's own threshold, or t1":                                "その段階だけのしきい値、または t1",
		"how the corpus tells that two words go together":                "2 語の結び付きの測り方",
		"the share of association in a link's weight":                    "対応の重みに占める結び付きの割合",
		"the share of part of speech":                                    "品詞の割合",
		"the share of meaning":                                           "意味の割合",
		"the share of shape":                                             "字面の割合",
		"shape or meaning above which a link is fixed first":             "字面か意味がこれを超える対応を先に確定する",
		"lighter links are dropped":                                      "これより軽い対応は捨てる",
		"probability that a word needs to share its neighbour's partner": "隣の語と同じ相手に対応するのに必要な確率",
		"pairs fetched from the index for one search":                    "1 回の検索で索引から取り出す対の数",
		"weight in a hit's score of saying the same thing":               "スコアでの、意味が同じことの重み",
		"weight of shared letters, readings and words":                   "共通の文字、読み、語の重み",
		"weight of the similarity of linked phrases":                     "対応する句の類似度の重み",
		"shorter sentences are not mined":                                "これより語数の少ない文からは抽出しない",
		"words by which two sentences may differ":                        "2 文で異なってよい語数",
		"sets that must show a pair":                                     "表現の対が現れなければならない文集合の数",
		"share of an expression's uses that a pair must make up":         "表現の用例のうち、その対が占めるべき割合",
		"most candidates kept for one pair":                              "1 対あたりの候補の上限",
		"most candidates kept for one rule":                              "1 規則あたりの候補の上限",
		"less confident proposals are dropped":                           "確信度がこれより低い提案は捨てる",
		"share of the pairs that one rule may paraphrase":                "1 つの規則が言い換えてよい対の割合",
		"translations kept for each part of a sentence":                  "文の各部分について残す訳の数",
		"propose changes of punctuation or width alone":                  "句読点や文字幅だけの変更も提案する",
		"use the built-in starter dictionary":                            "内蔵の入門辞書を使う",
	})
}
