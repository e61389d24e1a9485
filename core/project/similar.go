package project

type similarParts struct{}

func (w *workshop) planSimilar() {}

type similarSettings struct{}

func defaultSimilarSettings() similarSettings { return similarSettings{} }

func (s *similarSettings) knobs() []knob { return nil }
