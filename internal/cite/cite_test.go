package cite_test

import (
	"strings"
	"testing"

	"catala/internal/cite"
	"catala/internal/testprog"
	"catala/middle"
)

func TestArticle(t *testing.T) {
	const law = "# Code\n### Article 1\n## Part A\n### Article 2\n# Decrees\n## Decree 7\n### Chapter I\n#### Article 1\n## Decree 8\n### Article 1\n"
	index := cite.NewIndex(testprog.Compile(t, law+"```catala\ndeclaration scope S:\n  output x condition\n```\n", middle.Options{Law: true}).Law)
	for headings, want := range map[string]string{
		"Code/Part A/Article 2":                "Article 2",
		"Code/Article 1":                       "Code, Article 1",
		"Decrees/Decree 7/Chapter I/Article 1": "Decree 7, Article 1",
		"Decrees/Decree 8/Article 1":           "Decree 8, Article 1",
	} {
		if got := index.Article(strings.Split(headings, "/")); got != want {
			t.Errorf("%s: got %q, want %q", headings, got, want)
		}
	}
	if got := index.Article(nil); got != "" {
		t.Errorf("with no heading, got %q", got)
	}
}
