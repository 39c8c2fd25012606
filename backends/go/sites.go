package gobackend

import (
	"fmt"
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
	return jen.Id("&" + g.siteName(s))
}

// siteName is the variable of a site. It is static data, so it costs nothing at start-up.
func (g *generator) siteName(s *ir.Site) string {
	return g.helperName("site", s, func() string { return strconv.Itoa(s.ID) }, func(name string) {
		// There are thousands of sites, so each is formatted whole instead of token by token.
		p := s.Place
		fields := fmt.Appendf(nil, "Position: rt.Position{File: %q, Line: %d, Column: %d, EndLine: %d, EndColumn: %d",
			p.File, p.Line, p.Column, p.EndLine, p.EndColumn)
		if len(p.Headings) > 0 {
			fields = append(append(fields, ", Headings: "...), g.headings(p.Headings, s.ID)...)
		}
		fields = append(fields, '}')
		if s.Kind != "" || s.Message != "" {
			fields = fmt.Appendf(fields, ", Kind: %q, Message: %q", s.Kind, s.Message)
		}
		if len(s.Related) > 0 {
			related := make([]string, len(s.Related))
			for i, other := range s.Related {
				related[i] = g.siteName(other)
			}
			fields = fmt.Appendf(fields, ", Related: []*rt.Site{&%s}", strings.Join(related, ", &"))
		}
		g.sites.declare(nil, jen.Var().Id(name).Op("=").Add(g.rt("Site")).Values(jen.Id(string(fields))))
	})
}

// headings is the one variable for all the sites under the same headings, named after the first.
func (g *generator) headings(headings []string, site int) string {
	return g.helperName("headings", strings.Join(headings, "\n"), func() string { return strconv.Itoa(site) }, func(name string) {
		texts := make([]jen.Code, len(headings))
		for i, heading := range headings {
			texts[i] = jen.Lit(heading)
		}
		g.sites.declare(nil, jen.Var().Id(name).Op("=").Index().String().Add(onLines(texts)))
	})
}
