package wording

import (
	"iikae/core/project/review"
	"iikae/data/message"
)

// Range says how many of a selection would be wrongly given a status.
func Range(s review.Selection, status review.Status) message.Message {
	if status == review.Rejected {
		return message.New("Nine times in ten, %d to %d are good.", s.Count-s.MostBad, s.Count-s.LeastBad)
	}
	return message.New("Nine times in ten, %d to %d are bad.", s.LeastBad, s.MostBad)
}

// Basis says what the figures of a selection rest on.
func Basis(s review.Selection) message.Message {
	decisions := message.Plural("%d decisions of your own", "%d decision of your own", message.Count(s.Decisions))
	switch s.Backed {
	case 0:
		return message.New("This rests only on the shipped weights, and on no decision of yours about the same rule.")
	case s.Count:
		return message.New("This rests on %s about the same rules.", decisions)
	}
	return message.New("For %d of them this rests on %s, and for the other %d only on the shipped weights.",
		s.Backed, decisions, s.Count-s.Backed)
}
