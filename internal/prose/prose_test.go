package prose

import (
	"strings"
	"testing"
)

func compact(nodes []Node) string {
	return strings.NewReplacer("\n", "", `<div class="table" tabindex="0">`, "", "</table></div>", "</table>", ` rel="noreferrer"`, "",
		"</td><td>", "|", "</th><th>", "|").Replace(HTML(nodes, func(label string) string { return "n" + label }))
}

func TestParse(t *testing.T) {
	for _, c := range []struct{ name, markdown, want string }{
		{"emphasis", "a *b* **c**\n`d`", "<p>a <em>b</em> <strong>c</strong> <code>d</code></p>"},
		{"raw HTML", "<script>alert(1)</script>\n\na <b onclick=x>", "<p>&lt;script&gt;alert(1)&lt;/script&gt;</p><p>a &lt;b onclick=x&gt;</p>"},
		{"unsafe links", "[a](javascript:x) [b](JAVA&#115;cript:x) [c](data:text/html,x) <vbscript:x> [d](//e.example)", "<p>a b c vbscript:x d</p>"},
		{"a link", `[a](https://e.example/?a="b"&c)`, `<p><a href="https://e.example/?a=&#34;b&#34;&amp;c">a</a></p>`},
		{"an image", "![scale](https://e.example/a.png)", `<p><a href="https://e.example/a.png">scale</a></p>`},
		{"the law's numbers", "1. a\n3. b\n\n   7) c", `<ol><li value="1"><p>a</p></li><li value="3"><p>b</p><ol><li value="7"><p>c</p></li></ol></li></ol>`},
		{"an indented paragraph", "a\n\n    (i) *b*", "<p>a</p><blockquote><p>(i) <em>b</em></p></blockquote>"},
		{"columns", "a   1\nb   2", "<pre>a   1b   2</pre>"},
		{"a footnote", "a[^1]\n\n[^1]: word\n\n    more\n\nb",
			`<p>a<sup><a href="#n1">1</a></sup></p><div class="note" role="note" id="n1"><sup>1</sup><div><p>word</p><p>more</p></div></div><p>b</p>`},
		{"amounts", "$250,000 or $500,000, US$5 and $1-$2", "<p>$250,000 or $500,000, US$5 and $1-$2</p>"},
		{"a formula", "$$\\textrm{K} = 1-\\frac{R_0}{a\n+b}\\times2\\%$$ x", "<p><em>K = 1-(R<sub>0</sub> / (a +b)) × 2%</em> x</p>"},
		{"an unknown command", `$\input{x}$`, `<p>$\input{x}$</p>`},
		{"a pipe table", "| a | b |\n|---|---|\n| 1 | 2 |", "<table><tr><th>a|b</th></tr><tr><td>1|2</td></tr></table>"},
		{"a simple table", "Été   Sum\n----- ---\nun    1 000\n1.   200\n\nx", "<table><tr><th>Été|Sum</th></tr><tr><td>un|1 000</td></tr><tr><td>1.|200</td></tr></table><p>x</p>"},
		{"a table of long rows", "--------\na    b\nc\n---  ---\n1    2\n3\n\n4\t 5\n--------\n\nx",
			"<table><tr><th>a c|b</th></tr><tr><td>1 3|2</td></tr><tr><td>4|5</td></tr></table><p>x</p>"},
		{"a table with no head", "---  ---\n1    2\n---  ---\n\nx", "<table><tr><td>1|2</td></tr></table><p>x</p>"},
		{"a grid", "+---+---+\n| a | b |\n+===+===+\n| 1 | 2 |\n| 3 |   |\n+---+---+", "<table><tr><th>a|b</th></tr><tr><td>1 3|2</td></tr></table>"},
		{"a rule", "a\n\n---\n\nb", "<p>a</p><hr><p>b</p>"},
	} {
		if got := compact(Parse(c.markdown)); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

func TestLinksAreDefinedAnywhere(t *testing.T) {
	texts := ParseAll([]string{"[the act][1]", "[1]: https://e.example"})
	if got := compact(texts[0]); got != `<p><a href="https://e.example">the act</a></p>` || len(texts[1]) > 0 {
		t.Errorf("got %s, then %v", got, texts[1])
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"+-", "--- ---", "a\n--- ---", "---\n--- ---\n", "$${$$", "$\\$", "[^a]:", strings.Repeat("> - ", 200) + "a"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, markdown string) {
		page := HTML(Parse(markdown), nil)
		if strings.Contains(page, "<script") || strings.Contains(page, "<img") || strings.Count(page, "<ul>") > maxDepth*strings.Count(markdown+"\n", "\n") {
			t.Errorf("%q gives %s", markdown, page)
		}
	})
}
