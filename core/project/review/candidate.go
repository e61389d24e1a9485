package review

import (
	"iikae/core/cascade"
	"iikae/core/paraphrase"
	"iikae/core/rank"
	"iikae/core/text"
	"iikae/data/message"
	"iikae/data/store"
)

// Status is where a candidate stands.
type Status = store.Status

// The statuses.
const (
	Pending  = store.Pending
	Held     = store.Held     // the cascade turned it down; it can be accepted anyway
	Disabled = store.Disabled // its rule is switched off
	Accepted = store.Accepted
	Rejected = store.Rejected
	Edited   = store.Edited // replaced by the translator's own wording
	// Withdrawn is in no queue: its original was corrected, dropped or rejected.
	Withdrawn = store.Withdrawn
)

// Statuses lists every status.
func Statuses() []Status { return []Status{Pending, Held, Disabled, Accepted, Rejected, Edited} }

// Manner is how a decision was made.
type Manner = store.Manner

// The manners.
const (
	Single         = store.Single // the translator saw this one candidate
	Bulk    Manner = "bulk"       // with everything that a rule or a confidence selects
	ByMerge Manner = "merged"     // by someone else, in another project or a workbook
)

// ID is a hash of a paraphrase and its translation, so it is the same in every
// build and every project.
type ID = store.ID

// ParseID reads an ID as it is shown.
func ParseID(s string) (ID, error) { return store.ParseID(s) }

// Candidate is a proposed paraphrase with its evidence.
type Candidate struct {
	ID                                ID
	Original, Paraphrase, Translation string
	Edits                             []text.Edit
	Rule                              paraphrase.RuleID
	RuleText                          string
	Origin                            paraphrase.Origin
	Trace                             cascade.Trace
	Confidence                        float64
	Reasons                           []rank.Reason // for the confidence, the weightiest first
	Status                            Status
	Manner                            Manner // of its decision, if it has one
	// Suspicion is the fault found in its original, for which it waits at the back of the queue. It is mostly zero.
	Suspicion message.Message

	prior    float64 // the confidence before any learning
	detail   []byte
	replaces *Candidate // the proposal that this is an edit of
}

// LogEntry is a decision on the candidate, as the log keeps it.
func (c Candidate) LogEntry(status Status, manner Manner) store.Candidate {
	return store.Candidate{
		ID:          c.ID,
		Status:      status,
		Manner:      manner,
		Original:    c.Original,
		Paraphrase:  c.Paraphrase,
		Translation: c.Translation,
		Rule:        string(c.Rule),
		RuleText:    c.RuleText,
		Origin:      string(c.Origin),
		Tier:        c.Trace.Tier.String(),
		Prior:       c.prior,
		Confidence:  c.Confidence,
		Detail:      c.detail,
	}
}

// Find looks a candidate up, decided or not.
func (s *Service) Find(id ID) (c Candidate, ok bool, err error) {
	scorer, err := s.scorer()
	if err != nil {
		return c, false, err
	}
	row, ok, err := s.file.Candidate(id)
	return scorer.candidate(row), ok, err
}

// Current gives c with today's status and confidence.
func (s *Service) Current(c Candidate) (Candidate, error) {
	now, ok, err := s.Find(c.ID)
	if !ok {
		c.Status, c.Manner = Pending, "" // an edit that is not saved
		return c, err
	}
	c.Status, c.Manner = now.Status, now.Manner
	c.Suspicion = now.Suspicion
	c.Confidence, c.Reasons = now.Confidence, now.Reasons
	return c, err
}
