package project

import (
	"maps"
	"slices"

	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/data/store"
)

// lens turns stored rows into candidates as they stand today: judged by the
// present settings, with what the decisions so far have taught. It never changes.
//
// Only single decisions teach. Learning from a bulk one would be the model
// agreeing with itself.
type lens struct {
	settings *settings
	model    *rank.Model
	built    string    // the stamp of the candidates
	seq      store.Seq // the last decision taken in
	lessons  []lesson  // oldest first
	taste    *rank.Taste
	records  map[string]rank.Record
}

type lesson struct {
	id store.ID
	rank.Decision
}

// catchUp is the most log entries that are followed one by one. After more,
// it is quicker to start again.
const catchUp = 16

// lens gives the lens for this moment.
func (p *Project) lens() (*lens, error) {
	p.lensMu.Lock()
	defer p.lensMu.Unlock()
	var l lens
	if p.lastLens != nil {
		l = *p.lastLens
	}
	var err error
	if l.settings, err = p.settings(); err != nil {
		return nil, err
	}
	if err := l.findModel(p.store); err != nil {
		return nil, err
	}
	logged, err := p.store.LoggedAfter(l.seq, catchUp+1)
	switch {
	case err != nil:
	case l.taste == nil || len(logged) > catchUp:
		err = l.learnAll(p.store)
	case len(logged) > 0:
		err = l.learn(p.store, logged)
	}
	if err != nil {
		return nil, err
	}
	p.lastLens = &l
	return &l, nil
}

func (l *lens) findModel(file *store.Store) error {
	stamps, err := file.Stamps()
	if err != nil || l.model != nil && l.built == stamps[candidatesPart] {
		return err
	}
	weights, _, err := file.Part(weightsPart, "")
	if err != nil {
		return err
	}
	l.built = stamps[candidatesPart]
	if l.model, err = rank.ParseModel(string(weights)); err != nil {
		l.model = &rank.Model{} // it only gives reasons
	}
	return nil
}

func (l *lens) withModel(m *rank.Model) *lens {
	other := *l
	other.model = m
	return &other
}

func (l *lens) learnAll(file *store.Store) (err error) {
	if l.seq, err = file.LastDecision(); err != nil {
		return err
	}
	latest, err := file.LatestSingle(rank.Memory)
	if err != nil {
		return err
	}
	slices.Reverse(latest)
	l.lessons, l.records = nil, map[string]rank.Record{}
	l.study(latest)
	return l.readRecords(file, "")
}

func (l *lens) learn(file *store.Store, logged []store.Candidate) error {
	l.seq, l.lessons, l.records = logged[len(logged)-1].Seq, slices.Clone(l.lessons), maps.Clone(l.records)
	for _, c := range logged {
		l.lessons = slices.DeleteFunc(l.lessons, func(earlier lesson) bool { return earlier.id == c.ID })
		if c.Rule == "" {
			continue
		}
		if err := l.readRecords(file, c.Rule); err != nil {
			return err
		}
	}
	// Of several entries for one candidate, the last stands.
	slices.Reverse(logged)
	logged = distinct(logged, func(c store.Candidate) store.ID { return c.ID })
	slices.Reverse(logged)
	l.study(logged)
	return nil
}

func (l *lens) study(decided []store.Candidate) {
	for _, c := range decided {
		if c.Status.Decided() && c.Manner == Single && c.Origin != string(paraphrase.Edit) {
			l.lessons = append(l.lessons, lesson{c.ID, rank.Decision{Features: unpackFeatures(c.Detail), Prior: c.Prior, Accepted: c.Status == Accepted}})
		}
	}
	l.lessons = l.lessons[max(0, len(l.lessons)-rank.Memory):]
	decisions := make([]rank.Decision, len(l.lessons))
	for i := range decisions {
		decisions[i] = l.lessons[i].Decision
	}
	l.taste = rank.Learn(decisions)
}

func (l *lens) readRecords(file *store.Store, rule string) error {
	records, err := file.Records(rule)
	for _, r := range records {
		l.records[r.Rule] = rank.Record{Accepted: r.Accepted, Rejected: r.Rejected, Expected: r.Priors}
	}
	return err
}

// preference is what learning adds to one candidate's log odds, beyond what it
// adds to all.
func (l *lens) preference(rule string, f *rank.Features) float64 {
	return l.taste.Preference(f) + l.records[rule].Shift()
}

// confidence is a waiting candidate's confidence today, and a decided one's when it was decided.
func (l *lens) confidence(row *store.Candidate, preference float64) float64 {
	switch learned := preference + l.taste.Strictness(); {
	case row.Status.Decided():
		return row.Confidence
	case learned == 0:
		return row.Prior
	default:
		return rank.Confidence(rank.LogitOf(row.Prior) + learned)
	}
}

func (l *lens) candidate(row store.Candidate) Candidate {
	d := unpackDetail(row.Detail)
	preference := l.preference(row.Rule, &d.features)
	return Candidate{
		ID: ID(row.ID), Original: row.Original, Paraphrase: row.Paraphrase, Translation: row.Translation, Edits: d.editsIn(&row),
		Rule: paraphrase.RuleID(row.Rule), RuleText: row.RuleText, Origin: paraphrase.Origin(row.Origin),
		Trace:      l.settings.cascade.Judge(&d.evidence),
		Confidence: l.confidence(&row, preference), Reasons: l.model.Reasons(&d.features, preference),
		Status: row.Status, Manner: row.Manner, prior: row.Prior, detail: row.Detail,
	}
}
