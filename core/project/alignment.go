package project

type alignmentParts struct{}

func (w *workshop) planAlignment() {}

type alignSettings struct{}

func defaultAlignSettings() alignSettings { return alignSettings{} }

func (s *alignSettings) knobs() []knob { return nil }
