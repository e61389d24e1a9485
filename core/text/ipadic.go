package text

import (
	"strings"

	"github.com/ikawaha/kagome-dict/dict"
	"github.com/ikawaha/kagome-dict/ipa"
)

// featureTable holds the features of IPADIC's entries. As loaded they are three million
// strings and slices, which every garbage collection would visit; here they have no pointers.
type featureTable struct {
	tagNames []string
	tags     [][ipa.POSHierarchy]dict.POSID
	text     string   // each entry's features from its conjugation to its reading
	starts   []uint32 // of each entry in text, and then its end
}

const (
	featureEnd   = "\t"
	keptFeatures = ipa.Reading + 1 - ipa.POSHierarchy
	// usualFeatureBytes is a little more than an entry's mean.
	usualFeatureBytes = 34
)

// takeFeatures moves them out of the dictionary. The tokenizer does not need them.
func takeFeatures(d *dict.Dict) featureTable {
	entries := len(d.Morphs)
	t := featureTable{
		tagNames: d.POSTable.NameList,
		tags:     make([][ipa.POSHierarchy]dict.POSID, entries),
		starts:   make([]uint32, entries+1),
	}
	var text strings.Builder
	text.Grow(entries * usualFeatureBytes)
	for id := range entries {
		copy(t.tags[id][:], d.POSTable.POSs[id])
		for _, feature := range d.Contents[id][:keptFeatures] {
			text.WriteString(feature)
			text.WriteString(featureEnd)
		}
		t.starts[id+1] = uint32(text.Len())
	}
	t.text = text.String()
	d.Contents = nil
	d.POSTable.POSs = nil
	return t
}

// of lists an entry's features in IPADIC's order, up to its reading.
func (t *featureTable) of(id int) []string {
	features := make([]string, 0, ipa.Reading+1)
	for _, tag := range t.tags[id] {
		features = append(features, t.tagNames[tag])
	}
	others := strings.Split(t.text[t.starts[id]:t.starts[id+1]], featureEnd)
	return append(features, others[:keptFeatures]...)
}
