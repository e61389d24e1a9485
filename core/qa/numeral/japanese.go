package numeral

import (
	"strings"
	"unicode/utf8"

	"iikae/core/text"
)

// kanjiValue gives the value of a digit or a power of ten, in Japanese or Chinese, or -1.
func kanjiValue(c rune) float64 {
	switch c {
	case '〇', '零':
		return 0
	case '一', '壱':
		return 1
	case '二', '弐', '两', '兩':
		return 2
	case '三':
		return 3
	case '四':
		return 4
	case '五':
		return 5
	case '六':
		return 6
	case '七':
		return 7
	case '八':
		return 8
	case '九':
		return 9
	case '十':
		return 10
	case '百':
		return 100
	case '千':
		return 1000
	case '万', '萬':
		return 1e4
	case '億', '亿':
		return 1e8
	case '兆':
		return 1e12
	}
	return -1
}

// kanjiNumber reads figures, kanji digits and powers of ten, as in 1億2500万 or 二〇二〇.
func (r *reader) kanjiNumber() (value float64, end int) {
	var total, group, digits float64 // above 万, below it, and not yet multiplied
	afterFigures, afterKanjiDigit := false, false
	for end = r.at; end < len(r.text); {
		c, size := utf8.DecodeRuneInString(r.text[end:])
		v := kanjiValue(c)
		switch {
		case isDigit(c) && !afterKanjiDigit:
			digits, size = figuresAt(r.text[end:])
		case c == ' ' && afterFigures && startsWith(r.text[end+1:], "千", "万", "億", "兆"):
		case v < 0 || v < 10 && afterFigures:
			return total + group + digits, end
		case v < 10:
			digits = 10*digits + v
		case v < 1e4:
			group += orOne(digits) * v
			digits = 0
		default:
			total += orOne(group+digits) * v
			group, digits = 0, 0
		}
		afterFigures, afterKanjiDigit = isDigit(c), v >= 0 && v < 10
		end += size
	}
	return total + group + digits, end
}

func orOne(value float64) float64 {
	if value == 0 {
		return 1
	}
	return value
}

// counters follow a number in kanji that is meant as one, unlike those of 九州 and 十分.
var counters = strings.Fields(`つ 人 名 個 回 年 月 日 時 週 秒 歳 才 円 ドル 本 枚 冊 台 匹 頭 階 件 倍 ヶ月 か月 カ月
	キロ メートル マイル 番目 世紀`)

// japaneseHints are words that may be translated by a number, by their first letter. No values mean a Moment.
var japaneseHints = func() map[rune][]hintWord {
	byFirst := map[rune][]hintWord{}
	for _, h := range []hintWord{
		{"ゼロ", []float64{0}}, {"ひと", []float64{1}}, {"ふた", []float64{2}}, {"みっつ", []float64{3}},
		{"よっつ", []float64{4}}, {"いつつ", []float64{5}}, {"両", []float64{2}}, {"双", []float64{2}},
		{"倍", []float64{2}}, {"半", []float64{0.5, 2, 6, 30, 50}}, {"正午", []float64{12}}, {"ダース", []float64{12}},
		{"はたち", []float64{20}}, {"世紀", []float64{100}}, {"週", []float64{7}}, {"ダブル", []float64{2}},
		{"令和元", []float64{1, 2019}}, {"平成元", []float64{1, 1989}}, {"昭和元", []float64{1, 1926}},
		{"コロナ", []float64{19}}, {"曜", nil}, {"昨", nil}, {"今", nil}, {"去年", nil}, {"来年", nil},
		{"同", nil}, {"翌", nil}, {"前年", nil},
	} {
		first, _ := utf8.DecodeRuneInString(h.word)
		byFirst[first] = append(byFirst[first], h)
	}
	return byFirst
}()

type hintWord struct {
	word   string
	values []float64
}

func (r *reader) readKanji(c rune, size int) {
	if kanjiValue(c) < 0 {
		r.readJapaneseHint(c, size)
		return
	}
	start := r.at
	value, end := r.kanjiNumber()
	r.at = end
	m := Mention{Span: text.Span{Start: start, End: end}, Values: []float64{value}}
	if startsWith(r.rest(), counters...) && !endsWith(r.text[:start], "数", "何", "幾", "几") {
		m.Certainty = Spelt
	}
	if digits := []rune(r.text[start:end]); len(digits) == 2 && value < 100 && kanjiValue(digits[1]) == kanjiValue(c)+1 {
		m.Values = append(m.Values, kanjiValue(c), kanjiValue(c)+1) // 二三日 is two or three days
		m.Certainty = Hint
	}
	r.describeJapanese(&m)
	r.add(m)
}

func (r *reader) readJapaneseHint(c rune, size int) {
	for _, h := range japaneseHints[c] {
		if strings.HasPrefix(r.rest(), h.word) {
			r.hint(len(h.word), h.values...)
			if h.values == nil {
				r.mentions[len(r.mentions)-1].Unit = Moment
			}
			return
		}
	}
	r.at += size
}

// eras have the year before their first.
var eras = []hintWord{
	{"令和", []float64{2018}}, {"平成", []float64{1988}}, {"昭和", []float64{1925}},
	{"大正", []float64{1911}}, {"明治", []float64{1867}},
}

// describeJapanese reads what stands before and after a number.
func (r *reader) describeJapanese(m *Mention) {
	before := strings.TrimRight(r.text[:m.Start], " ")
	after := strings.TrimLeft(r.rest(), " ")
	value := m.Values[0]
	for _, era := range eras {
		if strings.HasSuffix(before, era.word) {
			m.Values = append(m.Values, era.values[0]+value)
			m.Plain = false
			return
		}
	}
	switch {
	case startsWith(after, "時間"):
		m.Values = append(m.Values, 60*value, value/24)
		if strings.HasPrefix(after, "時間半") {
			m.Values = append(m.Values, value+0.5, 60*value+30)
		}
	case startsWith(after, "時", "点", ":", "：") && value < 30 && (!startsWith(after, "点") || r.language == "zh"):
		m.onTheClock(halfOfDay(before))
	case startsWith(after, "年半"):
		m.Values = append(m.Values, value+0.5, 12*value+6)
	case startsWith(after, "年"):
		m.inACentury()
		m.Values = append(m.Values, 12*value)
		if isYear(value) || !startsWith(after, "年間") && value > 12 {
			m.Unit = Date
		}
	case startsWith(after, "日") && !startsWith(after, "日間"):
		m.Unit = Date
	case startsWith(after, "週"):
		m.Values = append(m.Values, 7*value)
	case startsWith(after, "割", "成", "折"):
		m.Values = append(m.Values, 10*value)
		m.Plain = false
	case startsWith(after, "キロ", "メートル", "センチ", "ミリ", "グラム", "リットル", "平方", "ヘクタール", "度", "℃", "km", "kg", "cm"):
		m.Unit = Metric
	case startsWith(after, "マイル", "フィート", "インチ", "ポンド", "エーカー", "ガロン", "坪", "畳"):
		m.Unit = Imperial
	case startsWith(after, "進", "乗", "次", "重", "角", "項", "分の", "等分"):
		m.Certainty = min(m.Certainty, Spelt) // English has a word: hexadecimal, square, triangle
	}
	if strings.HasPrefix(after, "ダース") {
		m.Values = append(m.Values, 12*value)
	}
	if value <= 3 && strings.Contains(after[:min(len(after), len("文字以上"))], "以上") {
		m.Values = append(m.Values, value-1) // 2つ以上 is more than one
	}
	isZeroMinutes := value == 0 && endsWith(before, ":", "：", "時")
	if isZeroMinutes || endsWith(before, "（約", "(約") { // the latter is the translator's own conversion
		m.Certainty = Hint
	}
}

func halfOfDay(before string) Unit {
	switch {
	case endsWith(before, "午前", "上午"):
		return Morning
	case endsWith(before, "午後", "下午"):
		return Afternoon
	}
	return NoUnit
}
