package preview

import (
	"net"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"

	"catala/backends"
)

func TestAnswers(t *testing.T) {
	s := New()
	s.Show([]backends.File{
		{Path: "index.html", Content: []byte("<head>connect-src 'none'</head>")},
		{Path: "simulator.js", Content: []byte("the law")},
	})
	for _, c := range []struct {
		method, host, path string
		status             int
		body               string
	}{
		{"GET", "127.0.0.1:8421", "/", 200, `connect-src 'self'<script src="/.catala/reload.js"`},
		{"GET", "localhost:8421", "/simulator.js", 200, "the law"},
		{"GET", "localhost", "/../catala.toml", 404, ""},
		{"POST", "localhost", "/", 405, ""},
		{"GET", "other.test:8421", "/simulator.js", 403, "only to localhost"},
		{"GET", "localhost.other.test", "/simulator.js", 403, "only to localhost"},
	} {
		request, response := httptest.NewRequestWithContext(t.Context(), c.method, c.path, http.NoBody), httptest.NewRecorder()
		request.Host = c.host
		if s.ServeHTTP(response, request); response.Code != c.status || !strings.Contains(response.Body.String(), c.body) {
			t.Errorf("%+v: got %d %s", c, response.Code, response.Body)
		}
	}
}

func TestListensOnLoopbackAlone(t *testing.T) {
	listener, err := Listen(0)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = listener.Close() }()
	if address, ok := listener.Addr().(*net.TCPAddr); !ok || !address.IP.IsLoopback() {
		t.Errorf("it listens on %v", listener.Addr())
	}
}
