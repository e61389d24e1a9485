package tui

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"iikae/tui/keys"
)

func TestManualListsEveryKey(t *testing.T) {
	a := testApp(t, emptyProject(t))
	var (
		table strings.Builder
		seen  []keys.Action
	)
	for a.current = range a.screens {
		for _, group := range a.helpGroups() {
			for _, b := range group.Bindings {
				if !slices.Contains(seen, b.Action) {
					seen = append(seen, b.Action)
					fmt.Fprintf(&table, "| %s | `%s` | %s | `%s` |\n", group.Title, strings.Join(b.Keys, "` `"), b.Help, b.Action)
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
