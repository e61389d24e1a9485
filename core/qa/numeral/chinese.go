package numeral

import "strings"

// classifiers follow a Chinese numeral that is meant as a number, unlike those of 四川 and 十分.
var classifiers = strings.Fields(`个 個 人 名 位 次 年 月 日 天 号 號 周 週 秒 岁 歲 元 块 塊 美元 本 张 張 册 冊 台 只 隻 条 條
	件 倍 层 層 辆 輛 家 种 種 小时 小時 公里 公斤 米 世纪 世紀`)

var chineseHints = hintsOf(`俩:2 倆:2 仨:3 双:2 雙:2 倍:2 半:0.5:2:6:30:50 中午:12 正午:12 打:12 世纪:100 世紀:100
	周:7 週:7 星期:7 新冠:19 廿:20 卅:30 昨 今 去年 明年 前年 同 次日`)

// kiloUnits follow 千 as the prefix kilo: 5千米 is 5 km.
var kiloUnits = strings.Fields("米 克 瓦 卡 赫 字节 位元")

// describeChinese reads what stands before and after a number, where Chinese differs from Japanese.
func (r *reader) describeChinese(m *Mention) {
	before := strings.TrimRight(r.text[:m.Start], " ")
	after := strings.TrimLeft(r.rest(), " ")
	written := r.text[m.Start:m.End]
	value := m.Values[0]
	if unabridged, ok := withLastUnit(written, value); ok {
		m.Values = append(m.Values, unabridged)
	}
	switch {
	case endsWith(before, "星期", "周", "週", "礼拜", "禮拜") && !m.Plain && value <= 6:
		m.Certainty, m.Unit = Hint, Moment
	case endsWith(before, "百分之"):
		m.Values = append(m.Values, value/100, value/10)
	case endsWith(before, "民国", "民國"):
		m.Values = append(m.Values, 1911+value)
		m.Plain = false
	case endsWith(written, "千") && startsWith(after, kiloUnits...):
		m.Values = append(m.Values, value/1e3)
	case endsWith(written, "兆"): // also the prefix mega
		m.Values = append(m.Values, value/1e12)
	case startsWith(after, "多万", "多萬", "余万", "餘萬"):
		m.Values = append(m.Values, value*1e4)
	case startsWith(after, "多亿", "多億", "余亿", "餘億"):
		m.Values = append(m.Values, value*1e8)
	case startsWith(after, "折"): // 八折 and 85折 are what is left to pay
		for _, paid := range []float64{value, 10 * value} {
			m.Values = append(m.Values, paid, 100-paid, (100-paid)/10)
		}
	case startsWith(strings.TrimLeft(after, "个個"), "小时", "小時"):
		m.Values = append(m.Values, 60*value, value/24)
	case startsWith(strings.TrimLeft(after, "个個"), "周", "星期"):
		m.Values = append(m.Values, 7*value)
	case startsWith(after, "点", "點", "时") && value < 30:
		m.onTheClock(halfOfDay(before))
	case startsWith(after, "号", "號"):
		m.Unit = Date
	case startsWith(after, "公里", "公斤", "公尺", "米", "厘米", "毫米", "克", "升"):
		m.Unit = Metric
	case startsWith(after, "英里", "英尺", "英寸", "磅", "加仑", "加侖"):
		m.Unit = Imperial
	default:
		r.describeJapanese(m)
	}
}

// withLastUnit reads a number whose last unit goes without saying: 一万五 is 15,000.
func withLastUnit(written string, value float64) (float64, bool) {
	characters := []rune(written)
	if len(characters) < 3 {
		return 0, false
	}
	unit, digit := kanjiValue(characters[len(characters)-2]), kanjiValue(characters[len(characters)-1])
	return value - digit + digit*unit/10, unit >= 100 && digit > 0 && digit < 10
}
