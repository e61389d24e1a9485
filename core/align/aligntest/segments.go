// Package aligntest generates long, marked-up segments for tests and benchmarks.
// Its words and patterns are model-written.
package aligntest

import (
	"fmt"
	"math/rand/v2"
	"strings"

	"iikae/core/text"
)

// The analysers of the segments.
var (
	Japanese = text.Analyser{Language: text.Japanese}
	English  = text.Analyser{Language: text.English}
)

var (
	nouns = strings.Fields(`温度:temperature 圧力:pressure 電池:battery 画面:screen 信号:signal 回路:circuit
		速度:speed 記録:record 部品:part 配線:wiring 電源:power 扉:door 警報:alarm 燃料:fuel 距離:distance
		角度:angle 時刻:time 地図:map 音量:volume 容器:container 水位:level 履歴:history 重量:weight 鍵:key`)
	verbs = strings.Fields(`測定:measures 表示:displays 確認:checks 保存:saves 調整:adjusts 交換:replaces
		比較:compares 送信:sends 消去:erases 監視:watches`)
	// In a pattern, 1 to 3 are nouns, 4 is a verb, 5 and 6 are names in code, and 7 is a number.
	patterns = [][2]string{
		{":cmd:`%[5]s` は%[1]sの%[2]sを %[7]d 秒ごとに%[4]sします。",
			":cmd:`%[5]s` %[4]s the %[2]s of the %[1]s every %[7]d seconds."},
		{"*%[5]s* が空で、%[1]sに%[2]sがないときは、装置は ``%[6]s`` の代わりに古い%[3]sを%[4]sします。",
			"When *%[5]s* is empty and the %[1]s has no %[2]s, the unit %[4]s the old %[3]s in place of ``%[6]s``."},
		{"係員が<b>%[1]s</b>を%[4]sします。", "An operator %[4]s the <b>%[1]s</b>."},
		{"%[1]sと%[2]sについては https://example.com/%[5]s の第 %[7]d 章を読んでください。",
			"For the %[1]s and the %[2]s, read chapter %[7]d of https://example.com/%[5]s first."},
	}
)

// Segments gives n analysed pairs of 1 to most sentences each, the same every time.
func Segments(n, most int) []text.Pair {
	random := rand.New(rand.NewPCG(1, 2))
	pairs := make([]text.Pair, n)
	for i := range pairs {
		var sources, targets []string
		for range 1 + random.IntN(most) {
			source, target := sentence(random, n)
			sources = append(sources, source)
			targets = append(targets, target)
		}
		pairs[i].Source = Japanese.Analyse(strings.Join(sources, ""))
		pairs[i].Target = English.Analyse(strings.Join(targets, " "))
	}
	return pairs
}

// sentence fills a pattern, with code from a vocabulary of so many names.
func sentence(random *rand.Rand, names int) (source, target string) {
	var ja, en [4]string
	for i, words := range [...][]string{nouns, nouns, nouns, verbs} {
		ja[i], en[i], _ = strings.Cut(words[random.IntN(len(words))], ":")
	}
	command := fmt.Sprint("probe_", random.IntN(names))
	option := fmt.Sprint("mode_", random.IntN(names))
	number := 2 + random.IntN(98)
	pattern := patterns[random.IntN(len(patterns))]
	source = fmt.Sprintf(pattern[0], ja[0], ja[1], ja[2], ja[3], command, option, number)
	target = fmt.Sprintf(pattern[1], en[0], en[1], en[2], en[3], command, option, number)
	return source, target
}
