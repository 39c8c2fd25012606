package diag

import (
	"encoding/json"
	"io"
)

type jsonDiagnostic struct {
	Severity string      `json:"severity"`
	Code     Code        `json:"code"`
	Message  string      `json:"message"`
	Labels   []jsonLabel `json:"labels"`
	Hints    []string    `json:"hints"`
}

type jsonLabel struct {
	Place
	Text string `json:"text"`
}

// WriteJSON writes diagnostics for editors and CI: one array, with nothing left out.
func WriteJSON(w io.Writer, list List) error {
	all := make([]jsonDiagnostic, len(list))
	for i, d := range list {
		labels := make([]jsonLabel, len(d.Labels))
		for j, label := range d.Labels {
			labels[j] = jsonLabel{label.Pos.Place(), label.Text}
		}
		all[i] = jsonDiagnostic{d.Code.severity(), d.Code, d.Message, labels, append([]string{}, d.Hints...)}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(all)
}
