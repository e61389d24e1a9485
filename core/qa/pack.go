package qa

import (
	"iikae/core/pack"
	"iikae/core/text"
	"iikae/data/message"
)

// Pack writes the findings and the scores.
func (r Report) Pack(w *pack.Writer) {
	PackFindings(r.Findings, w)
	w.Int(len(r.Scores))
	for _, score := range r.Scores {
		w.Float(float32(score))
	}
}

// UnpackReport reads what Report.Pack wrote.
func UnpackReport(r *pack.Reader) Report {
	report := Report{Findings: UnpackFindings(r)}
	report.Scores = make([]float64, r.Len())
	for i := range report.Scores {
		report.Scores[i] = float64(r.Float())
	}
	return report
}

// PackFindings writes findings. Their scores are kept in single precision.
func PackFindings(findings []Finding, w *pack.Writer) {
	w.Int(len(findings))
	for _, f := range findings {
		w.String(string(f.Check))
		w.Int(f.Pair)
		w.Float(float32(f.Score))
		w.String(f.Key)
		w.String(f.Group)
		w.String(f.Message.Encode())
		packSpans(w, f.Source)
		packSpans(w, f.Target)
		w.Bool(f.Fix != nil)
		if f.Fix != nil {
			w.String(f.Fix.Source)
			w.String(f.Fix.Target)
			w.Bool(f.Fix.Drop)
		}
		w.Int(len(f.Related))
		for _, pair := range f.Related {
			w.Int(pair)
		}
	}
}

// UnpackFindings reads what PackFindings wrote.
func UnpackFindings(r *pack.Reader) []Finding {
	findings := make([]Finding, r.Len())
	for i := range findings {
		f := Finding{
			Check:   Check(r.String()),
			Pair:    r.Int(),
			Score:   float64(r.Float()),
			Key:     r.String(),
			Group:   r.String(),
			Message: message.Decode(r.String()),
			Source:  unpackSpans(r),
			Target:  unpackSpans(r),
		}
		if r.Bool() {
			f.Fix = &Fix{Source: r.String(), Target: r.String(), Drop: r.Bool()}
		}
		for range r.Len() {
			f.Related = append(f.Related, r.Int())
		}
		findings[i] = f
	}
	return findings
}

func packSpans(w *pack.Writer, spans []text.Span) {
	w.Int(len(spans))
	for _, s := range spans {
		w.Int(s.Start)
		w.Int(s.End)
	}
}

func unpackSpans(r *pack.Reader) (spans []text.Span) {
	for range r.Len() {
		spans = append(spans, text.Span{Start: r.Int(), End: r.Int()})
	}
	return spans
}
