package review

import (
	"iikae/core/paraphrase"
	"iikae/core/project/build"
	"iikae/core/project/settings"
	"iikae/core/rank"
	"iikae/data/message"
	"iikae/data/store"
)

// scorer turns stored rows into candidates as they stand today: judged by the
// present settings, with what has been learned so far. It never changes.
type scorer struct {
	learned
	settings   *settings.Values
	model      *rank.Model
	generation build.Generation // of the candidates
	corrected  store.Seq        // the last correction, which may have brought withdrawn ones back
}

// scorer gives the one for this moment.
func (s *Service) scorer() (*scorer, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	var now scorer
	if s.lastScorer != nil {
		now = *s.lastScorer
	}
	var err error
	if now.settings, err = settings.Read(s.file); err != nil {
		return nil, err
	}
	if err := now.loadModel(s.builder); err != nil {
		return nil, err
	}
	if now.corrected, err = s.file.LastCorrection(); err != nil {
		return nil, err
	}
	if err := now.update(s.file); err != nil {
		return nil, err
	}
	s.lastScorer = &now
	return &now, nil
}

func (s *scorer) loadModel(builder *build.Builder) error {
	generation, err := builder.Generation()
	if err != nil || s.model != nil && s.generation == generation {
		return err
	}
	s.generation = generation
	s.model, err = builder.Model()
	return err
}

func (s *scorer) withModel(m *rank.Model) *scorer {
	other := *s
	other.model = m
	return &other
}

// confidence is a waiting candidate's confidence today, and a decided one's when it was decided.
func (s *scorer) confidence(row *store.Candidate, shift float64) float64 {
	switch learned := shift + s.adjustment.Bias(); {
	case row.Status.Decided():
		return row.Confidence
	case learned == 0:
		return row.Prior
	default:
		return rank.Confidence(rank.LogitOf(row.Prior) + learned)
	}
}

// confidenceOf is confidence for a row whose features are not yet unpacked.
func (s *scorer) confidenceOf(row *store.Candidate) float64 {
	features := build.UnpackFeatures(row.Detail)
	return s.confidence(row, s.shift(row.Rule, &features))
}

func (s *scorer) candidate(row store.Candidate) Candidate {
	detail := build.UnpackDetail(row.Detail)
	shift := s.shift(row.Rule, &detail.Features)
	confidence := s.confidence(&row, shift)
	var suspicion message.Message
	if row.Suspicion != "" {
		suspicion = message.Decode(row.Suspicion)
	}
	return Candidate{
		ID:          row.ID,
		Original:    row.Original,
		Paraphrase:  row.Paraphrase,
		Translation: row.Translation,
		Edits:       detail.EditsIn(row.Original, row.Paraphrase),
		Rule:        paraphrase.RuleID(row.Rule),
		RuleText:    row.RuleText,
		Origin:      paraphrase.Origin(row.Origin),
		Trace:       s.settings.Cascade.Judge(&detail.Evidence),
		Confidence:  confidence,
		Reasons:     s.model.Reasons(&detail.Features, shift, confidence),
		Status:      row.Status,
		Manner:      row.Manner,
		Suspicion:   suspicion,
		prior:       row.Prior,
		detail:      row.Detail,
	}
}
