package document

import "catala/internal/prose"

// Words are what a document says for itself, in a law's language.
type Words struct {
	Language                string
	Contents, Module, Trees string
	Base, Exception, If     string
	Legend                  string
}

func wordsOf(language string) *Words {
	switch language {
	case "fr":
		return &Words{
			Language: "fr", Contents: "Table des matières", Module: "Module", Trees: "Arbres des exceptions",
			Base: "cas de base", Exception: "exception", If: "si",
			Legend: "Un cadre réunit des définitions de même priorité. Quand l'une s'applique, elle l'emporte sur le cadre auquel mène son trait.",
		}
	case "pl":
		return &Words{
			Language: "pl", Contents: "Spis treści", Module: "Moduł", Trees: "Drzewa wyjątków",
			Base: "przypadek podstawowy", Exception: "wyjątek", If: "jeśli",
			Legend: "Ramka zawiera definicje o równym priorytecie. Gdy jedna z nich ma zastosowanie, ma pierwszeństwo przed ramką, do której prowadzi jej linia.",
		}
	}
	return &Words{
		Language: "en", Contents: "Contents", Module: "Module", Trees: "Trees of exceptions",
		Base: "base case", Exception: "exception", If: "if",
		Legend: "A box holds definitions of equal priority. When one of them applies, it overrides the box that its line leads to.",
	}
}

func paragraph(text string) []prose.Node {
	return []prose.Node{{Tag: prose.Paragraph, Children: Plain(text)}}
}
