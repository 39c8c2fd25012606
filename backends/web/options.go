package web

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"catala/backends"
)

func (backend) Options() []backends.Option {
	return []backends.Option{
		{Key: "scopes", Kind: backends.Strings, Help: "the scopes to offer; by default, the target's public ones"},
		{Key: "title", Kind: backends.String, Help: "the name of the service, in the page's banner"},
		{Key: "notice", Kind: backends.String, Help: "Markdown for the foot of the page, in place of the standard notice"},
		{Key: "locale", Kind: backends.String, Help: "how amounts and dates are written, such as en-GB or fr-CA"},
		{Key: "currency", Kind: backends.String, Help: "the currency of amounts, such as EUR"},
	}
}

// settings are the options as the page reads them.
type settings struct {
	Title    string `json:"title,omitempty"`
	Notice   []any  `json:"notice,omitempty"`
	Language string `json:"language"` // of the interface
	Locale   string `json:"locale"`
	Currency string `json:"currency"`
}

// settingsFor gives the usage of the country whose currency a language's keywords write.
func settingsFor(language string) settings {
	switch language {
	case "fr":
		return settings{Language: "fr", Locale: "fr-FR", Currency: "EUR"}
	case "pl":
		return settings{Language: "en", Locale: "pl-PL", Currency: "PLN"}
	}
	return settings{Language: "en", Locale: "en-US", Currency: "USD"}
}

func readSettings(request *backends.Request) (settings, error) {
	s, options := settingsFor(request.Program.Language), request.Options
	s.Title, s.Notice = options.String("title", ""), proseOf(options.String("notice", ""))
	s.Locale, s.Currency = options.String("locale", s.Locale), options.String("currency", s.Currency)
	if language, _, _ := strings.Cut(s.Locale, "-"); language == "en" || language == "fr" {
		s.Language = language
	}
	check := func(key, value, pattern, hint string) error {
		if regexp.MustCompile(pattern).MatchString(value) {
			return nil
		}
		return &backends.OptionError{Path: []string{key}, Message: fmt.Sprintf("%q is not a %s", value, key), Hint: hint}
	}
	return s, errors.Join(
		check("locale", s.Locale, `^[a-z]{2,3}(-[A-Z][a-z]{3})?(-[A-Z]{2}|-\d{3})?$`, "write a language and a country, as in `en-GB` or `fr-CA`"),
		check("currency", s.Currency, `^[A-Z]{3}$`, "write its three capitals in ISO 4217, as in `EUR` or `GBP`"))
}
