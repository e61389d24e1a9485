package fetch

import (
	"context"
	"errors"
	"fmt"
	"io"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func lower[T any](t *testing.T, limit *T, to T) {
	before := *limit
	*limit = to
	t.Cleanup(func() { *limit = before })
}

// served is a resource of one file on a server of the test's own.
func served(t *testing.T, handler http.HandlerFunc) Resource {
	server := httptest.NewServer(handler)
	t.Cleanup(server.Close)
	return Resource{Name: "words", Addresses: []string{server.URL + "/words.txt"}}
}

func unwatched(_, _ int64) {}

func checkEmpty(t *testing.T, cache Cache, r Resource) {
	t.Helper()
	if left, _ := os.ReadDir(cache.folder(r)); len(left) > 0 || cache.Has(r) {
		t.Errorf("left in the cache: %v", left)
	}
}

func TestAFileIsDownloadedOnceUnlessAskedAgain(t *testing.T) {
	var requests atomic.Int32
	r := served(t, func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "edition ", requests.Add(1)) })
	cache := Cache(t.TempDir())
	for _, step := range []struct {
		again bool
		want  string
	}{{false, "edition 1"}, {false, "edition 1"}, {true, "edition 2"}} {
		var reported int64
		files, err := cache.Download(t.Context(), r, step.again, func(done, _ int64) { reported = done })
		check(t, err)
		got, err := os.ReadFile(files[0])
		check(t, err)
		if string(got) != step.want || reported != int64(len(got)) || !cache.Has(r) {
			t.Errorf("got %q after reporting %d bytes, want %q", got, reported, step.want)
		}
	}
}

func stall(w http.ResponseWriter, request *http.Request) {
	fmt.Fprint(w, "half")
	w.(http.Flusher).Flush()
	<-request.Context().Done()
}

func TestAFailedDownloadNamesItsAddressAndLeavesNothing(t *testing.T) {
	lower(t, &maxDownload, 100)
	for want, handler := range map[string]http.HandlerFunc{
		"404":      http.NotFound,
		"web page": func(w http.ResponseWriter, _ *http.Request) { fmt.Fprint(w, "<html>Sign in</html>") },
		"far larger": func(w http.ResponseWriter, _ *http.Request) {
			w.(http.Flusher).Flush() // so that the length is not announced
			fmt.Fprint(w, strings.Repeat("a", 101))
		},
		"unexpected end": func(w http.ResponseWriter, _ *http.Request) {
			w.Header().Set("Content-Length", "50")
			fmt.Fprint(w, "half")
		},
		"redirects": func(w http.ResponseWriter, request *http.Request) {
			http.Redirect(w, request, request.URL.Path, http.StatusFound)
		},
	} {
		r := served(t, handler)
		cache := Cache(t.TempDir())
		_, err := cache.Download(t.Context(), r, false, unwatched)
		if got := fmt.Sprint(err); !strings.Contains(got, want) || !strings.Contains(got, r.Addresses[0]) {
			t.Errorf("got %v, want %q", err, want)
		}
		checkEmpty(t, cache, r)
	}
}

func TestASilentServerIsGivenUp(t *testing.T) {
	lower(t, &patience, 20*time.Millisecond)
	_, err := Cache(t.TempDir()).Download(t.Context(), served(t, stall), false, unwatched)
	if !errors.Is(err, errSilent) {
		t.Errorf("got %v", err)
	}
}

func TestAStoppedDownloadLeavesNothing(t *testing.T) {
	r := served(t, stall)
	cache := Cache(t.TempDir())
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := cache.Download(ctx, r, false, func(done, _ int64) {
		if done > 0 {
			cancel()
		}
	})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	checkEmpty(t, cache, r)
}

func TestAFailedRefreshKeepsTheCachedFile(t *testing.T) {
	r := served(t, http.NotFound)
	cache := Cache(t.TempDir())
	check(t, os.Mkdir(cache.folder(r), 0o777))
	check(t, os.WriteFile(filepath.Join(cache.folder(r), "words.txt"), []byte("old"), 0o666))
	if _, err := cache.Download(t.Context(), r, true, unwatched); err == nil || !cache.Has(r) {
		t.Errorf("got %v, and cached is %v", err, cache.Has(r))
	}
}

func TestARedirectMustStayEncrypted(t *testing.T) {
	plain := served(t, func(http.ResponseWriter, *http.Request) { t.Error("the redirect was followed") })
	secure := httptest.NewTLSServer(http.RedirectHandler(plain.Addresses[0], http.StatusFound))
	defer secure.Close()
	lower(t, &client.Transport, secure.Client().Transport)
	if err := download(t.Context(), secure.URL, io.Discard, func(int) {}); !errors.Is(err, errRedirect) {
		t.Errorf("got %v", err)
	}
}
