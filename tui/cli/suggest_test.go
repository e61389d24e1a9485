package cli

import (
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"strings"
	"sync/atomic"
	"testing"
)

func TestSuggest(t *testing.T) {
	const key = "not-a-real-key"
	t.Chdir(t.TempDir())
	t.Setenv(keyVariable, key)
	succeed(t, "港に雨が降っている。\tIt is raining at the port.\n", "add", "corpus")
	var requests atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		requests.Add(1)
		if r.Header.Get("Authorization") != "Bearer "+key {
			t.Error("the key was not sent")
		}
		_, _ = io.WriteString(w, `{"choices":[{"message":{"content":"[\"港は雨だ。\"]"}}]}`)
	}))
	defer server.Close()
	var said string
	ask := func(flags ...string) result {
		r := run(t, "y\n", append([]string{"suggest", "--url", server.URL, "--model", "m"}, flags...)...)
		said += r.out + r.err
		return r
	}

	for _, wrong := range [][]string{{"--url", ""}, {"--url", "host"}, {"--key-env", key}, {"--rewordings", "0"}} {
		if r := ask(append(wrong, "--yes")...); r.code != exitUsage {
			t.Errorf("%v: %+v", wrong, r)
		}
	}
	if r := ask(); r.code != exitUsage || !strings.Contains(r.err, "1 pair to the model m at "+server.URL) {
		t.Errorf("without a terminal: %+v", r)
	}
	fields(t, ask("--dry-run", "--yes").out, "model messages")
	if requests.Load() > 0 {
		t.Fatal("something was sent unasked")
	}

	if got := fields(t, ask("--yes", "--json").out, "answered skipped dropped"); got["rewordings"] != 1.0 {
		t.Errorf("the result is %v", got)
	}
	if again := ask("--yes"); again.code != exitOK || requests.Load() != 1 {
		t.Errorf("%d requests after %+v", requests.Load(), again)
	}
	listed := succeed(t, "", "list", "--origin", "suggested").out +
		succeed(t, "", "list", "--origin", "suggested", "--status", "held").out
	if !strings.Contains(listed, "港は雨だ。") {
		t.Errorf("the queue has %q", listed)
	}
	file, err := os.ReadFile("project.iikae")
	if err != nil || strings.Contains(said+string(file), key) {
		t.Errorf("the key was shown or stored (%v)", err)
	}
}

func TestOnlyYesAgrees(t *testing.T) {
	for answer, want := range map[string]bool{"Y\n": true, "ｙ\r\n": true, "はい\n": true, "\n": false, "yet": false} {
		if isYes(answer) != want {
			t.Errorf("%q", answer)
		}
	}
}
