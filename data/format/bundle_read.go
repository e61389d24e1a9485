package format

import (
	"errors"
	"io"
	"regexp"

	"iikae/data/message"
)

// maxMembers counts the files of the archives within a bundle too. Archives within those are not opened.
const maxMembers = 100_000

// aboutFile matches the files that describe a collection, and are no part of it.
var aboutFile = regexp.MustCompile(`(?i)(?:^|/)(?:readme|licen[cs]e|copying|notice|changelog|authors)` +
	`(?:[._-][a-z]{2})?(?:\.(?:txt|md|rst|html))?$`)

// Each has read take in every file, and sums up what it reports. A file that read
// refuses with an *Error is left out and counted. Any other error ends the reading.
func (b *Bundle) Each(read func(Input) (Report, error)) (Report, error) {
	r := b.newReport()
	err := b.members(&r, func(in Input) error {
		one, err := read(in)
		if err == nil {
			r.AddFile(in.Name, one)
		}
		return err
	})
	if err == nil && r.Bundle.Files == 0 {
		err = b.emptyError(r)
	}
	return r, err
}

func (b *Bundle) newReport() Report { return Report{Bundle: &BundleReport{Kind: b.Kind}} }

// members visits the files of the bundle and of the archives in it, and notes in r those that are refused.
func (b *Bundle) members(r *Report, visit func(Input) error) error {
	files := 0
	unpacked := &limitedReader{ctx: b.ctx, limit: maxStreamed} // of all the archives within
	var walk func(bundle *Bundle, prefix string, depth int) error
	walk = func(bundle *Bundle, prefix string, depth int) error {
		return bundle.walk(func(name string, content io.Reader, err error) error {
			in := Input{Name: prefix + name, Reader: content}
			if bundle.Kind != Folder {
				in.expanded = &b.expanded
			}
			files++
			if files > maxMembers {
				return b.document().tooLarge(
					message.New("it holds more than the limit of %d files", message.Count(maxMembers)))
			}
			if depth > 0 && err == nil {
				counted := &limitedReader{ctx: b.ctx, from: content, read: unpacked.read, limit: maxStreamed}
				in.Reader = counted
				defer func() { unpacked.read = max(unpacked.read, counted.read) }()
			}
			var inner *Bundle
			switch {
			case unpacked.read > maxStreamed:
				return b.document().unreadable(sizeError(maxStreamed))
			case err != nil:
				err = (&document{budget: &budget{ctx: b.ctx}, name: in.Name}).unreadable(errors.Unwrap(err))
			case aboutFile.MatchString(name):
				err = &Error{File: in.Name, Skip: SkipOtherKind}
			case depth == 0:
				inner, err = OpenBundle(b.ctx, &in)
			}
			if inner != nil {
				return walk(inner, in.Name+"/", depth+1)
			}
			if err == nil {
				err = visit(in)
			}
			if b.expanded.isTooLarge() {
				return b.document().unreadable(sizeError(maxStreamed))
			}
			return r.Bundle.leaveOut(err)
		})
	}
	return walk(b, "", 0)
}

// emptyError refuses a bundle that gave nothing, and says where its files went.
func (b *Bundle) emptyError(r Report) *Error {
	causes := append([]message.Message{message.New("no file in it has anything to add")}, r.Bundle.Notes()...)
	return &Error{
		File:   b.name,
		Cause:  message.Join("; ", causes...),
		Remedy: message.New("add one of its files on its own to see why"),
	}
}
