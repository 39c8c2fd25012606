package gobackend

import (
	"strconv"
	"strings"

	"github.com/dave/jennifer/jen"

	"catala/middle/ir"
)

// site is the address of a site, or nil.
func (g *generator) site(s *ir.Site) *jen.Statement {
	if s == nil {
		return jen.Nil()
	}
	return jen.Op("&").Add(g.siteName(s))
}

// siteName is the variable of a site. It is static data, so it costs nothing at start-up.
func (g *generator) siteName(s *ir.Site) *jen.Statement {
	return g.helper("site", s, func() string { return strconv.Itoa(s.ID) }, func(name string) {
		p := s.Place
		position := []jen.Code{
			keyed("File", jen.Lit(p.File)), keyed("Line", number(int64(p.Line))), keyed("Column", number(int64(p.Column))),
			keyed("EndLine", number(int64(p.EndLine))), keyed("EndColumn", number(int64(p.EndColumn))),
		}
		if len(p.Headings) > 0 {
			position = append(position, keyed("Headings", g.headings(p.Headings, s.ID)))
		}
		fields := []jen.Code{keyed("Position", g.rt("Position").Values(position...))}
		if s.Kind != "" || s.Message != "" {
			fields = append(fields, keyed("Kind", jen.Lit(s.Kind)), keyed("Message", jen.Lit(s.Message)))
		}
		if len(s.Related) > 0 {
			related := make([]jen.Code, len(s.Related))
			for i, other := range s.Related {
				related[i] = g.site(other)
			}
			fields = append(fields, keyed("Related", jen.Index().Op("*").Add(g.rt("Site")).Values(related...)))
		}
		g.sites.declare(nil, jen.Var().Id(name).Op("=").Add(g.rt("Site")).Values(fields...))
	})
}

// headings is the one variable for all the sites under the same headings, named after the first.
func (g *generator) headings(headings []string, site int) *jen.Statement {
	return g.helper("headings", strings.Join(headings, "\n"), func() string { return strconv.Itoa(site) }, func(name string) {
		texts := make([]jen.Code, len(headings))
		for i, heading := range headings {
			texts[i] = jen.Lit(heading)
		}
		g.sites.declare(nil, jen.Var().Id(name).Op("=").Index().String().Add(onLines(texts)))
	})
}
