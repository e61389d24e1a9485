package cli

import (
	"context"
	"io"
	"os"
	"strings"
	"testing"
)

func TestKeyFile(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("IIKAE_KEYS", "keys.txt")
	with := func(content string) result {
		if err := os.WriteFile("keys.txt", []byte(content), 0o644); err != nil {
			t.Fatal(err)
		}
		return run(t, "", "keys")
	}
	shipped := succeed(t, "", "keys").out
	if r := with(shipped); r.out != shipped {
		t.Errorf("the printed keys do not read back: %s", r.err)
	}
	swapped := with("\ufeffreview.accept ＝ ｒ Ctrl+G # mine\r\nreview.reject=a\r\n")
	if !strings.Contains(swapped.out, "= r ctrl+g ") {
		t.Errorf("swapping gave %+v", swapped)
	}
	for content, want := range map[string]string{
		"\nreview.acept = y":               `keys.txt, line 2: there is no action "review.acept"`,
		"review.accept = r":                `line 1: "r" is also the key of review.reject`,
		"review.accept = q":                "also the key of app.quit",
		"review.accept = hyper+a\nnothing": "ctrl+a\nkeys.txt, line 2: no key",
		"edit.accept = y":                  "typed into the field",
		"review.skip = ctrl+c":             "always quits",
		"review.skip = z\nreview.skip = w": "already set on line 1",
	} {
		if r := with(content); r.code != exitFailure || !strings.Contains(r.err, want) {
			t.Errorf("%q: exit %d: %s", content, r.code, r.err)
		}
		if r := run(t, "", "keys", "--lang", "ja"); untranslated(r.err) {
			t.Errorf("%q: %s", content, r.err)
		}
	}
}

func TestCtrlCWhileWaitingForInput(t *testing.T) {
	t.Chdir(t.TempDir())
	for _, line := range []string{"align", "add corpus"} {
		ctx, interrupt := context.WithCancel(t.Context())
		stdin, typing := io.Pipe()
		go func() {
			_, _ = io.WriteString(typing, "雨だ。\tIt rains.\n")
			interrupt()
		}()
		code := Run(ctx, strings.Fields(line), stdin, io.Discard, io.Discard)
		if code != exitInterrupted || projectsHere() != nil {
			t.Errorf("%s: exit %d, leaving %v", line, code, projectsHere())
		}
		typing.Close()
	}
}
