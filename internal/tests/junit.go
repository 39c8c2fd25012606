package tests

import (
	"encoding/xml"
	"fmt"
	"strings"

	"catala/diag"
)

type junitCounts struct {
	Tests    int `xml:"tests,attr"`
	Failures int `xml:"failures,attr"`
	Skipped  int `xml:"skipped,attr"`
}

type junitSuites struct {
	XMLName xml.Name `xml:"testsuites"`
	junitCounts
	Suites []*junitSuite `xml:"testsuite"`
}

type junitSuite struct {
	Name string `xml:"name,attr"`
	junitCounts
	Cases []junitCase `xml:"testcase"`
}

type junitCase struct {
	Name    string     `xml:"name,attr"`
	Class   string     `xml:"classname,attr"`
	File    string     `xml:"file,attr"`
	Line    int        `xml:"line,attr"`
	Time    string     `xml:"time,attr"`
	Failure *junitNote `xml:"failure"`
	Skipped *junitNote `xml:"skipped"`
}

type junitNote struct {
	Message string `xml:"message,attr"`
	Text    string `xml:",chardata"`
}

func (c *junitCounts) add(verdict Verdict) {
	c.Tests++
	switch verdict {
	case Failed:
		c.Failures++
	case Skipped:
		c.Skipped++
	}
}

// JUnit is the report in the XML that CI services read, with a suite for each file.
func (r *Report) JUnit() ([]byte, error) {
	var all junitSuites
	var suite *junitSuite
	named := map[[2]string]int{}
	for _, result := range r.Results {
		if suite == nil || suite.Name != result.File {
			suite = &junitSuite{Name: result.File}
			all.Suites = append(all.Suites, suite)
		}
		c := junitCase{
			Name: result.Name, Class: result.File, File: result.File, Line: result.Line,
			Time: fmt.Sprintf("%.3f", result.Time.Seconds()),
		}
		// Those services merge the tests that share a name, as two blocks may.
		key := [2]string{result.File, result.Name}
		if named[key]++; named[key] > 1 {
			c.Name += fmt.Sprintf(" (%d)", named[key])
		}
		switch result.Verdict {
		case Failed:
			var text strings.Builder
			_ = diag.Render(&text, result.Errors, diag.Style{}) // a Builder has no errors
			c.Failure = &junitNote{result.Reason, result.Diff + text.String()}
		case Skipped:
			c.Skipped = &junitNote{Message: strings.Join(result.Skips, "; ")}
		}
		suite.Cases = append(suite.Cases, c)
		suite.add(result.Verdict)
		all.add(result.Verdict)
	}
	text, err := xml.MarshalIndent(all, "", "  ")
	return []byte(xml.Header + string(text) + "\n"), err
}
