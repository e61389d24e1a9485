package translation

import (
	"testing"

	"iikae/core/text"
)

func TestChineseIsToldFromTheOtherLanguage(t *testing.T) {
	for other, sentence := range map[text.Language]string{text.Japanese: "彼は学生です", text.English: "He is here"} {
		const chinese = "他是学生"
		if !isInTarget(chinese, other, text.Chinese) || isInTarget(chinese, text.Chinese, other) {
			t.Errorf("%s was taken for %s", chinese, other)
		}
		if !isInTarget(sentence, text.Chinese, other) || isInTarget(sentence, other, text.Chinese) {
			t.Errorf("%s was taken for Chinese", sentence)
		}
	}
}
