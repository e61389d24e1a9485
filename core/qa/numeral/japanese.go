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
	var largest float64
	afterFigures, afterKanjiDigit := false, false
	for end = r.at; end < len(r.text); {
		c, size := utf8.DecodeRuneInString(r.text[end:])
		v := kanjiValue(c)
		switch {
		case isDigit(c) && !afterKanjiDigit:
			digits, size = figuresAt(r.text[end:])
		case c == ' ' && afterFigures && startsWith(r.text[end+1:], "千", "万", "萬", "億", "亿", "兆"):
		case v < 0 || v < 10 && afterFigures:
			return total + group + digits, end
		case v < 10:
			digits = 10*digits + v
		case v < 1e4:
			group += orOne(digits) * v
			digits = 0
		case v > largest && total > 0 && group+digits == 0: // 万亿
			total *= v
		default:
			total += orOne(group+digits) * v
			group, digits = 0, 0
		}
		largest = max(largest, v)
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

// hintWord may be translated by a number. One with no values is a Moment.
type hintWord struct {
	word   string
	values []float64
}

var japaneseHints = hintsOf(`ゼロ:0 ひと:1 ふた:2 みっつ:3 よっつ:4 いつつ:5 両:2 双:2 倍:2 ダブル:2
	半:0.5:2:6:30:50 正午:12 ダース:12 世紀:100 週:7 令和元:1:2019 平成元:1:1989 昭和元:1:1926 コロナ:19
	はたち:20 アラサー:30 アラフォー:40 アラフィフ:50 還暦:60 古希:70 喜寿:77 傘寿:80 米寿:88 卒寿:90 白寿:99
	曜 昨 今 去年 来年 前年 同 翌`)

// hintsOf reads words with their values after colons, and lists them by their first letter.
func hintsOf(list string) map[rune][]hintWord {
	byFirst := map[rune][]hintWord{}
	for entry := range strings.FieldsSeq(list) {
		fields := strings.Split(entry, ":")
		h := hintWord{word: fields[0]}
		for _, figures := range fields[1:] {
			value, _ := figuresAt(figures)
			h.values = append(h.values, value)
		}
		first, _ := utf8.DecodeRuneInString(h.word)
		byFirst[first] = append(byFirst[first], h)
	}
	return byFirst
}

func (r *reader) readKanji(c rune, size int) {
	hints, units := japaneseHints, counters
	if r.language == text.Chinese {
		hints, units = chineseHints, classifiers
	}
	if kanjiValue(c) < 0 {
		r.readHint(hints[c], size)
		return
	}
	start := r.at
	value, end := r.kanjiNumber()
	r.at = end
	m := Mention{Span: text.Span{Start: start, End: end}, Values: []float64{value}}
	if startsWith(r.rest(), units...) && !endsWith(r.text[:start], "数", "數", "何", "幾", "几") {
		m.Certainty = Spelt
	}
	digits := []rune(r.text[start:end])
	if len(digits) == 2 && value < 100 && kanjiValue(digits[1]) == kanjiValue(c)+1 {
		m.Values = append(m.Values, kanjiValue(c), kanjiValue(c)+1) // 二三日 is two or three days
		m.Certainty = Hint
	}
	r.describe(&m)
	r.add(m)
}

func (r *reader) readHint(hints []hintWord, size int) {
	for _, h := range hints {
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
var eras = map[string]float64{"令和": 2018, "平成": 1988, "昭和": 1925, "大正": 1911, "明治": 1867}

var metricUnits = strings.Fields("キロ メートル センチ ミリ グラム リットル 平方 ヘクタール 度 ℃ km kg cm m ㍍ ㌔")

// describeJapanese reads what stands before and after a number.
func (r *reader) describeJapanese(m *Mention) {
	before := strings.TrimRight(r.text[:m.Start], " ")
	after := strings.TrimLeft(r.rest(), " ")
	value := m.Values[0]
	if era, ok := eras[before[max(0, len(before)-len("令和")):]]; ok {
		m.Values = append(m.Values, era+value)
		m.Plain = false
		return
	}
	switch {
	case startsWith(after, "時間"):
		m.Values = append(m.Values, 60*value, value/24)
		if strings.HasPrefix(after, "時間半") {
			m.Values = append(m.Values, value+0.5, 60*value+30)
		}
	case startsWith(after, "時", ":", "：") && value < 30:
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
	case startsWith(after, "割", "成"):
		percent := 10*value + r.readPart("割", "分")
		percent += r.readPart("分", "厘") / 10
		m.Values = append(m.Values, percent, percent/100)
		m.End, m.Plain = r.at, false
	case startsWith(after, "（", "("):
		m.inACentury() // 23（大正12）年
	case startsWith(after, "人") && endsWith(before, "ら"):
		m.Values = append(m.Values, value-1) // 田中ら4人 are Tanaka and three others
	case startsWith(after, metricUnits...):
		m.Unit = Metric
	case startsWith(after, "マイル", "フィート", "インチ", "ポンド", "エーカー", "ガロン", "坪", "畳"):
		m.Unit = Imperial
	case startsWith(after, "進", "乗", "次", "重", "角", "項", "分の", "等分", "代"):
		m.Certainty = min(m.Certainty, Spelt) // English has a word: hexadecimal, square, teenager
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

// readPart reads the digit between two units, as the 5 of 3割5分, and leaves the second unit unread.
func (r *reader) readPart(unit, smaller string) float64 {
	digit, size := digitsAfter(r.rest(), unit)
	if len(digit) != 1 || !strings.HasPrefix(r.rest()[size:], smaller) {
		return 0
	}
	r.at += size
	return float64(digit[0] - '0')
}

func halfOfDay(before string) Unit {
	switch {
	case endsWith(before, "午前", "上午", "早上", "凌晨"):
		return Morning
	case endsWith(before, "午後", "下午", "晚上"):
		return Afternoon
	}
	return NoUnit
}
