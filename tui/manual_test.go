package tui

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"iikae/tui/widget/keys"
)

// usual reports whether a binding has only the keys that the manual explains once for all screens.
func usual(b keys.Binding) bool {
	const common = " up down left right j k pgup pgdown tab shift+tab enter esc "
	return !slices.ContainsFunc(b.Keys, func(key string) bool { return !strings.Contains(common, " "+key+" ") })
}

func TestManualListsEveryKey(t *testing.T) {
	a := testApp(t, emptyProject(t))
	var (
		table strings.Builder
		seen  []keys.Action
	)
	for a.current = range a.screens {
		for _, group := range a.helpGroups() {
			for _, b := range group.Bindings {
				if !slices.Contains(seen, b.Action) && !usual(b) {
					seen = append(seen, b.Action)
					fmt.Fprintf(&table, "| %s | `%s` | %s |\n", group.Title, strings.Join(b.Keys, "` `"), b.Help)
				}
			}
		}
	}
	manual, err := os.ReadFile("README.md")
	if err != nil || !strings.Contains(string(manual), "|---|\n"+table.String()+"\n") {
		t.Errorf("README.md (%v) should have these rows:\n%s", err, &table)
	}
}

func TestNoKeyIsBoundTwice(t *testing.T) {
	a := testApp(t, emptyProject(t))
	for _, s := range a.screens {
		owners := map[string]keys.Action{}
		for _, b := range slices.Concat(s.Keys().Bindings, a.global.Bindings) {
			for _, key := range b.Keys {
				if other, taken := owners[key]; taken {
					t.Errorf("%s is both %s and %s", key, other, b.Action)
				}
				owners[key] = b.Action
			}
		}
	}
}
