package cli

import (
	"strings"
	"testing"
)

func TestAScriptIsToldWhenItReplacesADecision(t *testing.T) {
	inSample(t)
	id := fields(t, succeed(t, "", "list", "--json", "--limit", "1").lines()[0], "id")["id"].(string)
	if r := succeed(t, "", "decide", "accept", id); r.err != "" {
		t.Errorf("the first decision gave %+v", r)
	}
	if r := succeed(t, "", "decide", "reject", id); !strings.Contains(r.err, id+" was already accepted") {
		t.Errorf("the second gave %+v", r)
	}
}
