package rank

import (
	"embed"
	"math"
	"path"

	"iikae/core/parallel"
	"iikae/core/text"
)

//go:embed weights
var shipped embed.FS

// Project is what the choice of weights depends on. An unseen N-gram says more the
// more text there is, and less in edited text, where fluency is seldom the fault.
type Project struct {
	Language   text.Language // of the source side
	Words      uint64        // running words in the tables
	Strictness float64       // of the corpus's style
}

// sizes are the running words of the projects that weights are shipped for.
var sizes = [...]float64{4e4, 7e5, 7e6}

// SetNames names the shipped sets of weights: for talk by size, and then for edited text.
func SetNames() []string {
	return []string{"talk-small", "talk-medium", "talk-large", "edited-small", "edited-medium", "edited-large"}
}

// Shares says how much each set counts for the project. The two nearest sizes
// share by the logarithm of its own.
func (p Project) Shares() []float64 {
	size := clamp(float64(p.Words), sizes[0], sizes[len(sizes)-1])
	upper := 1
	for sizes[upper] < size {
		upper++
	}
	var bySize [len(sizes)]float64
	bySize[upper] = math.Log(size/sizes[upper-1]) / math.Log(sizes[upper]/sizes[upper-1])
	bySize[upper-1] = 1 - bySize[upper]
	var shares []float64
	for _, byStyle := range [...]float64{1 - p.Strictness, p.Strictness} {
		for _, share := range bySize {
			shares = append(shares, byStyle*share)
		}
	}
	return shares
}

// Blend is the model for the project, given one for each of SetNames.
func (p Project) Blend(sets []*Model) *Model {
	blend := &Model{}
	for k, share := range p.Shares() {
		blend.bias += share * sets[k].bias
		for i := range blend.weights {
			blend.weights[i] += share * sets[k].weights[i]
			blend.typical[i] += share * sets[k].typical[i]
		}
	}
	return blend
}

// Default is the shipped model for a project.
func Default(p Project) *Model {
	var sets []*Model
	for _, name := range SetNames() {
		sets = append(sets, readShipped(p.Language, name, ParseModel))
	}
	return p.Blend(sets)
}

// PrecedentsName is the name of the shipped precedents' file, without its extension.
const PrecedentsName = "precedents"

var shippedPrecedents parallel.Memo[text.Language, Precedents]

// ShippedPrecedents gives the precedents that go with a language's shipped weights.
func ShippedPrecedents(language text.Language) Precedents {
	return shippedPrecedents.Get(language, func() Precedents {
		return readShipped(language, PrecedentsName, ParsePrecedents)
	})
}

// Fitted reports whether weights were fitted for a source language. Any other borrows the Japanese ones.
func Fitted(language text.Language) bool {
	return language == text.Japanese || language == text.English
}

// Folder is where a language's weights lie, within the folder of all weights.
func Folder(language text.Language) string {
	if language == text.English {
		return string(language)
	}
	return "."
}

func readShipped[T any](language text.Language, name string, parse func(string) (T, error)) T {
	data, err := shipped.ReadFile(path.Join("weights", Folder(language), name+".tsv"))
	if err != nil {
		panic(err)
	}
	value, err := parse(string(data))
	if err != nil {
		panic(err)
	}
	return value
}
