package format

// GuessLanguage names the language that most of the texts look like, or is Undetermined.
func GuessLanguage(texts []string) Language { return detectLanguage(texts).language }
