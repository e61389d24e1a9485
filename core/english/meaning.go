package english

import (
	"slices"
	"sync"
)

// persons numbers the pronouns by whom they stand for.
var persons = func() map[string]int {
	numbers := map[string]int{}
	for i, words := range []string{
		"i me my mine myself", "you your yours yourself", "he him his himself", "she her hers herself",
		"we us our ours ourselves", "they them their theirs themselves",
	} {
		for word := range setOf(words) {
			numbers[word] = i + 1
		}
	}
	return numbers
}()

// Persons numbers the people that some words refer to, each once and in a fixed order.
func Persons(words []string) (numbers []int) {
	for _, word := range words {
		if persons[word] > 0 {
			numbers = append(numbers, persons[word])
		}
	}
	slices.Sort(numbers)
	return slices.Compact(numbers)
}

// IsSpeakerOrListener reports a form of "I", "we" or "you".
func IsSpeakerOrListener(word string) bool {
	person := persons[word]
	return person == persons["i"] || person == persons["we"] || person == persons["you"]
}

// IsPast reports a word that can be a past tense and not a present one.
func IsPast(word string) bool {
	forms := verbForms(word)
	return word == "was" || word == "were" || forms&Past != 0 && forms&Base == 0
}

var optional = setOf("that just very really please so quite now right oh well ever actually then both , ! .")

// IsOptional reports a word that many a sentence can take or leave.
func IsOptional(word string) bool { return optional[word] }

// synonymGroups gives the numbers of the groups that each word is in.
var synonymGroups = sync.OnceValue(func() map[string][]int {
	numbers := map[string][]int{}
	for n, group := range groups("near-synonyms") {
		for _, word := range group {
			numbers[Lemma(word)] = append(numbers[Lemma(word)], n)
		}
	}
	return numbers
})

// NearSynonyms reports two words that can stand for each other in some sentences.
func NearSynonyms(a, b string) bool {
	a, b = Lemma(a), Lemma(b)
	return a != b && slices.ContainsFunc(synonymGroups()[a], func(n int) bool {
		return slices.Contains(synonymGroups()[b], n)
	})
}
