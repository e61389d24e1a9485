package format

import "unicode/utf8"

// TooLong reports text past the limit for a sentence.
func TooLong(s string) bool { return len(s) > MaxSentence && utf8.RuneCountInString(s) > MaxSentence }
