package cli

import (
	"strings"
	"testing"
)

func TestTermsAreProtectedListedAndRemoved(t *testing.T) {
	inSample(t)
	first := fields(t, succeed(t, "", "list", "--json", "--limit", "1").out, "")
	id, term := first["id"].(string), first["original"].(string)
	queued := func() bool { return strings.Contains(succeed(t, "", "list", "--json").out, id) }
	if said := succeed(t, "", "terms", "add", term).out; !strings.Contains(said, "went") || queued() {
		t.Errorf("protecting said %q, and queued is %v", said, queued())
	}
	if listed := fields(t, succeed(t, "", "terms", "--json").out, "term"); listed["term"] != term {
		t.Errorf("listed %v", listed)
	}
	succeed(t, "", "terms", "remove", term)
	if listed := succeed(t, "", "terms").out; listed != "" || !queued() {
		t.Errorf("listed %q, and queued is %v", listed, queued())
	}
}

func TestStatusShowsTheStyle(t *testing.T) {
	inSample(t)
	status := fields(t, succeed(t, "", "status", "--json").out, "style")
	sentences := status["style"].(map[string]any)["sentences"].(map[string]any)
	if sentences["polite"] == 0.0 {
		t.Errorf("got %v", status)
	}
	if text := succeed(t, "", "status").out; !strings.Contains(text, "% polite") {
		t.Errorf("no style in\n%s", text)
	}
}

func TestDecideGivesARangeAndWhatItRestsOn(t *testing.T) {
	inSample(t)
	said := succeed(t, "", "decide", "accept", "--min-confidence", "0.5", "--dry-run").out
	if !strings.Contains(said, "Nine times in ten") || !strings.Contains(said, "only on the shipped weights") {
		t.Errorf("decide said %q", said)
	}
}
