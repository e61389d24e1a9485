package hush_test

import (
	"os"
	"os/exec"
	"strings"
	"testing"

	_ "github.com/charmbracelet/bubbletea"

	_ "iikae/tui/hush"
)

func TestRunsBeforeBubbleTea(t *testing.T) {
	self := exec.Command(os.Args[0], "-test.list=none")
	self.Env = append(os.Environ(), "GODEBUG=inittrace=1")
	trace, err := self.CombinedOutput()
	if err != nil {
		t.Fatal(err)
	}
	ours := strings.Index(string(trace), "init iikae/tui/hush @")
	theirs := strings.Index(string(trace), "/bubbletea @")
	if ours < 0 || theirs < ours {
		t.Errorf("wrong order:\n%s", trace)
	}
	if during := os.Getenv("TERM"); during != "dumb" {
		t.Errorf("TERM is %q before Restore", during)
	}
}
