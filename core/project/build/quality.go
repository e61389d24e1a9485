package build

import (
	"iikae/core/pack"
	"iikae/core/project/sources"
	"iikae/core/qa"
	"iikae/core/text"
	"iikae/data/store"
)

// Checking is the stage of the quality checks.
const Checking Stage = "Checking pairs"

var qualityStamp = methodStamp("qa")

// quality is what the checks learned from the baseline, and what they found in it.
type quality struct {
	checker Part[*qa.Checker]
	report  Part[qa.Report]
}

// trainedOnPart is the baseline of the stored checks. They serve on when a correction gives the project a newer one.
const trainedOnPart = "qa/baseline"

// inspectionStamp sums up all but the corpus that the checks depend on.
func (s state) inspectionStamp() string {
	return stampOf(qualityStamp(), alignerStamp(), s.digest(sources.Dictionary, sources.Glossary),
		s.Settings.Stamp("align."))
}

// defineQuality sets up the checks. One training gives both parts, but the queue mostly needs only the report.
func (g *Graph) defineQuality() {
	type trained struct {
		checker *qa.Checker
		report  qa.Report
	}
	training := newNode(func(j Job) (t trained, err error) {
		corpus, err := g.checkedCorpus(j)
		if err != nil {
			return t, err
		}
		t.checker, t.report, err = qa.Train(j, corpus, j.Progress(Checking))
		return t, err
	})
	var resources qa.Corpus
	stamp := stampOf(g.inspectionStamp(), g.baseline.stamp())
	checker := newPart(g, partSpec[*qa.Checker]{
		name:  "qa/checker",
		stamp: stamp,
		compute: func(j Job) (*qa.Checker, error) {
			t, err := training.Load(j)
			return t.checker, err
		},
		pack:   (*qa.Checker).Pack,
		unpack: func(r *pack.Reader) *qa.Checker { return resources.Unpack(r) },
	})
	stored := checker.Node
	checker.Node = newNode(func(j Job) (_ *qa.Checker, err error) {
		if resources, err = g.checkResources(j); err != nil {
			return nil, err
		}
		return stored.Load(j)
	})
	g.quality.checker = checker
	g.quality.report = newPart(g, partSpec[qa.Report]{
		name:  "qa/report",
		stamp: stamp,
		compute: func(j Job) (qa.Report, error) {
			t, err := training.Load(j)
			if err != nil {
				return qa.Report{}, err
			}
			return t.report, inOrder(j, checker.into(new(*qa.Checker)), g.saveTrainedOn)
		},
		pack:   qa.Report.Pack,
		unpack: qa.UnpackReport,
	})
	g.partNames = append(g.partNames, trainedOnPart)
}

func (g *Graph) saveTrainedOn(j Job) error {
	if g.isReadOnly() {
		return nil
	}
	var w pack.Writer
	g.baseline.pack(&w)
	return g.file.SavePart(j, store.Part{Name: trainedOnPart, Stamp: g.inspectionStamp(), Data: w.Bytes()})
}

// checkResources gives all that a checker has beside what it learns.
func (g *Graph) checkResources(j Job) (qa.Corpus, error) {
	c := qa.Corpus{Languages: g.AlignOptions().Languages, Protected: text.NewTerms(g.baseline.terms)}
	for _, src := range g.sourcesOf(sources.Glossary) {
		lines, err := g.file.Lines(j, src)
		if err != nil {
			return c, err
		}
		for _, line := range lines {
			term, translations := sources.GlossaryEntry(line)
			c.Glossary = append(c.Glossary, qa.GlossaryEntry{Term: term, Translations: translations})
		}
	}
	err := inOrder(j, g.Aligner.into(&c.Aligner), g.Dictionary.into(&c.Dictionary))
	return c, err
}

func (g *Graph) checkedCorpus(j Job) (qa.Corpus, error) {
	c, err := g.checkResources(j)
	if err != nil {
		return c, err
	}
	err = inOrder(j, g.baseCorpus.into(&c.Pairs), g.baseLinks.into(&c.Links))
	return c, err
}
