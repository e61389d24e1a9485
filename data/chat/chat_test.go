package chat

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

const testKey = "not-a-real-key"

// serve answers with each handler in turn, and then with the last. The client notes its waits instead of waiting.
func serve(t *testing.T, handlers ...http.HandlerFunc) (c *Client, waits *[]time.Duration) {
	var served atomic.Int32
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		n := int(served.Add(1))
		handlers[min(n, len(handlers))-1](w, r)
	}))
	t.Cleanup(server.Close)
	address, err := ParseAddress(server.URL)
	if err != nil {
		t.Fatal(err)
	}
	waits = new([]time.Duration)
	note := func(_ context.Context, d time.Duration) error {
		*waits = append(*waits, d)
		return nil
	}
	return &Client{Address: address, Model: "m", Key: testKey, Timeout: time.Minute, sleep: note}, waits
}

// answer takes the names and values of headers in turn.
func answer(status int, body string, headers ...string) http.HandlerFunc {
	return func(w http.ResponseWriter, _ *http.Request) {
		for header := range slices.Chunk(headers, 2) {
			w.Header().Set(header[0], header[1])
		}
		w.WriteHeader(status)
		_, _ = io.WriteString(w, body)
	}
}

func say(content, finish string) http.HandlerFunc {
	return answer(200, fmt.Sprintf(`{"choices":[{"message":{"content":%q},"finish_reason":%q}]}`, content, finish))
}

func TestAddresses(t *testing.T) {
	for _, c := range []struct {
		base, want string
		exposed    bool
	}{
		{"http://localhost:11434", "http://localhost:11434/v1/chat/completions", false},
		{"http://[::1]:8080/v1/", "http://[::1]:8080/v1/chat/completions", false},
		{"https://a.example/x/chat/completions", "https://a.example/x/chat/completions", false},
		{"http://localhost.example/v1", "http://localhost.example/v1/chat/completions", true},
	} {
		a, err := ParseAddress(c.base)
		if err != nil || a.String() != c.want || a.Exposed() != c.exposed {
			t.Errorf("%s: %v, exposed %t, %v", c.base, a, a.Exposed(), err)
		}
	}
	for _, bad := range []string{"", "localhost:80", "http://me:secret@a.example", "http://a.example?key=secret"} {
		if _, err := ParseAddress(bad); err == nil || strings.Contains(err.Error(), "secret") {
			t.Errorf("%q: %v", bad, err)
		}
	}
}

func TestRequest(t *testing.T) {
	const want = `POST /v1/chat/completions Bearer ` + testKey + ` {"model":"m","messages":` +
		`[{"role":"system","content":"do"},{"role":"user","content":"<b>"}],"stream":false}` + "\n"
	c, _ := serve(t, func(w http.ResponseWriter, r *http.Request) {
		body, _ := io.ReadAll(r.Body)
		if got := fmt.Sprintf("%s %s %s %s", r.Method, r.URL, r.Header.Get("Authorization"), body); got != want {
			t.Errorf("sent %s", got)
		}
		say("done", "stop")(w, r)
	})
	if _, err := c.Complete(t.Context(), Prompt{"do", "<b>"}); err != nil {
		t.Error(err)
	}
}

func TestReplies(t *testing.T) {
	for name, c := range map[string]struct {
		handler http.HandlerFunc
		want    Reply
		err     error
	}{
		"reasoning":       {say("<think>a\nb</think>\nc", "stop"), Reply{Text: "c"}, nil},
		"no opening tag":  {say("a</think>c", "stop"), Reply{Text: "c"}, nil},
		"cut in thought":  {say("<think>a", "length"), Reply{CutOff: true}, nil},
		"a web page":      {answer(200, "<html>"), Reply{}, ErrMalformed},
		"no choice":       {answer(200, `{"choices":[]}`), Reply{}, ErrMalformed},
		"the key, echoed": {say("it is "+testKey, "stop"), Reply{}, ErrMalformed},
		"filtered":        {say("", "content_filter"), Reply{}, ErrRefused},
		"bad request":     {answer(400, `{"error":"too long"}`), Reply{}, ErrRefused},
		"too large":       {say(strings.Repeat("a", maxReplyBytes), "stop"), Reply{}, ErrTooLarge},
	} {
		client, waits := serve(t, c.handler)
		got, err := client.Complete(t.Context(), Prompt{})
		if got != c.want || !errors.Is(err, c.err) || len(*waits) > 0 {
			t.Errorf("%s: %+v, %v, after %v", name, got, err, *waits)
		}
	}
}

func TestWaitsAsToldOrBacksOff(t *testing.T) {
	c, waits := serve(t,
		answer(429, "", "Retry-After", "7"),
		answer(503, "", "Date", "Mon, 05 Jan 2026 10:00:00 GMT", "Retry-After", "Mon, 05 Jan 2026 10:00:30 GMT"),
		answer(500, "", "Retry-After", "soon"),
		answer(200, "{", "Content-Length", "100"),
		say("done", "stop"))
	reply, err := c.Complete(t.Context(), Prompt{})
	if err != nil || reply.Text != "done" || fmt.Sprint(*waits) != "[7s 30s 4s 8s]" {
		t.Errorf("%+v, %v, after %v", reply, err, *waits)
	}
}

func TestGivesUp(t *testing.T) {
	for _, c := range []struct {
		handler http.HandlerFunc
		waits   int
		want    string
	}{
		{answer(503, "loading"), maxAttempts - 1, "loading; gave up after 6 attempts"},
		{answer(429, "", "Retry-After", "3600"), 0, "a wait of 60 minutes"},
		{answer(429, "", "Retry-After", strings.Repeat("9", 30)), 0, "a wait of"},
		{answer(401, `{"error":{"message":"bad key `+testKey+`"}}`), 0, "bad key ***; check the key"},
		{answer(404, `{"error":"no such model"}`), 0, "no such model; check the address"},
	} {
		client, waits := serve(t, c.handler)
		_, err := client.Complete(t.Context(), Prompt{})
		if err == nil || !strings.Contains(err.Error(), c.want) || len(*waits) != c.waits {
			t.Errorf("want %q: %v, after %v", c.want, err, *waits)
		}
	}
}

func TestRedirectsStayOnTheServer(t *testing.T) {
	other, _ := serve(t, func(http.ResponseWriter, *http.Request) { t.Error("another server was asked") })
	c, _ := serve(t, answer(307, "", "Location", other.Address.String()))
	if _, err := c.Complete(t.Context(), Prompt{}); err == nil || !strings.Contains(err.Error(), "redirects") {
		t.Errorf("to another server: %v", err)
	}
	c, _ = serve(t, answer(308, "", "Location", "/moved"), say("done", "stop"))
	if reply, err := c.Complete(t.Context(), Prompt{}); reply.Text != "done" {
		t.Errorf("within the server: %v", err)
	}
}

func TestAReplyThatNeverEnds(t *testing.T) {
	c, _ := serve(t, func(w http.ResponseWriter, r *http.Request) {
		_, _ = io.Copy(io.Discard, r.Body)
		w.(http.Flusher).Flush()
		<-r.Context().Done()
	})
	c.Timeout = 20 * time.Millisecond
	if _, err := c.Complete(t.Context(), Prompt{}); !errors.Is(err, ErrTimeout) {
		t.Error(err)
	}
}

func TestAWaitCanBeStopped(t *testing.T) {
	c, _ := serve(t, answer(429, "", "Retry-After", "200"))
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	c.sleep = nil
	c.Waiting = func(error, time.Duration) { stop() }
	if _, err := c.Complete(ctx, Prompt{}); !errors.Is(err, context.Canceled) {
		t.Error(err)
	}
}
