package lookup

import (
	"iikae/core/project/build"
	"iikae/core/style"
)

// Style gives the corpus's house style as last built. It builds nothing, so ok is
// false while the style is out of date.
func (s *Service) Style() (summary style.Summary, ok bool, err error) {
	g, err := s.builder.Current()
	if err != nil {
		return summary, false, err
	}
	if ok, err = g.Style.UpToDate(); !ok || err != nil {
		return summary, false, err
	}
	profile, err := g.Style.Load(build.Background())
	if err != nil {
		return summary, false, err
	}
	return profile.Summary, true, nil
}
