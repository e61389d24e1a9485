package tui

import (
	"os"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/charmbracelet/x/ansi"

	"iikae/data/message"
)

func writeFiles(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func (d driver) hasSources(want int) {
	d.Helper()
	if sources, err := d.project.Sources.List(); err != nil || len(sources) != want {
		d.Fatalf("%d sources (%v), want %d\n%s", len(sources), err, want, d.text())
	}
}

func TestFromAnEmptyProjectToReview(t *testing.T) {
	writeFiles(t, map[string]string{
		"my pairs.tsv": pairs + "訳のない文です。\t\n",
		"news.txt":     written,
		"words.txt":    synonyms,
	})
	d := start(t, emptyProject(t))
	d.send("nmy")
	d.hit(tea.KeyTab, tea.KeyEnter)
	d.shows("7 pairs", "auto: UTF-8", "ja in column 1", "This shop is very quiet.")
	d.shows("1 row skipped  line 8: one side is empty")
	d.hasSources(0)
	d.hit(tea.KeyEnter)
	d.shows("Added my pairs.tsv: 7 pairs, 7 new.")
	for _, burst := range []string{"jn'news.txt' ", "jjnwords.txt"} {
		d.send(burst)
		d.hit(tea.KeyEnter)
		d.shows("かなり")
		d.hit(tea.KeyEnter)
	}
	d.send("nwords.txt")
	d.hit(tea.KeyEnter, tea.KeyEnter)
	d.shows("already has everything")
	d.hasSources(3)
	d.send("1")
	d.shows("[かなり]", "6 left")
}

func TestOverridingAGuess(t *testing.T) {
	writeFiles(t, map[string]string{
		"three.tsv": "海は青い。\tThe sea is blue.\tThe ocean is blue.\n" +
			"空は高い。\tThe sky is high.\tThe sky is so high.\n",
	})
	d := start(t, emptyProject(t))
	d.send("nnone")
	d.hit(tea.KeyEnter)
	d.shows("There is no file none")
	d.hit(tea.KeyCtrlU)
	d.send("three.tsv")
	d.hit(tea.KeyEnter, tea.KeyDown, tea.KeyDown, tea.KeyRight, tea.KeyRight, tea.KeyEnter)
	d.shows(`name the separator with "Separator"`, "cannot be added like this")
	d.hit(tea.KeyLeft, tea.KeyDown, tea.KeyDown, tea.KeyDown)
	d.send("x")
	d.shows("Give the columns as numbers")
	d.hasSources(0)
	d.hit(tea.KeyBackspace)
	d.send("１、３")
	d.shows("The ocean is blue.")
	d.hit(tea.KeyEnter)
	d.shows("en in column 3")
	d.hasSources(1)
}

func TestTwoParallelFiles(t *testing.T) {
	writeFiles(t, map[string]string{
		"a.ja":     "海は青い。\n空は高い。\n",
		"a.en":     "The sea is blue.\nThe sky is high.\n",
		"short.en": "The sea is blue.\n",
	})
	d := start(t, emptyProject(t))
	d.send("na.ja")
	d.hit(tea.KeyDown)
	d.send("short.en")
	d.hit(tea.KeyEnter)
	d.shows("2 and 1 lines")
	d.env.Printer = message.NewPrinter(message.Japanese)
	d.shows("行数が 2 と 1 で")
	d.hit(tea.KeyEsc, tea.KeyCtrlU, tea.KeyUp)
	d.send(" a.en")
	d.hit(tea.KeyEnter, tea.KeyEnter)
	d.shows("行が対応する 2 ファイル")
	d.hasSources(1)
}

func TestGrowingAndRemovingKeepDecisions(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.send("ar4B")
	d.shows("Built with 1 accepted")
	d.send("jjjXy")
	d.shows("Remove this file", "synonyms.txt")
	d.hasSources(3)
	d.send("y")
	d.shows("Removed synonyms.txt", "0 left", "Would propose swaps")
	d.hasSources(2)
	d.saved(1, 1)
}

func TestNamesAndPreviewsStayText(t *testing.T) {
	const escape = "\x1b]0;title\a\x1b[2J"
	writeFiles(t, map[string]string{
		"a" + escape + ".tsv": "海は" + escape + "青い。\tThe sea " + escape + "is blue.\n",
		"b.tsv":               pairs,
	})
	d := start(t, emptyProject(t))
	// The completions, the field, the preview, the list with its notice, and the question.
	tab, enter := tea.KeyMsg{Type: tea.KeyTab}, tea.KeyMsg{Type: tea.KeyEnter}
	for i, key := range []tea.KeyMsg{runes("n"), tab, runes("a"), tab, enter, enter, runes("X")} {
		d.run(d.press(key))
		for _, size := range [][2]int{{leastWidth, leastHeight}, {80, 24}, {120, 40}} {
			d.width, d.height = size[0], size[1]
			view := d.View()
			if strings.Contains(view, "\x1b]") || strings.Contains(view, "\x1b[2J") || strings.Contains(view, "\a") {
				t.Fatalf("step %d: %q", i, view)
			}
			for row := range strings.Lines(d.text()) {
				if ansi.StringWidth(row) > d.width {
					t.Fatalf("step %d, too wide: %q", i, row)
				}
			}
		}
		if i != 0 && i != 2 {
			d.shows("�]0;title")
		}
	}
	d.hasSources(1)
}

func TestAFileNameIsNeverTranslated(t *testing.T) {
	writeFiles(t, map[string]string{"comment": pairs, "header": "一行だけ。\n"})
	d := start(t, emptyProject(t))
	d.env.Printer = message.NewPrinter(message.Japanese)
	d.send("nheader")
	d.hit(tea.KeyDown)
	d.send("comment")
	d.hit(tea.KeyEnter)
	d.shows("header + comment", "✗ comment: ", "「形式」")
	d.hides("--")

	d.hit(tea.KeyEsc, tea.KeyCtrlU, tea.KeyUp, tea.KeyCtrlU)
	d.send("comment")
	d.hit(tea.KeyEnter, tea.KeyEnter)
	d.hasSources(1)
	if notice := d.env.Notice.Text; !strings.Contains(notice, "comment") {
		t.Errorf("the notice is %q", notice)
	}
	d.shows("── comment")
	d.hides("コメント")
}

func TestWithoutACorpusTheAppNamesAScreenAndNoCommand(t *testing.T) {
	d := start(t, emptyProject(t))
	d.send("3")
	d.send("犬")
	d.shows("add one on the Sources screen")
	d.hides("iikae add")
	d.env.Printer = message.NewPrinter(message.Japanese)
	d.shows("資料画面で追加してください")
}

func TestAFolderIsOneSource(t *testing.T) {
	writeFiles(t, map[string]string{"a.tsv": pairs, "new.po": "msgid \"Open\"\nmsgstr \"\"\n"})
	d := start(t, emptyProject(t))
	d.send("n./")
	d.hit(tea.KeyEnter)
	d.shows("7 pairs", "folder, 1 file (TSV)", "1 file skipped: nothing translated or confirmed (new.po)")
	d.hit(tea.KeyEnter)
	d.shows("7 pairs, 7 new.")
	d.hasSources(1)
}
