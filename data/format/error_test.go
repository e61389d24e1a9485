package format

import (
	"strings"
	"testing"

	"iikae/data/message"
)

func TestRemedyNamesAFlagOrItsRow(t *testing.T) {
	_, err := ReadCorpus(t.Context(), []Input{input("ja\ten\n")}, Options{})
	wantError(t, err, 1, "set --header to no")
	form := message.Printer{}.WithLabels(map[message.Flag]message.Format{"header": "Header"})
	if got := form.Explain(err); !strings.Contains(got, `set "Header" to no`) {
		t.Errorf("got %q", got)
	}
}
