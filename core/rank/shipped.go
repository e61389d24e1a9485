package rank

import (
	"embed"
	"math"
	"sync"
)

//go:embed weights/*.tsv
var shipped embed.FS

// Size is a size of project that weights are shipped for. An unseen N-gram says
// more the more text there is.
type Size struct {
	Name  string  // of the weights file, without its extension
	Words float64 // running words in the tables
}

// Sizes lists them, the smallest first.
func Sizes() []Size { return []Size{{"sparse", 4e4}, {"corpus", 7e5}, {"rich", 7e6}} }

// Shares says how much each size's weights count for tables of that many running
// words: the two nearest share by the logarithm of the size.
func Shares(words uint64) []float64 {
	sizes := Sizes()
	shares := make([]float64, len(sizes))
	size := clamp(float64(words), sizes[0].Words, sizes[len(sizes)-1].Words)
	upper := 1
	for sizes[upper].Words < size {
		upper++
	}
	low, high := sizes[upper-1].Words, sizes[upper].Words
	shares[upper] = math.Log(size/low) / math.Log(high/low)
	shares[upper-1] = 1 - shares[upper]
	return shares
}

// Blend is the model for tables of that many running words, given one for each of Sizes.
func Blend(models []*Model, words uint64) *Model {
	blend := &Model{}
	for k, share := range Shares(words) {
		blend.bias += share * models[k].bias
		for i := range blend.weights {
			blend.weights[i] += share * models[k].weights[i]
			blend.typical[i] += share * models[k].typical[i]
		}
	}
	return blend
}

// Default is the shipped model for tables of that many running words.
func Default(words uint64) *Model {
	var models []*Model
	for _, size := range Sizes() {
		models = append(models, readShipped(size.Name, ParseModel))
	}
	return Blend(models, words)
}

// PrecedentsName is the name of the shipped precedents' file, without its extension.
const PrecedentsName = "precedents"

// ShippedPrecedents gives the precedents that go with the shipped weights.
var ShippedPrecedents = sync.OnceValue(func() Precedents { return readShipped(PrecedentsName, ParsePrecedents) })

func readShipped[T any](name string, parse func(string) (T, error)) T {
	data, err := shipped.ReadFile("weights/" + name + ".tsv")
	if err != nil {
		panic(err)
	}
	value, err := parse(string(data))
	if err != nil {
		panic(err)
	}
	return value
}
