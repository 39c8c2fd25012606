// Package preview serves a simulator to its author, on this machine alone.
//
// A Server holds the outcome of the last build, which is files or errors, and numbers each
// one. Every page that it gives carries a script that listens for that number, and reloads
// when it changes.
package preview

import (
	"bytes"
	_ "embed"
	"fmt"
	"html"
	"net"
	"net/http"
	"path"
	"strconv"
	"strings"
	"sync"
	"time"

	"catala/backends"
)

var (
	//go:embed reload.js
	reloadScript []byte
	//go:embed errors.html
	errorsPage string
	//go:embed errors.css
	errorsSheet []byte
)

const (
	index = "index.html"
	// own is the folder of the server's own files.
	own = ".catala/"
)

// Server is an http.Handler. Until its first build, requests wait.
type Server struct {
	mu   sync.Mutex
	last *build
}

type build struct {
	id       string
	files    map[string][]byte // nil before the first
	replaced chan struct{}
}

// New makes a Server.
func New() *Server { return &Server{last: &build{replaced: make(chan struct{})}} }

// Listen opens a port of the loopback interface, or any free one if port is 0.
func Listen(port int) (net.Listener, error) {
	return net.Listen("tcp", net.JoinHostPort("127.0.0.1", strconv.Itoa(port)))
}

// Show replaces what is served with the files of a simulator.
func (s *Server) Show(files []backends.File) {
	// The time tells this build from those of an earlier server on the same port.
	next := &build{id: strconv.FormatInt(time.Now().UnixNano(), 36), replaced: make(chan struct{})}
	next.files = map[string][]byte{own + "reload.js": reloadScript, own + "errors.css": errorsSheet}
	for _, file := range files {
		next.files[file.Path] = file.Content
	}
	// The page's own policy holds, but for the one connection that announces builds.
	page := bytes.Replace(next.files[index], []byte("connect-src 'none'"), []byte("connect-src 'self'"), 1)
	script := fmt.Appendf(nil, "<script src=\"/%sreload.js\" data-build=%q defer></script>\n</head>", own, next.id)
	next.files[index] = bytes.Replace(page, []byte("</head>"), script, 1)

	s.mu.Lock()
	defer s.mu.Unlock()
	close(s.last.replaced)
	s.last = next
}

// ShowErrors replaces what is served with the report of a failed build.
func (s *Server) ShowErrors(report string) {
	page := strings.Replace(errorsPage, "{{errors}}", html.EscapeString(report), 1)
	s.Show([]backends.File{{Path: index, Content: []byte(page)}})
}

func (s *Server) current() *build {
	s.mu.Lock()
	defer s.mu.Unlock()
	return s.last
}

func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	header := w.Header()
	header.Set("Cache-Control", "no-store")
	header.Set("X-Content-Type-Options", "nosniff")
	header.Set("Cross-Origin-Resource-Policy", "same-origin")
	header.Set("Content-Security-Policy", "frame-ancestors 'none'")
	switch {
	case !isLoopback(r.Host):
		// Another site can point its own name at this address, and so read the draft law.
		http.Error(w, "This server answers only to localhost and 127.0.0.1.", http.StatusForbidden)
		return
	case r.Method != http.MethodGet && r.Method != http.MethodHead:
		header.Set("Allow", "GET, HEAD")
		http.Error(w, "This server only shows pages.", http.StatusMethodNotAllowed)
		return
	}
	b := s.current()
	if b.files == nil {
		if b = s.after(b, r); b == nil {
			return
		}
	}
	name := strings.TrimPrefix(r.URL.Path, "/")
	if name == "" {
		name = index
	}
	if content, found := b.files[name]; found {
		header.Set("Content-Type", contentType(name))
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(content))
	} else if name == own+"builds" {
		s.announce(w, r, b)
	} else {
		http.NotFound(w, r)
	}
}

// after waits for the build that replaces b, and gives nil if the request ends first.
func (s *Server) after(b *build, r *http.Request) *build {
	select {
	case <-b.replaced:
		return s.current()
	case <-r.Context().Done():
		return nil
	}
}

// announce sends the id of each build as a server-sent event.
func (s *Server) announce(w http.ResponseWriter, r *http.Request, b *build) {
	w.Header().Set("Content-Type", "text/event-stream")
	for ; b != nil; b = s.after(b, r) {
		fmt.Fprintf(w, "retry: 1000\ndata: %s\n\n", b.id)
		if http.NewResponseController(w).Flush() != nil {
			return
		}
	}
}

func isLoopback(host string) bool {
	if name, _, err := net.SplitHostPort(host); err == nil {
		host = name
	}
	return host == "127.0.0.1" || strings.EqualFold(host, "localhost")
}

// contentType does not ask the system, whose table may call a script plain text.
func contentType(name string) string {
	types := map[string]string{".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
	return types[path.Ext(name)] + "; charset=utf-8"
}
