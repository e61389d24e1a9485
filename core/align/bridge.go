package align

import (
	"slices"
	"strings"

	"iikae/core/text"
)

// maxBridged is the most Chinese words that may have one gloss. A gloss of more says little about any.
const maxBridged = 20

// bridged replaces the volumes that gloss Japanese or Chinese in a third language, as EDICT and
// CC-CEDICT do, by one in which a Japanese word lists the Chinese words that share a gloss with it.
func bridged(volumes []Volume) (direct []Volume) {
	var japanese []Entry
	chinese := map[string][]string{} // headwords by gloss
	for _, v := range volumes {
		switch {
		case v.isGlossedInHan():
			direct = append(direct, v)
		case v.Headwords == text.Japanese:
			japanese = append(japanese, v.Entries...)
		case v.Headwords == text.Chinese:
			for _, e := range v.Entries {
				for _, gloss := range e.foldedGlosses() {
					chinese[gloss] = append(chinese[gloss], e.Headword)
				}
			}
		}
	}
	bridge := Volume{Headwords: text.Japanese}
	for _, e := range japanese {
		var words []string
		for _, gloss := range e.foldedGlosses() {
			if len(chinese[gloss]) <= maxBridged {
				words = append(words, chinese[gloss]...)
			}
		}
		if len(words) > 0 {
			slices.Sort(words)
			e.Glosses = strings.Join(slices.Compact(words), "\t")
			bridge.Entries = append(bridge.Entries, e)
		}
	}
	return append(direct, bridge)
}

// isGlossedInHan reports that most of the glosses are Japanese or Chinese.
func (v Volume) isGlossedInHan() bool {
	n := 0
	for _, e := range v.Entries {
		if strings.ContainsFunc(e.Glosses, text.IsKanaOrKanji) {
			n++
		}
	}
	return 2*n >= len(v.Entries)
}

func (e Entry) foldedGlosses() []string { return strings.Split(text.Fold(e.Glosses), "\t") }
