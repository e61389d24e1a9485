package text

// Surfaces lists the words as they are written.
func Surfaces(words []Word) []string {
	surfaces := make([]string, len(words))
	for i, w := range words {
		surfaces[i] = w.Surface
	}
	return surfaces
}
