//go:build unix

package tui

import (
	"os"
	"os/exec"
	"strings"
	"syscall"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project"
	"iikae/data/message"
)

// withNoSpace runs do while this process can write to no file.
func withNoSpace(t *testing.T, do func()) {
	t.Helper()
	var usual syscall.Rlimit
	if err := syscall.Getrlimit(syscall.RLIMIT_FSIZE, &usual); err != nil {
		t.Fatal(err)
	}
	set := func(limit syscall.Rlimit) {
		if err := syscall.Setrlimit(syscall.RLIMIT_FSIZE, &limit); err != nil {
			t.Fatal(err)
		}
	}
	set(syscall.Rlimit{Max: usual.Max})
	defer set(usual)
	do()
}

// refusesToAccept checks that a burst of decisions stops at the first, which is not shown as made.
func (d driver) refusesToAccept(press func(), cause string) {
	d.Helper()
	before := d.row("Paraphrase")
	press()
	d.shows("Not saved", "6 left", "0 accepted")
	stayed := d.row("Paraphrase") == before && !strings.Contains(d.text(), "ACCEPTED")
	if !strings.Contains(d.env.Notice.Text, cause) || !stayed {
		d.Fatalf("want %q and the same candidate in\n%s", cause, d.text())
	}
	d.saved(0, 0)
}

func TestAFullDiskIsReportedAndCanBeRetried(t *testing.T) {
	// The limit would also break the log that go test keeps, so this runs in a process without one.
	if os.Getenv("IIKAE_TEST_CHILD") == "" {
		child := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^"+t.Name()+"$")
		child.Env = append(os.Environ(), "IIKAE_TEST_CHILD=1")
		if out, err := child.CombinedOutput(); err != nil {
			t.Fatalf("%v\n%s", err, out)
		}
		return
	}
	writeFiles(t, map[string]string{"more.tsv": "空は高い。\tThe sky is high.\n"})
	d := start(t, unbuiltProject(t))
	d.refusesToAccept(func() { withNoSpace(t, func() { d.send("aaa") }) }, "space")
	d.send("a")
	d.saved(1, 0)

	d.send("x")
	withNoSpace(t, func() { d.hit(tea.KeyEnter) })
	d.shows("Not exported")
	if files, _ := os.ReadDir("."); len(files) != 1 {
		t.Errorf("a failed export left %v", files)
	}
	d.hit(tea.KeyEsc)

	d.send("4nmore.tsv")
	d.hit(tea.KeyEnter)
	d.env.Printer = message.NewPrinter(message.Japanese)
	withNoSpace(t, func() { d.hit(tea.KeyEnter) })
	d.shows("保存されていません", "ディスク", "The sky is high.")
	d.hasSources(3)
	d.hit(tea.KeyEnter)
	d.hasSources(4)
}

func TestAReadOnlyProjectSaysSo(t *testing.T) {
	built := start(t, unbuiltProject(t)).project
	if err := built.Close(); err != nil {
		t.Fatal(err)
	}
	if err := os.Chmod(built.Path(), 0o400); err != nil {
		t.Fatal(err)
	}
	p, err := project.Open(built.Path())
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { p.Close() })
	if p.Writable() == nil {
		t.Skip("this user can write to any file")
	}
	d := newDriver(t, p)
	d.run(d.Init())
	d.refusesToAccept(func() { d.send("aaa") }, "read-only")
	for _, key := range []string{"4n", "X", "B"} {
		d.send(key)
		d.shows("read-only", "corpus.tsv")
	}
}
