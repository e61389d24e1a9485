package suggest

import (
	"errors"
	"strings"
	"testing"

	"iikae/data/chat"
)

func TestReadList(t *testing.T) {
	for _, c := range []struct {
		text   string
		cutOff bool
		want   string
		err    error
	}{
		{`{"rewordings": ["a", "[b]"]}`, false, "a|[b]", nil},
		{"Here are [2]:\n```json\n{\"keep\": [\"x\"], \"rewordings\": [\"a\"]}\n```\nEnjoy!", false, "a", nil},
		{`[ "a", "b" ]`, false, "a|b", nil},
		{`{"rewordings": []}`, false, "", nil},
		{`{"rewordings": ["a", "b", "unfini`, true, "a|b", nil},
		{`{"rewordings": ["unfini`, true, "", errCutOff},
		{"", true, "", errCutOff},
		{`{"rewordings": ["he said "no" twice"]}`, false, "", errNoList},
		{`{"rewordings": [{"text": "a"}]}`, false, "", errNoList},
		{"I cannot help with that.", false, "", errNoList},
	} {
		items, err := readList(chat.Reply{Text: c.text, CutOff: c.cutOff})
		if strings.Join(items, "|") != c.want || !errors.Is(err, c.err) {
			t.Errorf("%s: %q, %v", c.text, items, err)
		}
	}
}
