// Package page frames the HTML files that stand alone: documents and explanations.
//
// Such a page has no script and loads nothing. Its policy tells the browser so, which is a second
// guard behind the escaping of what users wrote.
package page

import (
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"fmt"
	"html"
	"strings"
)

var (
	//go:embed page.html
	frame string
	//go:embed page.css
	baseStyle string
)

// HTML is a page. The style is added to that of law text, and the body is markup.
func HTML(language, title, style, body string) []byte {
	style = strings.ReplaceAll(baseStyle+style, "\r", "") // as the browser reads it, before it hashes it
	hash := sha256.Sum256([]byte(style))
	return fmt.Appendf(nil, frame, html.EscapeString(language), base64.StdEncoding.EncodeToString(hash[:]),
		html.EscapeString(title), "<style>"+style+"</style>", body)
}
