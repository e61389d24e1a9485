package paraphrase

import "strings"

// Closed classes of Japanese words that the analyser's tags do not tell apart.
var (
	topicAndCase  = setOf("は も が を に で へ")
	objectMarkers = setOf("を に と の で から へ")
	timeWords     = setOf(`今日 きょう 昨日 きのう 明日 あした あす 一昨日 おととい 明後日 あさって 今朝 けさ 今晩 今夜 昨夜
		昨晩 ゆうべ 先週 今週 来週 先月 今月 来月 去年 昨年 今年 来年 毎日 毎朝 毎晩 毎週 毎月 毎年 先日 最近`)
	partsOfDay   = setOf("朝 夜 晩 午後")
	destinations = setOf(`ここ そこ あそこ 家 うち 学校 大学 会社 駅 空港 公園 病院 銀行 図書館 美術館 博物館 動物園 教会
		店 ホテル レストラン スーパー 部屋 町 村 海 山 海外 外国 田舎 故郷`)
	sentenceAdverbs = setOf(`いつも 時々 ときどき たまに よく ついに やっと とうとう 突然 たぶん きっと まだ ぜひ
		なぜ どうして しかし でも そして また`)
	interrogatives = setOf("何 なに なん 誰 だれ どこ どれ どちら どっち どの どんな いつ いくつ いくら なぜ どうして どう")
	// formalNouns, and those that mostly make idioms, such as 手を貸す, name nothing that could be moved.
	formalNouns = setOf(`ため よう まま はず わけ つもり せい おかげ ほう 方 くらい ぐらい 一緒 いっしょ 気 みたい 的
		別 任意 最小限 最大限 通常 実際 特定 最初 最後 次 他 一連 複数 個別 独自 手 力 耳 口 目 身`)
	places        = setOf("上 下 中 近く そば")
	nativeCounts  = setOf(`一つ 二つ 三つ 四つ 五つ 六つ 七つ 八つ 九つ 1つ 2つ 3つ 4つ 5つ ひとつ ふたつ みっつ ひとり ふたり`)
	thingCounters = setOf("つ 人 匹 頭 羽 本 冊 枚 台 個 通 軒 杯 着 足")
	people        = setOf(`私 わたし 僕 ぼく 俺 あなた 君 彼 彼女 彼ら 我々 たち 達 父 母 兄 姉 弟 妹 両親 息子 娘 夫 妻 祖父
		祖母 叔父 叔母 おじ おば 先生 友達 友人 少年 少女 男の子 女の子 子供 医者 警官 学生 生徒 上司 トム メアリー`)
)

func setOf(words string) map[string]bool {
	set := map[string]bool{}
	for _, w := range strings.Fields(words) {
		set[w] = true
	}
	return set
}
