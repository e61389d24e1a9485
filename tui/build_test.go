package tui

import (
	"context"
	"errors"
	"strings"
	"testing"

	tea "github.com/charmbracelet/bubbletea"

	"iikae/core/project/build"
	"iikae/core/project/sources"
)

const morePairs = "冬の朝はとても冷たい。\tWinter mornings are very cold.\n"

// startBuild adds pairs and builds. The app hears nothing of that build until land is called.
func (d driver) startBuild() (land func()) {
	add(d, d.project, sources.Corpus, "more.tsv", morePairs)
	cmd := d.env.Rebuild()
	return func() { d.run(cmd) }
}

// failOnce makes the next build fail.
func (d driver) failOnce(cause string) {
	d.build.run = func(context.Context, build.Options, build.Progress) error {
		d.build.run = d.project.Builder.Run
		return errors.New(cause)
	}
}

func TestTheBuildCoversTheScreensOnlyWhileThereIsNothingToReview(t *testing.T) {
	d := newDriver(t, unbuiltProject(t))
	d.failOnce("disk is full")
	first := d.Init()
	d.send("aaa")
	d.shows("Finding paraphrases", "ctrl+c stop")
	d.run(first)
	d.shows("The build failed", "disk is full")
	d.hit(tea.KeyEnter)
	d.shows("[かなり]")
	d.saved(0, 0)

	land := d.startBuild()
	d.shows("Building: ", "[かなり]")
	d.send("a")
	d.saved(1, 0)
	land()
	d.hides("Building")
}

func TestReviewStartsBeforeTheBuildEnds(t *testing.T) {
	d := newDriver(t, unbuiltProject(t))
	d.build.run = func(ctx context.Context, o build.Options, report build.Progress) error {
		if err := d.project.Builder.Refresh(ctx, report); err != nil {
			return err
		}
		o.Reviewable()
		<-ctx.Done()
		return ctx.Err()
	}
	awaitCandidates := d.Init()().(tea.BatchMsg)[0]
	d.run(awaitCandidates)
	d.shows("Building: ", "[かなり]")
	d.send("A")
	d.shows("more such candidates may come")
	d.hit(tea.KeyEsc)
	d.send("atT")
	d.shows("once the build is done")
	d.isTrained(false)
	d.send("q")
	if err := errors.Join(d.build.err, d.close()); err != nil || !d.quitting {
		t.Errorf("quitting gave %v", err)
	}
	d.saved(1, 0)
}

func TestCtrlCStopsABuildThatCoversTheScreens(t *testing.T) {
	d := newDriver(t, unbuiltProject(t))
	d.Init()
	d.hit(tea.KeyCtrlC)
	if !errors.Is(d.build.err, context.Canceled) || d.build.ctx.Err() == nil {
		t.Errorf("Ctrl-C left the build with %v", d.build.err)
	}
}

func TestALandingBuildChangesNothingInView(t *testing.T) {
	places := map[string]string{"candidate": "s", "edit": "sehmm", "preview": "sA", "way back": "ssb"}
	for name, pressed := range places {
		t.Run(name, func(t *testing.T) {
			d := start(t, unbuiltProject(t))
			d.send(pressed)
			body := func() string {
				lines := strings.Split(d.text(), "\n")[2:]
				return strings.ReplaceAll(strings.Join(lines, "\n"), "7 waiting", "6 waiting")
			}
			before := body()
			d.startBuild()()
			d.shows("7 left")
			if body() != before {
				t.Errorf("before:\n%s\nafter:\n%s", before, body())
			}
		})
	}
}

func TestNothingIsAskedTwiceAcrossABuild(t *testing.T) {
	d := start(t, unbuiltProject(t))
	asked := map[string]bool{}
	for i := range pending + 1 {
		if i == 3 {
			d.startBuild()()
		}
		asked[d.row("Translation")] = true
		d.send([]string{"s", "a"}[i%2])
	}
	d.shows("That is the end of the queue")
	if len(asked) != pending+1 {
		t.Errorf("asked only %v", asked)
	}
}

func TestChangesDuringABuildWaitForOneMore(t *testing.T) {
	d := start(t, unbuiltProject(t))
	runs := 0
	d.build.run = func(ctx context.Context, o build.Options, report build.Progress) error {
		runs++
		return d.project.Builder.Run(ctx, o, report)
	}
	land := d.startBuild()
	d.send("2")
	for _, rule := range []string{"店 > 商店", "海 > 海原"} {
		d.send("n")
		d.send(rule)
		d.hit(tea.KeyEnter)
	}
	land()
	d.shows("商店", "海原", "Added. It has")
	if runs != 2 {
		t.Errorf("%d builds ran", runs)
	}
}

func TestAFailedBuildDoesNotLockTheApp(t *testing.T) {
	d := start(t, unbuiltProject(t))
	d.failOnce("disk is full")
	d.startBuild()()
	d.shows("disk is full", "[かなり]")
	d.send("a")
	d.saved(1, 0)
	d.shows("The build failed; ! says why")
	d.send("!")
	d.shows("disk is full")
	d.hit(tea.KeyEnter)
	d.hides("failed")
	d.shows("6 left")
}
