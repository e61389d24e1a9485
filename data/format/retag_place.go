package format

import (
	"cmp"
	"slices"
)

// A placedTag is markup with the number of characters before it, in the old text and in the new.
type placedTag struct {
	piece
	was, now int
	leads    bool // it opens something that has text
}

// placeTags gives the tags their new places, in order. They nest as they did.
func placeTags(tags []placedTag, was, now []string, matches []int) []placedTag {
	groups := groupTags(tags)
	place := 0
	for i := range tags {
		place = max(place, tags[i].follow(was, now, matches))
		tags[i].now = place
	}
	for _, group := range groups {
		if group[0].was == 0 && group[len(group)-1].was == len(was) {
			pinToEnds(tags, len(was), len(now))
		}
	}
	for i, tag := range tags {
		if tag.kind == margin && tag.was == 0 {
			pinToEnds(tags[:i+1], len(was), len(now))
		}
	}
	if moved, ok := moveGroups(groups, was, now); ok {
		return moved
	}
	return tags
}

func pinToEnds(tags []placedTag, oldEnd, newEnd int) {
	for i, tag := range tags {
		switch tag.was {
		case 0:
			tags[i].now = 0
		case oldEnd:
			tags[i].now = newEnd
		}
	}
}

// groupTags cuts the tags into outermost pairs with all that is within them, and notes which lead.
func groupTags(tags []placedTag) (groups [][]placedTag) {
	var open []int
	start := 0
	for i, tag := range tags {
		if tag.kind == opening {
			tags[i].leads = true
			open = append(open, i)
		} else if tag.kind == closing && len(open) > 0 {
			opener := &tags[open[len(open)-1]]
			opener.leads = opener.was < tag.was
			open = open[:len(open)-1]
		}
		if len(open) == 0 || i == len(tags)-1 {
			groups = append(groups, tags[start:i+1])
			start = i + 1
		}
	}
	return groups
}

// follow finds a tag's place from the nearest characters that have stayed on each side of it.
func (t placedTag) follow(was, now []string, matches []int) int {
	from, to := t.was, t.was // the old text that was replaced, and below what replaces it
	for from > 0 && matches[from-1] < 0 {
		from--
	}
	for to < len(was) && matches[to] < 0 {
		to++
	}
	start, end := 0, len(now)
	if from > 0 {
		start = matches[from-1] + 1
	}
	if to < len(was) {
		end = matches[to]
	}
	head, tail := was[from:t.was], was[t.was:to]
	switch {
	case t.kind == margin && t.was > 0:
		return len(now)
	case from == to && t.leads: // an insertion stays outside the tags
		return end
	case len(head) == 0:
		return start
	case len(tail) == 0:
		return end
	case len(head) <= end-start && slices.Equal(head, now[start:start+len(head)]):
		return start + len(head)
	case len(tail) <= end-start && slices.Equal(tail, now[end-len(tail):end]):
		return end - len(tail)
	case t.leads:
		return start
	}
	return end
}

// moveGroups takes tags along with words that have moved, unless that would make groups overlap.
func moveGroups(groups [][]placedTag, was, now []string) (tags []placedTag, ok bool) {
	moved := make([][]placedTag, len(groups))
	for i, group := range groups {
		moved[i] = slices.Clone(group)
		first, last := group[0], group[len(group)-1]
		words := was[first.was:last.was]
		at := onlyIndex(now, words)
		hasLostWords := onlyIndex(now[first.now:last.now], words) < 0
		if at >= 0 && hasLostWords && onlyIndex(was, words) >= 0 {
			for j, tag := range group {
				moved[i][j].now = at + tag.was - first.was
			}
		}
	}
	slices.SortStableFunc(moved, func(a, b []placedTag) int { return cmp.Compare(a[0].now, b[0].now) })
	tags = slices.Concat(moved...)
	return tags, slices.IsSortedFunc(tags, func(a, b placedTag) int { return cmp.Compare(a.now, b.now) })
}

// onlyIndex is where words stand in a text that has them just once, and otherwise -1.
func onlyIndex(text, words []string) int {
	found := -1
	for i := 0; len(words) > 0 && i+len(words) <= len(text); i++ {
		if slices.Equal(text[i:i+len(words)], words) {
			if found >= 0 {
				return -1
			}
			found = i
		}
	}
	return found
}
