package explain

// wording is the words of an explanation in a program's language.
type wording struct {
	language                          string
	by, because, equals, overrides    string
	notBy, unmet, noneApplies         string
	trying, failsIn, fails, holds     string
	given, input, assertion, of, also string
	above, below, more, cut           string
	title, law, failure, see          string
	why, facts, further               string
}

func wordingOf(language string) *wording {
	switch language {
	case "fr":
		return &wording{
			language: "fr", by: "selon", because: "car", equals: "vaut", overrides: "l'emporte sur",
			notBy: "et non selon", unmet: "il est faux que", noneApplies: "aucune définition ne s'applique",
			trying: "à l'examen de", failsIn: "échec dans", fails: "échoue", holds: "vérifiée",
			given: "fourni par l'appelant", input: "entrée", assertion: "assertion de", of: "de", also: "calculé aussi",
			above: "voir plus haut", below: "voir plus bas", more: "et %d autres (voir --all)",
			cut:   "[…] marque ce qui n'est pas détaillé : --variable NOM suit une variable, --depth 0 les suit toutes.",
			title: "Explication", law: "Textes cités", failure: "Le calcul a échoué", see: "voir le détail",
			why: "voir pourquoi", facts: "Les faits", further: "Étapes intermédiaires",
		}
	case "pl":
		return &wording{
			language: "pl", by: "podstawa:", because: "ponieważ", equals: "wynosi", overrides: "wyłącza:",
			notBy: "nie stosuje się:", unmet: "nie jest prawdą, że", noneApplies: "żadna definicja nie ma zastosowania",
			trying: "przy sprawdzaniu:", failsIn: "błąd w", fails: "błąd", holds: "spełniona",
			given: "podane przez wywołującego", input: "wejście", assertion: "asercja:", of: "z", also: "obliczono także",
			above: "zob. wyżej", below: "zob. niżej", more: "i jeszcze %d (zob. --all)",
			cut:   "[…] oznacza pominięte szczegóły: --variable NAZWA objaśnia jedną zmienną, --depth 0 wszystkie.",
			title: "Objaśnienie", law: "Cytowane przepisy", failure: "Obliczenie nie powiodło się", see: "zob. szczegóły",
			why: "zob. dlaczego", facts: "Stan faktyczny", further: "Kroki pośrednie",
		}
	}
	return &wording{
		language: "en", by: "by", because: "because", equals: "equals", overrides: "overrides",
		notBy: "not by", unmet: "it is false that", noneApplies: "no definition applies",
		trying: "while trying", failsIn: "it fails in", fails: "fails", holds: "holds",
		given: "given by the caller", input: "input", assertion: "assertion of", of: "of", also: "also worked out",
		above: "see above", below: "see below", more: "and %d more (see --all)",
		cut:   "[…] marks what is left out: --variable NAME follows one variable, and --depth 0 all of them.",
		title: "Explanation", law: "The law cited", failure: "The calculation failed", see: "see how",
		why: "see why", facts: "The facts", further: "Intermediate steps",
	}
}
