package project

import (
	"strings"

	"iikae/core/align"
	"iikae/core/text"
)

// Aligning is the stage that learns word alignment and links the corpus.
const Aligning Stage = "Aligning words"

type alignmentParts struct {
	dictionary *lazy[*align.Dictionary] // holds nil when the project has none
	model      *lazy[*align.Model]
	links      part[[][]align.Link] // beside the corpus, without corrections
}

// trained is a model with the links of the pairs that it learned from.
type trained struct {
	model *align.Model
	links [][]align.Link
}

func (w *workshop) alignOptions() align.Options {
	return align.Options{Languages: align.Languages{Source: w.source.Language, Target: w.target.Language}, Settings: w.settings.align.Settings}
}

func (w *workshop) planAlignment() {
	a := &w.alignment
	options := w.alignOptions()
	a.dictionary = later(func(j job) (*align.Dictionary, error) {
		var volumes []align.Volume
		for _, src := range w.of(Dictionary) {
			lines, err := w.store.Lines(j, src)
			if err != nil {
				return nil, err
			}
			volumes = append(volumes, volume(src, lines))
		}
		return align.NewDictionary(options.Languages, volumes...), nil
	})
	training := later(func(j job) (t trained, err error) {
		corpus, err := w.corpus.get(j)
		if err != nil {
			return t, err
		}
		o := options
		if o.Dictionary, err = a.dictionary.get(j); err == nil {
			t.model, t.links, err = align.Train(j, corpus, o, j.progress(Aligning))
		}
		return t, err
	})

	stamp := stampOf(w.digest(Corpus, Dictionary), w.settings.stamp("align."))
	learned := newPart(w, recipe[*align.Model]{"align/model", stamp, func(j job) (*align.Model, error) {
		t, err := training.get(j)
		return t.model, err
	}, (*align.Model).Pack, options.Unpack}).always(w)
	a.model = later(func(j job) (*align.Model, error) {
		model, err := learned.get(j)
		if err != nil {
			return nil, err
		}
		dictionary, err := a.dictionary.get(j)
		return model.With(dictionary), err
	})
	a.links = newPart(w, recipe[[][]align.Link]{"align/links", stamp, func(j job) ([][]align.Link, error) {
		t, err := training.get(j)
		if err == nil {
			_, err = learned.get(j) // so that it is stored too
		}
		return t.links, err
	}, align.PackLinks, align.UnpackLinks}).always(w)
}

// volume reads the lines that readDictionary wrote.
func volume(src Source, lines []string) align.Volume {
	v := align.Volume{Headwords: text.Language(src.Language), Entries: make([]align.Entry, len(lines))}
	for i, line := range lines {
		e := &v.Entries[i]
		e.Headword, line, _ = strings.Cut(line, "\t")
		e.Reading, line, _ = strings.Cut(line, "\t")
		common, glosses, _ := strings.Cut(line, "\t")
		e.Common, e.Glosses = common != "", glosses
	}
	return v
}

type alignSettings struct{ align.Settings }

func defaultAlignSettings() alignSettings { return alignSettings{align.Defaults()} }

func (s *alignSettings) knobs() []knob {
	return []knob{
		choice("align.association", "how the corpus tells that two words go together", &s.Measure, align.Measures()...),
		fraction("align.weight.association", "the share of association in a link's weight", &s.Association),
		fraction("align.weight.pos", "the share of part of speech", &s.POS),
		fraction("align.weight.meaning", "the share of meaning", &s.Meaning),
		fraction("align.weight.shape", "the share of shape", &s.Shape),
		fraction("align.fix", "shape or meaning above which a link is fixed first", &s.Fix),
		fraction("align.min-weight", "lighter links are dropped", &s.Least),
		fraction("align.grow", "probability that a word needs to share its neighbour's partner", &s.Grow),
	}
}
