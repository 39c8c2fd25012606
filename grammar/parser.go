// Code generated from Catala.g4 by ANTLR 4.13.2. DO NOT EDIT.

package grammar // Catala
import (
	"fmt"
	"strconv"
	"sync"

	"github.com/antlr4-go/antlr/v4"
)

// Suppress unused import errors
var _ = fmt.Printf
var _ = strconv.Itoa
var _ = sync.Once{}

type Catala struct {
	*antlr.BaseParser
}

var CatalaParserStaticData struct {
	once                   sync.Once
	serializedATN          []int32
	LiteralNames           []string
	SymbolicNames          []string
	RuleNames              []string
	PredictionContextCache *antlr.PredictionContextCache
	atn                    *antlr.ATN
	decisionToDFA          []*antlr.DFA
}

func catalaParserInit() {
	staticData := &CatalaParserStaticData
	staticData.SymbolicNames = []string{
		"", "ALL", "AMONG", "AND", "AND_THEN", "ANYTHING", "ASSERTION", "BUT_REPLACE",
		"COMBINE", "CONDITION", "CONSEQUENCE", "CONTAINS", "CONTENT", "CONTEXT",
		"DATA", "DATE", "DAY", "DECIMAL", "DECLARATION", "DECREASING", "DEFINITION",
		"DEPENDS_ON", "DOWN", "ELSE", "ENUMERATION", "EQUALS", "EXCEPTION",
		"EXISTS", "EXTERNAL", "FALSE", "FOR", "FULFILLED", "IF", "IMPOSSIBLE",
		"IN", "INCREASING", "INITIALLY", "INPUT", "INTEGER", "INTERNAL", "IS",
		"LABEL", "LET", "LIST_OF", "MAP_EACH", "MATCH", "MAXIMUM", "MINIMUM",
		"MONEY", "MONTH", "NOT", "NUMBER", "OF", "OPTIONAL_OF", "OR", "OR_IF_EMPTY",
		"OUTPUT", "ROUND", "RULE", "SCOPE", "SORT", "STATE", "STRUCTURE", "SUCH",
		"THAT", "THEN", "TO", "TRUE", "TYPE", "UNDER_CONDITION", "UP", "WE_HAVE",
		"WITH", "WITH_PATTERN", "XOR", "YEAR", "BOOLEAN", "CODE_LOCATION", "COLLECTION",
		"DURATION", "SUM", "WITH_FIELDS", "WITH_CASES", "CASE_DASHES", "DASHES",
		"QUALIFIER", "NAME", "UPPER_NAME", "INTEGER_LITERAL", "DECIMAL_LITERAL",
		"MONEY_LITERAL", "DATE_LITERAL", "STRING", "PLUS", "MINUS", "TIMES",
		"DIVIDE", "LT", "LE", "GT", "GE", "EQ", "NE", "CONCAT", "LPAREN", "RPAREN",
		"LBRACKET", "RBRACKET", "LBRACE", "RBRACE", "COLON", "COMMA", "DOT",
		"SEMICOLON", "PERCENT", "ATTRIBUTE_KEY", "INVALID",
	}
	staticData.RuleNames = []string{
		"block", "attribute", "item", "declaration", "fields", "field", "cases",
		"enumCase", "variables", "variable", "parameters", "parameter", "typeExpr",
		"simpleType", "path", "clauses", "clause", "definitionHead", "expression",
		"step", "suffix", "operand", "form", "fieldValues", "matchArm", "binder",
		"generator", "quantifier", "summands",
	}
	staticData.PredictionContextCache = antlr.NewPredictionContextCache()
	staticData.serializedATN = []int32{
		4, 1, 116, 578, 2, 0, 7, 0, 2, 1, 7, 1, 2, 2, 7, 2, 2, 3, 7, 3, 2, 4, 7,
		4, 2, 5, 7, 5, 2, 6, 7, 6, 2, 7, 7, 7, 2, 8, 7, 8, 2, 9, 7, 9, 2, 10, 7,
		10, 2, 11, 7, 11, 2, 12, 7, 12, 2, 13, 7, 13, 2, 14, 7, 14, 2, 15, 7, 15,
		2, 16, 7, 16, 2, 17, 7, 17, 2, 18, 7, 18, 2, 19, 7, 19, 2, 20, 7, 20, 2,
		21, 7, 21, 2, 22, 7, 22, 2, 23, 7, 23, 2, 24, 7, 24, 2, 25, 7, 25, 2, 26,
		7, 26, 2, 27, 7, 27, 2, 28, 7, 28, 1, 0, 5, 0, 60, 8, 0, 10, 0, 12, 0,
		63, 9, 0, 1, 0, 1, 0, 1, 1, 1, 1, 1, 1, 1, 1, 3, 1, 71, 8, 1, 3, 1, 73,
		8, 1, 1, 1, 1, 1, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 1, 2, 3, 2, 83, 8, 2, 1,
		2, 1, 2, 3, 2, 87, 8, 2, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3,
		1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3, 1, 3,
		3, 3, 109, 8, 3, 1, 3, 1, 3, 3, 3, 113, 8, 3, 3, 3, 115, 8, 3, 1, 4, 5,
		4, 118, 8, 4, 10, 4, 12, 4, 121, 9, 4, 1, 5, 1, 5, 1, 5, 1, 5, 1, 5, 1,
		5, 3, 5, 129, 8, 5, 1, 5, 3, 5, 132, 8, 5, 1, 6, 5, 6, 135, 8, 6, 10, 6,
		12, 6, 138, 9, 6, 1, 7, 1, 7, 1, 7, 1, 7, 3, 7, 144, 8, 7, 1, 8, 5, 8,
		147, 8, 8, 10, 8, 12, 8, 150, 9, 8, 1, 9, 3, 9, 153, 8, 9, 1, 9, 3, 9,
		156, 8, 9, 1, 9, 1, 9, 1, 9, 1, 9, 3, 9, 162, 8, 9, 1, 9, 3, 9, 165, 8,
		9, 1, 9, 1, 9, 5, 9, 169, 8, 9, 10, 9, 12, 9, 172, 9, 9, 1, 9, 1, 9, 3,
		9, 176, 8, 9, 1, 10, 1, 10, 1, 10, 1, 10, 5, 10, 182, 8, 10, 10, 10, 12,
		10, 185, 9, 10, 1, 10, 1, 10, 1, 10, 1, 10, 5, 10, 191, 8, 10, 10, 10,
		12, 10, 194, 9, 10, 1, 10, 1, 10, 1, 10, 3, 10, 199, 8, 10, 1, 11, 1, 11,
		1, 11, 1, 11, 1, 12, 1, 12, 1, 12, 1, 12, 1, 12, 5, 12, 210, 8, 12, 10,
		12, 12, 12, 213, 9, 12, 1, 12, 1, 12, 3, 12, 217, 8, 12, 1, 13, 1, 13,
		1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 1, 13, 3, 13, 229, 8,
		13, 3, 13, 231, 8, 13, 1, 14, 1, 14, 5, 14, 235, 8, 14, 10, 14, 12, 14,
		238, 9, 14, 1, 14, 1, 14, 1, 15, 5, 15, 243, 8, 15, 10, 15, 12, 15, 246,
		9, 15, 1, 16, 1, 16, 3, 16, 250, 8, 16, 1, 16, 1, 16, 3, 16, 254, 8, 16,
		3, 16, 256, 8, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1, 16, 1,
		16, 3, 16, 266, 8, 16, 1, 16, 1, 16, 3, 16, 270, 8, 16, 1, 16, 1, 16, 1,
		16, 1, 16, 1, 16, 3, 16, 277, 8, 16, 1, 16, 1, 16, 1, 16, 1, 16, 3, 16,
		283, 8, 16, 1, 17, 1, 17, 1, 17, 5, 17, 288, 8, 17, 10, 17, 12, 17, 291,
		9, 17, 1, 17, 1, 17, 1, 17, 1, 17, 5, 17, 297, 8, 17, 10, 17, 12, 17, 300,
		9, 17, 3, 17, 302, 8, 17, 1, 17, 1, 17, 3, 17, 306, 8, 17, 1, 17, 1, 17,
		1, 17, 1, 17, 3, 17, 312, 8, 17, 1, 18, 1, 18, 5, 18, 316, 8, 18, 10, 18,
		12, 18, 319, 9, 18, 1, 19, 1, 19, 1, 19, 1, 19, 1, 19, 5, 19, 326, 8, 19,
		10, 19, 12, 19, 329, 9, 19, 1, 19, 1, 19, 3, 19, 333, 8, 19, 1, 19, 3,
		19, 336, 8, 19, 1, 20, 1, 20, 1, 20, 1, 20, 3, 20, 342, 8, 20, 1, 20, 1,
		20, 1, 20, 1, 20, 3, 20, 348, 8, 20, 1, 20, 1, 20, 1, 20, 1, 20, 1, 20,
		1, 20, 1, 20, 1, 20, 1, 20, 3, 20, 359, 8, 20, 1, 20, 3, 20, 362, 8, 20,
		1, 21, 1, 21, 3, 21, 366, 8, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1, 21, 1,
		21, 1, 21, 5, 21, 375, 8, 21, 10, 21, 12, 21, 378, 9, 21, 1, 21, 1, 21,
		1, 21, 3, 21, 383, 8, 21, 1, 21, 1, 21, 1, 21, 1, 21, 3, 21, 389, 8, 21,
		3, 21, 391, 8, 21, 1, 21, 3, 21, 394, 8, 21, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 3, 22, 404, 8, 22, 5, 22, 406, 8, 22, 10, 22,
		12, 22, 409, 9, 22, 3, 22, 411, 8, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 3, 22, 424, 8, 22, 1, 22, 1,
		22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1,
		22, 3, 22, 449, 8, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1,
		22, 1, 22, 3, 22, 470, 8, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1,
		22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22,
		1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 3, 22, 504, 8, 22, 1, 22, 1, 22, 1,
		22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 1, 22, 3, 22,
		518, 8, 22, 3, 22, 520, 8, 22, 1, 23, 1, 23, 1, 23, 1, 23, 1, 23, 5, 23,
		527, 8, 23, 10, 23, 12, 23, 530, 9, 23, 1, 23, 1, 23, 1, 24, 1, 24, 1,
		24, 1, 24, 1, 24, 3, 24, 539, 8, 24, 3, 24, 541, 8, 24, 1, 24, 1, 24, 1,
		24, 1, 25, 1, 25, 1, 25, 1, 25, 1, 25, 5, 25, 551, 8, 25, 10, 25, 12, 25,
		554, 9, 25, 1, 25, 3, 25, 557, 8, 25, 1, 26, 1, 26, 1, 26, 1, 26, 1, 27,
		1, 27, 1, 27, 1, 27, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 1, 28, 5, 28, 573,
		8, 28, 10, 28, 12, 28, 576, 9, 28, 1, 28, 0, 0, 29, 0, 2, 4, 6, 8, 10,
		12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 42, 44, 46,
		48, 50, 52, 54, 56, 0, 14, 3, 0, 13, 13, 37, 37, 39, 39, 6, 0, 15, 15,
		17, 17, 38, 38, 48, 48, 76, 77, 79, 79, 2, 0, 43, 43, 78, 78, 2, 0, 22,
		22, 70, 70, 7, 0, 3, 3, 11, 11, 52, 52, 54, 54, 74, 74, 93, 103, 111, 111,
		2, 0, 19, 19, 35, 35, 1, 0, 88, 89, 4, 0, 16, 16, 49, 49, 75, 75, 114,
		114, 2, 0, 50, 50, 94, 94, 5, 0, 17, 17, 38, 38, 48, 48, 51, 51, 57, 57,
		1, 0, 46, 47, 4, 0, 17, 17, 38, 38, 48, 48, 79, 79, 2, 0, 12, 12, 52, 52,
		2, 0, 2, 2, 34, 34, 655, 0, 61, 1, 0, 0, 0, 2, 66, 1, 0, 0, 0, 4, 86, 1,
		0, 0, 0, 6, 114, 1, 0, 0, 0, 8, 119, 1, 0, 0, 0, 10, 128, 1, 0, 0, 0, 12,
		136, 1, 0, 0, 0, 14, 139, 1, 0, 0, 0, 16, 148, 1, 0, 0, 0, 18, 152, 1,
		0, 0, 0, 20, 177, 1, 0, 0, 0, 22, 200, 1, 0, 0, 0, 24, 216, 1, 0, 0, 0,
		26, 230, 1, 0, 0, 0, 28, 236, 1, 0, 0, 0, 30, 244, 1, 0, 0, 0, 32, 282,
		1, 0, 0, 0, 34, 284, 1, 0, 0, 0, 36, 313, 1, 0, 0, 0, 38, 335, 1, 0, 0,
		0, 40, 361, 1, 0, 0, 0, 42, 393, 1, 0, 0, 0, 44, 519, 1, 0, 0, 0, 46, 521,
		1, 0, 0, 0, 48, 533, 1, 0, 0, 0, 50, 556, 1, 0, 0, 0, 52, 558, 1, 0, 0,
		0, 54, 562, 1, 0, 0, 0, 56, 566, 1, 0, 0, 0, 58, 60, 3, 4, 2, 0, 59, 58,
		1, 0, 0, 0, 60, 63, 1, 0, 0, 0, 61, 59, 1, 0, 0, 0, 61, 62, 1, 0, 0, 0,
		62, 64, 1, 0, 0, 0, 63, 61, 1, 0, 0, 0, 64, 65, 5, 0, 0, 1, 65, 1, 1, 0,
		0, 0, 66, 72, 5, 115, 0, 0, 67, 70, 5, 101, 0, 0, 68, 71, 5, 92, 0, 0,
		69, 71, 3, 36, 18, 0, 70, 68, 1, 0, 0, 0, 70, 69, 1, 0, 0, 0, 71, 73, 1,
		0, 0, 0, 72, 67, 1, 0, 0, 0, 72, 73, 1, 0, 0, 0, 73, 74, 1, 0, 0, 0, 74,
		75, 5, 107, 0, 0, 75, 3, 1, 0, 0, 0, 76, 77, 5, 18, 0, 0, 77, 87, 3, 6,
		3, 0, 78, 79, 5, 59, 0, 0, 79, 82, 5, 87, 0, 0, 80, 81, 5, 69, 0, 0, 81,
		83, 3, 36, 18, 0, 82, 80, 1, 0, 0, 0, 82, 83, 1, 0, 0, 0, 83, 84, 1, 0,
		0, 0, 84, 85, 5, 110, 0, 0, 85, 87, 3, 30, 15, 0, 86, 76, 1, 0, 0, 0, 86,
		78, 1, 0, 0, 0, 87, 5, 1, 0, 0, 0, 88, 89, 5, 62, 0, 0, 89, 90, 5, 87,
		0, 0, 90, 91, 5, 110, 0, 0, 91, 115, 3, 8, 4, 0, 92, 93, 5, 24, 0, 0, 93,
		94, 5, 87, 0, 0, 94, 95, 5, 110, 0, 0, 95, 115, 3, 12, 6, 0, 96, 97, 5,
		59, 0, 0, 97, 98, 5, 87, 0, 0, 98, 99, 5, 110, 0, 0, 99, 115, 3, 16, 8,
		0, 100, 101, 5, 68, 0, 0, 101, 102, 5, 87, 0, 0, 102, 103, 5, 110, 0, 0,
		103, 115, 5, 28, 0, 0, 104, 105, 5, 86, 0, 0, 105, 106, 5, 12, 0, 0, 106,
		108, 3, 24, 12, 0, 107, 109, 3, 20, 10, 0, 108, 107, 1, 0, 0, 0, 108, 109,
		1, 0, 0, 0, 109, 112, 1, 0, 0, 0, 110, 111, 5, 25, 0, 0, 111, 113, 3, 36,
		18, 0, 112, 110, 1, 0, 0, 0, 112, 113, 1, 0, 0, 0, 113, 115, 1, 0, 0, 0,
		114, 88, 1, 0, 0, 0, 114, 92, 1, 0, 0, 0, 114, 96, 1, 0, 0, 0, 114, 100,
		1, 0, 0, 0, 114, 104, 1, 0, 0, 0, 115, 7, 1, 0, 0, 0, 116, 118, 3, 10,
		5, 0, 117, 116, 1, 0, 0, 0, 118, 121, 1, 0, 0, 0, 119, 117, 1, 0, 0, 0,
		119, 120, 1, 0, 0, 0, 120, 9, 1, 0, 0, 0, 121, 119, 1, 0, 0, 0, 122, 123,
		5, 14, 0, 0, 123, 124, 5, 86, 0, 0, 124, 125, 5, 12, 0, 0, 125, 129, 3,
		24, 12, 0, 126, 127, 5, 9, 0, 0, 127, 129, 5, 86, 0, 0, 128, 122, 1, 0,
		0, 0, 128, 126, 1, 0, 0, 0, 129, 131, 1, 0, 0, 0, 130, 132, 3, 20, 10,
		0, 131, 130, 1, 0, 0, 0, 131, 132, 1, 0, 0, 0, 132, 11, 1, 0, 0, 0, 133,
		135, 3, 14, 7, 0, 134, 133, 1, 0, 0, 0, 135, 138, 1, 0, 0, 0, 136, 134,
		1, 0, 0, 0, 136, 137, 1, 0, 0, 0, 137, 13, 1, 0, 0, 0, 138, 136, 1, 0,
		0, 0, 139, 140, 5, 83, 0, 0, 140, 143, 5, 87, 0, 0, 141, 142, 5, 12, 0,
		0, 142, 144, 3, 24, 12, 0, 143, 141, 1, 0, 0, 0, 143, 144, 1, 0, 0, 0,
		144, 15, 1, 0, 0, 0, 145, 147, 3, 18, 9, 0, 146, 145, 1, 0, 0, 0, 147,
		150, 1, 0, 0, 0, 148, 146, 1, 0, 0, 0, 148, 149, 1, 0, 0, 0, 149, 17, 1,
		0, 0, 0, 150, 148, 1, 0, 0, 0, 151, 153, 7, 0, 0, 0, 152, 151, 1, 0, 0,
		0, 152, 153, 1, 0, 0, 0, 153, 155, 1, 0, 0, 0, 154, 156, 5, 56, 0, 0, 155,
		154, 1, 0, 0, 0, 155, 156, 1, 0, 0, 0, 156, 157, 1, 0, 0, 0, 157, 175,
		5, 86, 0, 0, 158, 159, 5, 12, 0, 0, 159, 162, 3, 24, 12, 0, 160, 162, 5,
		9, 0, 0, 161, 158, 1, 0, 0, 0, 161, 160, 1, 0, 0, 0, 162, 164, 1, 0, 0,
		0, 163, 165, 3, 20, 10, 0, 164, 163, 1, 0, 0, 0, 164, 165, 1, 0, 0, 0,
		165, 170, 1, 0, 0, 0, 166, 167, 5, 61, 0, 0, 167, 169, 5, 86, 0, 0, 168,
		166, 1, 0, 0, 0, 169, 172, 1, 0, 0, 0, 170, 168, 1, 0, 0, 0, 170, 171,
		1, 0, 0, 0, 171, 176, 1, 0, 0, 0, 172, 170, 1, 0, 0, 0, 173, 174, 5, 59,
		0, 0, 174, 176, 3, 28, 14, 0, 175, 161, 1, 0, 0, 0, 175, 173, 1, 0, 0,
		0, 176, 19, 1, 0, 0, 0, 177, 198, 5, 21, 0, 0, 178, 183, 3, 22, 11, 0,
		179, 180, 5, 111, 0, 0, 180, 182, 3, 22, 11, 0, 181, 179, 1, 0, 0, 0, 182,
		185, 1, 0, 0, 0, 183, 181, 1, 0, 0, 0, 183, 184, 1, 0, 0, 0, 184, 199,
		1, 0, 0, 0, 185, 183, 1, 0, 0, 0, 186, 187, 5, 104, 0, 0, 187, 192, 3,
		22, 11, 0, 188, 189, 5, 111, 0, 0, 189, 191, 3, 22, 11, 0, 190, 188, 1,
		0, 0, 0, 191, 194, 1, 0, 0, 0, 192, 190, 1, 0, 0, 0, 192, 193, 1, 0, 0,
		0, 193, 195, 1, 0, 0, 0, 194, 192, 1, 0, 0, 0, 195, 196, 5, 105, 0, 0,
		196, 199, 1, 0, 0, 0, 197, 199, 3, 26, 13, 0, 198, 178, 1, 0, 0, 0, 198,
		186, 1, 0, 0, 0, 198, 197, 1, 0, 0, 0, 199, 21, 1, 0, 0, 0, 200, 201, 5,
		86, 0, 0, 201, 202, 5, 12, 0, 0, 202, 203, 3, 24, 12, 0, 203, 23, 1, 0,
		0, 0, 204, 217, 3, 26, 13, 0, 205, 206, 5, 104, 0, 0, 206, 211, 3, 24,
		12, 0, 207, 208, 5, 111, 0, 0, 208, 210, 3, 24, 12, 0, 209, 207, 1, 0,
		0, 0, 210, 213, 1, 0, 0, 0, 211, 209, 1, 0, 0, 0, 211, 212, 1, 0, 0, 0,
		212, 214, 1, 0, 0, 0, 213, 211, 1, 0, 0, 0, 214, 215, 5, 105, 0, 0, 215,
		217, 1, 0, 0, 0, 216, 204, 1, 0, 0, 0, 216, 205, 1, 0, 0, 0, 217, 25, 1,
		0, 0, 0, 218, 231, 7, 1, 0, 0, 219, 231, 3, 28, 14, 0, 220, 221, 7, 2,
		0, 0, 221, 231, 3, 24, 12, 0, 222, 223, 5, 53, 0, 0, 223, 231, 3, 24, 12,
		0, 224, 228, 5, 5, 0, 0, 225, 226, 5, 52, 0, 0, 226, 227, 5, 68, 0, 0,
		227, 229, 5, 86, 0, 0, 228, 225, 1, 0, 0, 0, 228, 229, 1, 0, 0, 0, 229,
		231, 1, 0, 0, 0, 230, 218, 1, 0, 0, 0, 230, 219, 1, 0, 0, 0, 230, 220,
		1, 0, 0, 0, 230, 222, 1, 0, 0, 0, 230, 224, 1, 0, 0, 0, 231, 27, 1, 0,
		0, 0, 232, 233, 5, 85, 0, 0, 233, 235, 5, 112, 0, 0, 234, 232, 1, 0, 0,
		0, 235, 238, 1, 0, 0, 0, 236, 234, 1, 0, 0, 0, 236, 237, 1, 0, 0, 0, 237,
		239, 1, 0, 0, 0, 238, 236, 1, 0, 0, 0, 239, 240, 5, 87, 0, 0, 240, 29,
		1, 0, 0, 0, 241, 243, 3, 32, 16, 0, 242, 241, 1, 0, 0, 0, 243, 246, 1,
		0, 0, 0, 244, 242, 1, 0, 0, 0, 244, 245, 1, 0, 0, 0, 245, 31, 1, 0, 0,
		0, 246, 244, 1, 0, 0, 0, 247, 248, 5, 41, 0, 0, 248, 250, 5, 86, 0, 0,
		249, 247, 1, 0, 0, 0, 249, 250, 1, 0, 0, 0, 250, 255, 1, 0, 0, 0, 251,
		253, 5, 26, 0, 0, 252, 254, 5, 86, 0, 0, 253, 252, 1, 0, 0, 0, 253, 254,
		1, 0, 0, 0, 254, 256, 1, 0, 0, 0, 255, 251, 1, 0, 0, 0, 255, 256, 1, 0,
		0, 0, 256, 269, 1, 0, 0, 0, 257, 258, 5, 20, 0, 0, 258, 259, 3, 34, 17,
		0, 259, 260, 5, 25, 0, 0, 260, 261, 3, 36, 18, 0, 261, 270, 1, 0, 0, 0,
		262, 263, 5, 58, 0, 0, 263, 265, 3, 34, 17, 0, 264, 266, 5, 50, 0, 0, 265,
		264, 1, 0, 0, 0, 265, 266, 1, 0, 0, 0, 266, 267, 1, 0, 0, 0, 267, 268,
		5, 31, 0, 0, 268, 270, 1, 0, 0, 0, 269, 257, 1, 0, 0, 0, 269, 262, 1, 0,
		0, 0, 270, 283, 1, 0, 0, 0, 271, 276, 5, 6, 0, 0, 272, 273, 5, 69, 0, 0,
		273, 274, 3, 36, 18, 0, 274, 275, 5, 10, 0, 0, 275, 277, 1, 0, 0, 0, 276,
		272, 1, 0, 0, 0, 276, 277, 1, 0, 0, 0, 277, 278, 1, 0, 0, 0, 278, 283,
		3, 36, 18, 0, 279, 280, 5, 15, 0, 0, 280, 281, 5, 57, 0, 0, 281, 283, 7,
		3, 0, 0, 282, 249, 1, 0, 0, 0, 282, 271, 1, 0, 0, 0, 282, 279, 1, 0, 0,
		0, 283, 33, 1, 0, 0, 0, 284, 289, 5, 86, 0, 0, 285, 286, 5, 112, 0, 0,
		286, 288, 5, 86, 0, 0, 287, 285, 1, 0, 0, 0, 288, 291, 1, 0, 0, 0, 289,
		287, 1, 0, 0, 0, 289, 290, 1, 0, 0, 0, 290, 301, 1, 0, 0, 0, 291, 289,
		1, 0, 0, 0, 292, 293, 5, 52, 0, 0, 293, 298, 5, 86, 0, 0, 294, 295, 5,
		111, 0, 0, 295, 297, 5, 86, 0, 0, 296, 294, 1, 0, 0, 0, 297, 300, 1, 0,
		0, 0, 298, 296, 1, 0, 0, 0, 298, 299, 1, 0, 0, 0, 299, 302, 1, 0, 0, 0,
		300, 298, 1, 0, 0, 0, 301, 292, 1, 0, 0, 0, 301, 302, 1, 0, 0, 0, 302,
		305, 1, 0, 0, 0, 303, 304, 5, 61, 0, 0, 304, 306, 5, 86, 0, 0, 305, 303,
		1, 0, 0, 0, 305, 306, 1, 0, 0, 0, 306, 311, 1, 0, 0, 0, 307, 308, 5, 69,
		0, 0, 308, 309, 3, 36, 18, 0, 309, 310, 5, 10, 0, 0, 310, 312, 1, 0, 0,
		0, 311, 307, 1, 0, 0, 0, 311, 312, 1, 0, 0, 0, 312, 35, 1, 0, 0, 0, 313,
		317, 3, 42, 21, 0, 314, 316, 3, 38, 19, 0, 315, 314, 1, 0, 0, 0, 316, 319,
		1, 0, 0, 0, 317, 315, 1, 0, 0, 0, 317, 318, 1, 0, 0, 0, 318, 37, 1, 0,
		0, 0, 319, 317, 1, 0, 0, 0, 320, 321, 7, 4, 0, 0, 321, 336, 3, 42, 21,
		0, 322, 332, 5, 112, 0, 0, 323, 324, 5, 85, 0, 0, 324, 326, 5, 112, 0,
		0, 325, 323, 1, 0, 0, 0, 326, 329, 1, 0, 0, 0, 327, 325, 1, 0, 0, 0, 327,
		328, 1, 0, 0, 0, 328, 330, 1, 0, 0, 0, 329, 327, 1, 0, 0, 0, 330, 333,
		5, 86, 0, 0, 331, 333, 5, 88, 0, 0, 332, 327, 1, 0, 0, 0, 332, 331, 1,
		0, 0, 0, 333, 336, 1, 0, 0, 0, 334, 336, 3, 40, 20, 0, 335, 320, 1, 0,
		0, 0, 335, 322, 1, 0, 0, 0, 335, 334, 1, 0, 0, 0, 336, 39, 1, 0, 0, 0,
		337, 338, 5, 73, 0, 0, 338, 341, 3, 28, 14, 0, 339, 340, 5, 12, 0, 0, 340,
		342, 3, 50, 25, 0, 341, 339, 1, 0, 0, 0, 341, 342, 1, 0, 0, 0, 342, 362,
		1, 0, 0, 0, 343, 347, 5, 40, 0, 0, 344, 348, 3, 28, 14, 0, 345, 348, 5,
		46, 0, 0, 346, 348, 5, 47, 0, 0, 347, 344, 1, 0, 0, 0, 347, 345, 1, 0,
		0, 0, 347, 346, 1, 0, 0, 0, 348, 362, 1, 0, 0, 0, 349, 350, 5, 7, 0, 0,
		350, 362, 3, 46, 23, 0, 351, 362, 3, 48, 24, 0, 352, 353, 5, 55, 0, 0,
		353, 354, 5, 65, 0, 0, 354, 362, 3, 42, 21, 0, 355, 358, 5, 4, 0, 0, 356,
		357, 7, 5, 0, 0, 357, 359, 5, 52, 0, 0, 358, 356, 1, 0, 0, 0, 358, 359,
		1, 0, 0, 0, 359, 360, 1, 0, 0, 0, 360, 362, 3, 42, 21, 0, 361, 337, 1,
		0, 0, 0, 361, 343, 1, 0, 0, 0, 361, 349, 1, 0, 0, 0, 361, 351, 1, 0, 0,
		0, 361, 352, 1, 0, 0, 0, 361, 355, 1, 0, 0, 0, 362, 41, 1, 0, 0, 0, 363,
		365, 7, 6, 0, 0, 364, 366, 7, 7, 0, 0, 365, 364, 1, 0, 0, 0, 365, 366,
		1, 0, 0, 0, 366, 394, 1, 0, 0, 0, 367, 394, 5, 90, 0, 0, 368, 394, 5, 91,
		0, 0, 369, 394, 5, 67, 0, 0, 370, 394, 5, 29, 0, 0, 371, 394, 5, 33, 0,
		0, 372, 373, 5, 85, 0, 0, 373, 375, 5, 112, 0, 0, 374, 372, 1, 0, 0, 0,
		375, 378, 1, 0, 0, 0, 376, 374, 1, 0, 0, 0, 376, 377, 1, 0, 0, 0, 377,
		390, 1, 0, 0, 0, 378, 376, 1, 0, 0, 0, 379, 382, 5, 86, 0, 0, 380, 381,
		5, 61, 0, 0, 381, 383, 5, 86, 0, 0, 382, 380, 1, 0, 0, 0, 382, 383, 1,
		0, 0, 0, 383, 391, 1, 0, 0, 0, 384, 388, 5, 87, 0, 0, 385, 389, 3, 46,
		23, 0, 386, 387, 5, 12, 0, 0, 387, 389, 3, 42, 21, 0, 388, 385, 1, 0, 0,
		0, 388, 386, 1, 0, 0, 0, 388, 389, 1, 0, 0, 0, 389, 391, 1, 0, 0, 0, 390,
		379, 1, 0, 0, 0, 390, 384, 1, 0, 0, 0, 391, 394, 1, 0, 0, 0, 392, 394,
		3, 44, 22, 0, 393, 363, 1, 0, 0, 0, 393, 367, 1, 0, 0, 0, 393, 368, 1,
		0, 0, 0, 393, 369, 1, 0, 0, 0, 393, 370, 1, 0, 0, 0, 393, 371, 1, 0, 0,
		0, 393, 376, 1, 0, 0, 0, 393, 392, 1, 0, 0, 0, 394, 43, 1, 0, 0, 0, 395,
		396, 5, 104, 0, 0, 396, 397, 3, 36, 18, 0, 397, 398, 5, 105, 0, 0, 398,
		520, 1, 0, 0, 0, 399, 410, 5, 106, 0, 0, 400, 407, 3, 36, 18, 0, 401, 403,
		5, 113, 0, 0, 402, 404, 3, 36, 18, 0, 403, 402, 1, 0, 0, 0, 403, 404, 1,
		0, 0, 0, 404, 406, 1, 0, 0, 0, 405, 401, 1, 0, 0, 0, 406, 409, 1, 0, 0,
		0, 407, 405, 1, 0, 0, 0, 407, 408, 1, 0, 0, 0, 408, 411, 1, 0, 0, 0, 409,
		407, 1, 0, 0, 0, 410, 400, 1, 0, 0, 0, 410, 411, 1, 0, 0, 0, 411, 412,
		1, 0, 0, 0, 412, 520, 5, 107, 0, 0, 413, 414, 7, 8, 0, 0, 414, 520, 3,
		42, 21, 0, 415, 416, 7, 9, 0, 0, 416, 417, 5, 52, 0, 0, 417, 520, 3, 42,
		21, 0, 418, 419, 5, 56, 0, 0, 419, 420, 5, 52, 0, 0, 420, 423, 3, 28, 14,
		0, 421, 422, 5, 81, 0, 0, 422, 424, 3, 46, 23, 0, 423, 421, 1, 0, 0, 0,
		423, 424, 1, 0, 0, 0, 424, 520, 1, 0, 0, 0, 425, 426, 5, 32, 0, 0, 426,
		427, 3, 36, 18, 0, 427, 428, 5, 65, 0, 0, 428, 429, 3, 36, 18, 0, 429,
		430, 5, 23, 0, 0, 430, 431, 3, 42, 21, 0, 431, 520, 1, 0, 0, 0, 432, 433,
		5, 42, 0, 0, 433, 434, 3, 50, 25, 0, 434, 435, 5, 25, 0, 0, 435, 436, 3,
		36, 18, 0, 436, 437, 5, 34, 0, 0, 437, 438, 3, 42, 21, 0, 438, 520, 1,
		0, 0, 0, 439, 440, 5, 6, 0, 0, 440, 441, 3, 36, 18, 0, 441, 442, 5, 34,
		0, 0, 442, 443, 3, 42, 21, 0, 443, 520, 1, 0, 0, 0, 444, 445, 5, 45, 0,
		0, 445, 448, 3, 36, 18, 0, 446, 449, 5, 82, 0, 0, 447, 449, 5, 72, 0, 0,
		448, 446, 1, 0, 0, 0, 448, 447, 1, 0, 0, 0, 449, 450, 1, 0, 0, 0, 450,
		451, 3, 48, 24, 0, 451, 520, 1, 0, 0, 0, 452, 453, 5, 27, 0, 0, 453, 454,
		3, 54, 27, 0, 454, 455, 5, 63, 0, 0, 455, 456, 5, 64, 0, 0, 456, 457, 3,
		42, 21, 0, 457, 520, 1, 0, 0, 0, 458, 459, 5, 30, 0, 0, 459, 460, 5, 1,
		0, 0, 460, 461, 3, 54, 27, 0, 461, 462, 5, 71, 0, 0, 462, 463, 3, 42, 21,
		0, 463, 520, 1, 0, 0, 0, 464, 465, 5, 44, 0, 0, 465, 469, 3, 52, 26, 0,
		466, 467, 5, 63, 0, 0, 467, 468, 5, 64, 0, 0, 468, 470, 3, 36, 18, 0, 469,
		466, 1, 0, 0, 0, 469, 470, 1, 0, 0, 0, 470, 471, 1, 0, 0, 0, 471, 472,
		5, 66, 0, 0, 472, 473, 3, 42, 21, 0, 473, 520, 1, 0, 0, 0, 474, 475, 5,
		43, 0, 0, 475, 476, 3, 52, 26, 0, 476, 477, 5, 63, 0, 0, 477, 478, 5, 64,
		0, 0, 478, 479, 3, 42, 21, 0, 479, 520, 1, 0, 0, 0, 480, 481, 5, 12, 0,
		0, 481, 482, 5, 52, 0, 0, 482, 483, 3, 52, 26, 0, 483, 484, 5, 63, 0, 0,
		484, 485, 5, 64, 0, 0, 485, 486, 3, 42, 21, 0, 486, 520, 1, 0, 0, 0, 487,
		488, 5, 8, 0, 0, 488, 489, 5, 1, 0, 0, 489, 490, 3, 52, 26, 0, 490, 491,
		5, 34, 0, 0, 491, 492, 3, 50, 25, 0, 492, 493, 5, 36, 0, 0, 493, 494, 3,
		36, 18, 0, 494, 495, 5, 72, 0, 0, 495, 496, 3, 42, 21, 0, 496, 520, 1,
		0, 0, 0, 497, 498, 7, 10, 0, 0, 498, 499, 5, 52, 0, 0, 499, 520, 3, 42,
		21, 0, 500, 501, 5, 80, 0, 0, 501, 503, 7, 11, 0, 0, 502, 504, 3, 56, 28,
		0, 503, 502, 1, 0, 0, 0, 503, 504, 1, 0, 0, 0, 504, 505, 1, 0, 0, 0, 505,
		506, 5, 52, 0, 0, 506, 520, 3, 42, 21, 0, 507, 517, 5, 60, 0, 0, 508, 509,
		3, 36, 18, 0, 509, 510, 7, 5, 0, 0, 510, 518, 1, 0, 0, 0, 511, 512, 5,
		1, 0, 0, 512, 513, 3, 52, 26, 0, 513, 514, 7, 5, 0, 0, 514, 515, 5, 52,
		0, 0, 515, 516, 3, 42, 21, 0, 516, 518, 1, 0, 0, 0, 517, 508, 1, 0, 0,
		0, 517, 511, 1, 0, 0, 0, 518, 520, 1, 0, 0, 0, 519, 395, 1, 0, 0, 0, 519,
		399, 1, 0, 0, 0, 519, 413, 1, 0, 0, 0, 519, 415, 1, 0, 0, 0, 519, 418,
		1, 0, 0, 0, 519, 425, 1, 0, 0, 0, 519, 432, 1, 0, 0, 0, 519, 439, 1, 0,
		0, 0, 519, 444, 1, 0, 0, 0, 519, 452, 1, 0, 0, 0, 519, 458, 1, 0, 0, 0,
		519, 464, 1, 0, 0, 0, 519, 474, 1, 0, 0, 0, 519, 480, 1, 0, 0, 0, 519,
		487, 1, 0, 0, 0, 519, 497, 1, 0, 0, 0, 519, 500, 1, 0, 0, 0, 519, 507,
		1, 0, 0, 0, 520, 45, 1, 0, 0, 0, 521, 528, 5, 108, 0, 0, 522, 523, 5, 84,
		0, 0, 523, 524, 5, 86, 0, 0, 524, 525, 5, 110, 0, 0, 525, 527, 3, 36, 18,
		0, 526, 522, 1, 0, 0, 0, 527, 530, 1, 0, 0, 0, 528, 526, 1, 0, 0, 0, 528,
		529, 1, 0, 0, 0, 529, 531, 1, 0, 0, 0, 530, 528, 1, 0, 0, 0, 531, 532,
		5, 109, 0, 0, 532, 47, 1, 0, 0, 0, 533, 540, 5, 83, 0, 0, 534, 541, 5,
		5, 0, 0, 535, 538, 3, 28, 14, 0, 536, 537, 7, 12, 0, 0, 537, 539, 3, 50,
		25, 0, 538, 536, 1, 0, 0, 0, 538, 539, 1, 0, 0, 0, 539, 541, 1, 0, 0, 0,
		540, 534, 1, 0, 0, 0, 540, 535, 1, 0, 0, 0, 541, 542, 1, 0, 0, 0, 542,
		543, 5, 110, 0, 0, 543, 544, 3, 42, 21, 0, 544, 49, 1, 0, 0, 0, 545, 557,
		5, 86, 0, 0, 546, 547, 5, 104, 0, 0, 547, 552, 5, 86, 0, 0, 548, 549, 5,
		111, 0, 0, 549, 551, 5, 86, 0, 0, 550, 548, 1, 0, 0, 0, 551, 554, 1, 0,
		0, 0, 552, 550, 1, 0, 0, 0, 552, 553, 1, 0, 0, 0, 553, 555, 1, 0, 0, 0,
		554, 552, 1, 0, 0, 0, 555, 557, 5, 105, 0, 0, 556, 545, 1, 0, 0, 0, 556,
		546, 1, 0, 0, 0, 557, 51, 1, 0, 0, 0, 558, 559, 3, 50, 25, 0, 559, 560,
		5, 2, 0, 0, 560, 561, 3, 36, 18, 0, 561, 53, 1, 0, 0, 0, 562, 563, 3, 50,
		25, 0, 563, 564, 7, 13, 0, 0, 564, 565, 3, 36, 18, 0, 565, 55, 1, 0, 0,
		0, 566, 567, 5, 30, 0, 0, 567, 568, 3, 50, 25, 0, 568, 569, 5, 34, 0, 0,
		569, 574, 3, 42, 21, 0, 570, 571, 5, 112, 0, 0, 571, 573, 5, 86, 0, 0,
		572, 570, 1, 0, 0, 0, 573, 576, 1, 0, 0, 0, 574, 572, 1, 0, 0, 0, 574,
		575, 1, 0, 0, 0, 575, 57, 1, 0, 0, 0, 576, 574, 1, 0, 0, 0, 70, 61, 70,
		72, 82, 86, 108, 112, 114, 119, 128, 131, 136, 143, 148, 152, 155, 161,
		164, 170, 175, 183, 192, 198, 211, 216, 228, 230, 236, 244, 249, 253, 255,
		265, 269, 276, 282, 289, 298, 301, 305, 311, 317, 327, 332, 335, 341, 347,
		358, 361, 365, 376, 382, 388, 390, 393, 403, 407, 410, 423, 448, 469, 503,
		517, 519, 528, 538, 540, 552, 556, 574,
	}
	deserializer := antlr.NewATNDeserializer(nil)
	staticData.atn = deserializer.Deserialize(staticData.serializedATN)
	atn := staticData.atn
	staticData.decisionToDFA = make([]*antlr.DFA, len(atn.DecisionToState))
	decisionToDFA := staticData.decisionToDFA
	for index, state := range atn.DecisionToState {
		decisionToDFA[index] = antlr.NewDFA(state, index)
	}
}

// CatalaInit initializes any static state used to implement Catala. By default the
// static state used to implement the parser is lazily initialized during the first call to
// NewCatala(). You can call this function if you wish to initialize the static state ahead
// of time.
func CatalaInit() {
	staticData := &CatalaParserStaticData
	staticData.once.Do(catalaParserInit)
}

// NewCatala produces a new parser instance for the optional input antlr.TokenStream.
func NewCatala(input antlr.TokenStream) *Catala {
	CatalaInit()
	this := new(Catala)
	this.BaseParser = antlr.NewBaseParser(input)
	staticData := &CatalaParserStaticData
	this.Interpreter = antlr.NewParserATNSimulator(this, staticData.atn, staticData.decisionToDFA, staticData.PredictionContextCache)
	this.RuleNames = staticData.RuleNames
	this.LiteralNames = staticData.LiteralNames
	this.SymbolicNames = staticData.SymbolicNames
	this.GrammarFileName = "Catala.g4"

	return this
}

// Catala tokens.
const (
	CatalaEOF             = antlr.TokenEOF
	CatalaALL             = 1
	CatalaAMONG           = 2
	CatalaAND             = 3
	CatalaAND_THEN        = 4
	CatalaANYTHING        = 5
	CatalaASSERTION       = 6
	CatalaBUT_REPLACE     = 7
	CatalaCOMBINE         = 8
	CatalaCONDITION       = 9
	CatalaCONSEQUENCE     = 10
	CatalaCONTAINS        = 11
	CatalaCONTENT         = 12
	CatalaCONTEXT         = 13
	CatalaDATA            = 14
	CatalaDATE            = 15
	CatalaDAY             = 16
	CatalaDECIMAL         = 17
	CatalaDECLARATION     = 18
	CatalaDECREASING      = 19
	CatalaDEFINITION      = 20
	CatalaDEPENDS_ON      = 21
	CatalaDOWN            = 22
	CatalaELSE            = 23
	CatalaENUMERATION     = 24
	CatalaEQUALS          = 25
	CatalaEXCEPTION       = 26
	CatalaEXISTS          = 27
	CatalaEXTERNAL        = 28
	CatalaFALSE           = 29
	CatalaFOR             = 30
	CatalaFULFILLED       = 31
	CatalaIF              = 32
	CatalaIMPOSSIBLE      = 33
	CatalaIN              = 34
	CatalaINCREASING      = 35
	CatalaINITIALLY       = 36
	CatalaINPUT           = 37
	CatalaINTEGER         = 38
	CatalaINTERNAL        = 39
	CatalaIS              = 40
	CatalaLABEL           = 41
	CatalaLET             = 42
	CatalaLIST_OF         = 43
	CatalaMAP_EACH        = 44
	CatalaMATCH           = 45
	CatalaMAXIMUM         = 46
	CatalaMINIMUM         = 47
	CatalaMONEY           = 48
	CatalaMONTH           = 49
	CatalaNOT             = 50
	CatalaNUMBER          = 51
	CatalaOF              = 52
	CatalaOPTIONAL_OF     = 53
	CatalaOR              = 54
	CatalaOR_IF_EMPTY     = 55
	CatalaOUTPUT          = 56
	CatalaROUND           = 57
	CatalaRULE            = 58
	CatalaSCOPE           = 59
	CatalaSORT            = 60
	CatalaSTATE           = 61
	CatalaSTRUCTURE       = 62
	CatalaSUCH            = 63
	CatalaTHAT            = 64
	CatalaTHEN            = 65
	CatalaTO              = 66
	CatalaTRUE            = 67
	CatalaTYPE            = 68
	CatalaUNDER_CONDITION = 69
	CatalaUP              = 70
	CatalaWE_HAVE         = 71
	CatalaWITH            = 72
	CatalaWITH_PATTERN    = 73
	CatalaXOR             = 74
	CatalaYEAR            = 75
	CatalaBOOLEAN         = 76
	CatalaCODE_LOCATION   = 77
	CatalaCOLLECTION      = 78
	CatalaDURATION        = 79
	CatalaSUM             = 80
	CatalaWITH_FIELDS     = 81
	CatalaWITH_CASES      = 82
	CatalaCASE_DASHES     = 83
	CatalaDASHES          = 84
	CatalaQUALIFIER       = 85
	CatalaNAME            = 86
	CatalaUPPER_NAME      = 87
	CatalaINTEGER_LITERAL = 88
	CatalaDECIMAL_LITERAL = 89
	CatalaMONEY_LITERAL   = 90
	CatalaDATE_LITERAL    = 91
	CatalaSTRING          = 92
	CatalaPLUS            = 93
	CatalaMINUS           = 94
	CatalaTIMES           = 95
	CatalaDIVIDE          = 96
	CatalaLT              = 97
	CatalaLE              = 98
	CatalaGT              = 99
	CatalaGE              = 100
	CatalaEQ              = 101
	CatalaNE              = 102
	CatalaCONCAT          = 103
	CatalaLPAREN          = 104
	CatalaRPAREN          = 105
	CatalaLBRACKET        = 106
	CatalaRBRACKET        = 107
	CatalaLBRACE          = 108
	CatalaRBRACE          = 109
	CatalaCOLON           = 110
	CatalaCOMMA           = 111
	CatalaDOT             = 112
	CatalaSEMICOLON       = 113
	CatalaPERCENT         = 114
	CatalaATTRIBUTE_KEY   = 115
	CatalaINVALID         = 116
)

// Catala rules.
const (
	CatalaRULE_block          = 0
	CatalaRULE_attribute      = 1
	CatalaRULE_item           = 2
	CatalaRULE_declaration    = 3
	CatalaRULE_fields         = 4
	CatalaRULE_field          = 5
	CatalaRULE_cases          = 6
	CatalaRULE_enumCase       = 7
	CatalaRULE_variables      = 8
	CatalaRULE_variable       = 9
	CatalaRULE_parameters     = 10
	CatalaRULE_parameter      = 11
	CatalaRULE_typeExpr       = 12
	CatalaRULE_simpleType     = 13
	CatalaRULE_path           = 14
	CatalaRULE_clauses        = 15
	CatalaRULE_clause         = 16
	CatalaRULE_definitionHead = 17
	CatalaRULE_expression     = 18
	CatalaRULE_step           = 19
	CatalaRULE_suffix         = 20
	CatalaRULE_operand        = 21
	CatalaRULE_form           = 22
	CatalaRULE_fieldValues    = 23
	CatalaRULE_matchArm       = 24
	CatalaRULE_binder         = 25
	CatalaRULE_generator      = 26
	CatalaRULE_quantifier     = 27
	CatalaRULE_summands       = 28
)

// IBlockContext is an interface to support dynamic dispatch.
type IBlockContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Getter signatures
	EOF() antlr.TerminalNode
	AllItem() []IItemContext
	Item(i int) IItemContext

	// IsBlockContext differentiates from other interfaces.
	IsBlockContext()
}

type BlockContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyBlockContext() *BlockContext {
	var p = new(BlockContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_block
	return p
}

func InitEmptyBlockContext(p *BlockContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_block
}

func (*BlockContext) IsBlockContext() {}

func NewBlockContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BlockContext {
	var p = new(BlockContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_block

	return p
}

func (s *BlockContext) GetParser() antlr.Parser { return s.parser }

func (s *BlockContext) EOF() antlr.TerminalNode {
	return s.GetToken(CatalaEOF, 0)
}

func (s *BlockContext) AllItem() []IItemContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IItemContext); ok {
			len++
		}
	}

	tst := make([]IItemContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IItemContext); ok {
			tst[i] = t.(IItemContext)
			i++
		}
	}

	return tst
}

func (s *BlockContext) Item(i int) IItemContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IItemContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IItemContext)
}

func (s *BlockContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BlockContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Block() (localctx IBlockContext) {
	localctx = NewBlockContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 0, CatalaRULE_block)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(61)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CatalaDECLARATION || _la == CatalaSCOPE {
		{
			p.SetState(58)
			p.Item()
		}

		p.SetState(63)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(64)
		p.Match(CatalaEOF)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IAttributeContext is an interface to support dynamic dispatch.
type IAttributeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetKey returns the key token.
	GetKey() antlr.Token

	// GetStr returns the str token.
	GetStr() antlr.Token

	// SetKey sets the key token.
	SetKey(antlr.Token)

	// SetStr sets the str token.
	SetStr(antlr.Token)

	// GetValue returns the value rule contexts.
	GetValue() IExpressionContext

	// SetValue sets the value rule contexts.
	SetValue(IExpressionContext)

	// Getter signatures
	RBRACKET() antlr.TerminalNode
	ATTRIBUTE_KEY() antlr.TerminalNode
	EQ() antlr.TerminalNode
	STRING() antlr.TerminalNode
	Expression() IExpressionContext

	// IsAttributeContext differentiates from other interfaces.
	IsAttributeContext()
}

type AttributeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	key    antlr.Token
	str    antlr.Token
	value  IExpressionContext
}

func NewEmptyAttributeContext() *AttributeContext {
	var p = new(AttributeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_attribute
	return p
}

func InitEmptyAttributeContext(p *AttributeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_attribute
}

func (*AttributeContext) IsAttributeContext() {}

func NewAttributeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *AttributeContext {
	var p = new(AttributeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_attribute

	return p
}

func (s *AttributeContext) GetParser() antlr.Parser { return s.parser }

func (s *AttributeContext) GetKey() antlr.Token { return s.key }

func (s *AttributeContext) GetStr() antlr.Token { return s.str }

func (s *AttributeContext) SetKey(v antlr.Token) { s.key = v }

func (s *AttributeContext) SetStr(v antlr.Token) { s.str = v }

func (s *AttributeContext) GetValue() IExpressionContext { return s.value }

func (s *AttributeContext) SetValue(v IExpressionContext) { s.value = v }

func (s *AttributeContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CatalaRBRACKET, 0)
}

func (s *AttributeContext) ATTRIBUTE_KEY() antlr.TerminalNode {
	return s.GetToken(CatalaATTRIBUTE_KEY, 0)
}

func (s *AttributeContext) EQ() antlr.TerminalNode {
	return s.GetToken(CatalaEQ, 0)
}

func (s *AttributeContext) STRING() antlr.TerminalNode {
	return s.GetToken(CatalaSTRING, 0)
}

func (s *AttributeContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *AttributeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AttributeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Attribute() (localctx IAttributeContext) {
	localctx = NewAttributeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 2, CatalaRULE_attribute)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(66)

		var _m = p.Match(CatalaATTRIBUTE_KEY)

		localctx.(*AttributeContext).key = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(72)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CatalaEQ {
		{
			p.SetState(67)
			p.Match(CatalaEQ)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(70)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CatalaSTRING:
			{
				p.SetState(68)

				var _m = p.Match(CatalaSTRING)

				localctx.(*AttributeContext).str = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CatalaASSERTION, CatalaCOMBINE, CatalaCONTENT, CatalaDECIMAL, CatalaEXISTS, CatalaFALSE, CatalaFOR, CatalaIF, CatalaIMPOSSIBLE, CatalaINTEGER, CatalaLET, CatalaLIST_OF, CatalaMAP_EACH, CatalaMATCH, CatalaMAXIMUM, CatalaMINIMUM, CatalaMONEY, CatalaNOT, CatalaNUMBER, CatalaOUTPUT, CatalaROUND, CatalaSORT, CatalaTRUE, CatalaSUM, CatalaQUALIFIER, CatalaNAME, CatalaUPPER_NAME, CatalaINTEGER_LITERAL, CatalaDECIMAL_LITERAL, CatalaMONEY_LITERAL, CatalaDATE_LITERAL, CatalaMINUS, CatalaLPAREN, CatalaLBRACKET:
			{
				p.SetState(69)

				var _x = p.Expression()

				localctx.(*AttributeContext).value = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	}
	{
		p.SetState(74)
		p.Match(CatalaRBRACKET)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IItemContext is an interface to support dynamic dispatch.
type IItemContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsItemContext differentiates from other interfaces.
	IsItemContext()
}

type ItemContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyItemContext() *ItemContext {
	var p = new(ItemContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_item
	return p
}

func InitEmptyItemContext(p *ItemContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_item
}

func (*ItemContext) IsItemContext() {}

func NewItemContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ItemContext {
	var p = new(ItemContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_item

	return p
}

func (s *ItemContext) GetParser() antlr.Parser { return s.parser }

func (s *ItemContext) CopyAll(ctx *ItemContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *ItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ItemContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type DeclarationItemContext struct {
	ItemContext
	decl IDeclarationContext
}

func NewDeclarationItemContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DeclarationItemContext {
	var p = new(DeclarationItemContext)

	InitEmptyItemContext(&p.ItemContext)
	p.parser = parser
	p.CopyAll(ctx.(*ItemContext))

	return p
}

func (s *DeclarationItemContext) GetDecl() IDeclarationContext { return s.decl }

func (s *DeclarationItemContext) SetDecl(v IDeclarationContext) { s.decl = v }

func (s *DeclarationItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationItemContext) DECLARATION() antlr.TerminalNode {
	return s.GetToken(CatalaDECLARATION, 0)
}

func (s *DeclarationItemContext) Declaration() IDeclarationContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDeclarationContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDeclarationContext)
}

type ScopeItemContext struct {
	ItemContext
	name  antlr.Token
	guard IExpressionContext
	body  IClausesContext
}

func NewScopeItemContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ScopeItemContext {
	var p = new(ScopeItemContext)

	InitEmptyItemContext(&p.ItemContext)
	p.parser = parser
	p.CopyAll(ctx.(*ItemContext))

	return p
}

func (s *ScopeItemContext) GetName() antlr.Token { return s.name }

func (s *ScopeItemContext) SetName(v antlr.Token) { s.name = v }

func (s *ScopeItemContext) GetGuard() IExpressionContext { return s.guard }

func (s *ScopeItemContext) GetBody() IClausesContext { return s.body }

func (s *ScopeItemContext) SetGuard(v IExpressionContext) { s.guard = v }

func (s *ScopeItemContext) SetBody(v IClausesContext) { s.body = v }

func (s *ScopeItemContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScopeItemContext) SCOPE() antlr.TerminalNode {
	return s.GetToken(CatalaSCOPE, 0)
}

func (s *ScopeItemContext) COLON() antlr.TerminalNode {
	return s.GetToken(CatalaCOLON, 0)
}

func (s *ScopeItemContext) UPPER_NAME() antlr.TerminalNode {
	return s.GetToken(CatalaUPPER_NAME, 0)
}

func (s *ScopeItemContext) Clauses() IClausesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClausesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClausesContext)
}

func (s *ScopeItemContext) UNDER_CONDITION() antlr.TerminalNode {
	return s.GetToken(CatalaUNDER_CONDITION, 0)
}

func (s *ScopeItemContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (p *Catala) Item() (localctx IItemContext) {
	localctx = NewItemContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 4, CatalaRULE_item)
	var _la int

	p.SetState(86)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaDECLARATION:
		localctx = NewDeclarationItemContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(76)
			p.Match(CatalaDECLARATION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(77)

			var _x = p.Declaration()

			localctx.(*DeclarationItemContext).decl = _x
		}

	case CatalaSCOPE:
		localctx = NewScopeItemContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(78)
			p.Match(CatalaSCOPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(79)

			var _m = p.Match(CatalaUPPER_NAME)

			localctx.(*ScopeItemContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(82)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaUNDER_CONDITION {
			{
				p.SetState(80)
				p.Match(CatalaUNDER_CONDITION)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(81)

				var _x = p.Expression()

				localctx.(*ScopeItemContext).guard = _x
			}

		}
		{
			p.SetState(84)
			p.Match(CatalaCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(85)

			var _x = p.Clauses()

			localctx.(*ScopeItemContext).body = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDeclarationContext is an interface to support dynamic dispatch.
type IDeclarationContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsDeclarationContext differentiates from other interfaces.
	IsDeclarationContext()
}

type DeclarationContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyDeclarationContext() *DeclarationContext {
	var p = new(DeclarationContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_declaration
	return p
}

func InitEmptyDeclarationContext(p *DeclarationContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_declaration
}

func (*DeclarationContext) IsDeclarationContext() {}

func NewDeclarationContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DeclarationContext {
	var p = new(DeclarationContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_declaration

	return p
}

func (s *DeclarationContext) GetParser() antlr.Parser { return s.parser }

func (s *DeclarationContext) CopyAll(ctx *DeclarationContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *DeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DeclarationContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type ExternalDeclarationContext struct {
	DeclarationContext
	name antlr.Token
}

func NewExternalDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ExternalDeclarationContext {
	var p = new(ExternalDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *ExternalDeclarationContext) GetName() antlr.Token { return s.name }

func (s *ExternalDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *ExternalDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExternalDeclarationContext) TYPE() antlr.TerminalNode {
	return s.GetToken(CatalaTYPE, 0)
}

func (s *ExternalDeclarationContext) COLON() antlr.TerminalNode {
	return s.GetToken(CatalaCOLON, 0)
}

func (s *ExternalDeclarationContext) EXTERNAL() antlr.TerminalNode {
	return s.GetToken(CatalaEXTERNAL, 0)
}

func (s *ExternalDeclarationContext) UPPER_NAME() antlr.TerminalNode {
	return s.GetToken(CatalaUPPER_NAME, 0)
}

type ValueDeclarationContext struct {
	DeclarationContext
	name   antlr.Token
	typ    ITypeExprContext
	params IParametersContext
	body   IExpressionContext
}

func NewValueDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ValueDeclarationContext {
	var p = new(ValueDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *ValueDeclarationContext) GetName() antlr.Token { return s.name }

func (s *ValueDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *ValueDeclarationContext) GetTyp() ITypeExprContext { return s.typ }

func (s *ValueDeclarationContext) GetParams() IParametersContext { return s.params }

func (s *ValueDeclarationContext) GetBody() IExpressionContext { return s.body }

func (s *ValueDeclarationContext) SetTyp(v ITypeExprContext) { s.typ = v }

func (s *ValueDeclarationContext) SetParams(v IParametersContext) { s.params = v }

func (s *ValueDeclarationContext) SetBody(v IExpressionContext) { s.body = v }

func (s *ValueDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ValueDeclarationContext) CONTENT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTENT, 0)
}

func (s *ValueDeclarationContext) NAME() antlr.TerminalNode {
	return s.GetToken(CatalaNAME, 0)
}

func (s *ValueDeclarationContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *ValueDeclarationContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CatalaEQUALS, 0)
}

func (s *ValueDeclarationContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *ValueDeclarationContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

type StructDeclarationContext struct {
	DeclarationContext
	name antlr.Token
	body IFieldsContext
}

func NewStructDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *StructDeclarationContext {
	var p = new(StructDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *StructDeclarationContext) GetName() antlr.Token { return s.name }

func (s *StructDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *StructDeclarationContext) GetBody() IFieldsContext { return s.body }

func (s *StructDeclarationContext) SetBody(v IFieldsContext) { s.body = v }

func (s *StructDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StructDeclarationContext) STRUCTURE() antlr.TerminalNode {
	return s.GetToken(CatalaSTRUCTURE, 0)
}

func (s *StructDeclarationContext) COLON() antlr.TerminalNode {
	return s.GetToken(CatalaCOLON, 0)
}

func (s *StructDeclarationContext) UPPER_NAME() antlr.TerminalNode {
	return s.GetToken(CatalaUPPER_NAME, 0)
}

func (s *StructDeclarationContext) Fields() IFieldsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldsContext)
}

type EnumDeclarationContext struct {
	DeclarationContext
	name antlr.Token
	body ICasesContext
}

func NewEnumDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *EnumDeclarationContext {
	var p = new(EnumDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *EnumDeclarationContext) GetName() antlr.Token { return s.name }

func (s *EnumDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *EnumDeclarationContext) GetBody() ICasesContext { return s.body }

func (s *EnumDeclarationContext) SetBody(v ICasesContext) { s.body = v }

func (s *EnumDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EnumDeclarationContext) ENUMERATION() antlr.TerminalNode {
	return s.GetToken(CatalaENUMERATION, 0)
}

func (s *EnumDeclarationContext) COLON() antlr.TerminalNode {
	return s.GetToken(CatalaCOLON, 0)
}

func (s *EnumDeclarationContext) UPPER_NAME() antlr.TerminalNode {
	return s.GetToken(CatalaUPPER_NAME, 0)
}

func (s *EnumDeclarationContext) Cases() ICasesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ICasesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ICasesContext)
}

type ScopeDeclarationContext struct {
	DeclarationContext
	name antlr.Token
	body IVariablesContext
}

func NewScopeDeclarationContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ScopeDeclarationContext {
	var p = new(ScopeDeclarationContext)

	InitEmptyDeclarationContext(&p.DeclarationContext)
	p.parser = parser
	p.CopyAll(ctx.(*DeclarationContext))

	return p
}

func (s *ScopeDeclarationContext) GetName() antlr.Token { return s.name }

func (s *ScopeDeclarationContext) SetName(v antlr.Token) { s.name = v }

func (s *ScopeDeclarationContext) GetBody() IVariablesContext { return s.body }

func (s *ScopeDeclarationContext) SetBody(v IVariablesContext) { s.body = v }

func (s *ScopeDeclarationContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScopeDeclarationContext) SCOPE() antlr.TerminalNode {
	return s.GetToken(CatalaSCOPE, 0)
}

func (s *ScopeDeclarationContext) COLON() antlr.TerminalNode {
	return s.GetToken(CatalaCOLON, 0)
}

func (s *ScopeDeclarationContext) UPPER_NAME() antlr.TerminalNode {
	return s.GetToken(CatalaUPPER_NAME, 0)
}

func (s *ScopeDeclarationContext) Variables() IVariablesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariablesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariablesContext)
}

func (p *Catala) Declaration() (localctx IDeclarationContext) {
	localctx = NewDeclarationContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 6, CatalaRULE_declaration)
	var _la int

	p.SetState(114)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaSTRUCTURE:
		localctx = NewStructDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(88)
			p.Match(CatalaSTRUCTURE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(89)

			var _m = p.Match(CatalaUPPER_NAME)

			localctx.(*StructDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(90)
			p.Match(CatalaCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(91)

			var _x = p.Fields()

			localctx.(*StructDeclarationContext).body = _x
		}

	case CatalaENUMERATION:
		localctx = NewEnumDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(92)
			p.Match(CatalaENUMERATION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(93)

			var _m = p.Match(CatalaUPPER_NAME)

			localctx.(*EnumDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(94)
			p.Match(CatalaCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(95)

			var _x = p.Cases()

			localctx.(*EnumDeclarationContext).body = _x
		}

	case CatalaSCOPE:
		localctx = NewScopeDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(96)
			p.Match(CatalaSCOPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(97)

			var _m = p.Match(CatalaUPPER_NAME)

			localctx.(*ScopeDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(98)
			p.Match(CatalaCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(99)

			var _x = p.Variables()

			localctx.(*ScopeDeclarationContext).body = _x
		}

	case CatalaTYPE:
		localctx = NewExternalDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(100)
			p.Match(CatalaTYPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(101)

			var _m = p.Match(CatalaUPPER_NAME)

			localctx.(*ExternalDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(102)
			p.Match(CatalaCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(103)
			p.Match(CatalaEXTERNAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaNAME:
		localctx = NewValueDeclarationContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(104)

			var _m = p.Match(CatalaNAME)

			localctx.(*ValueDeclarationContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(105)
			p.Match(CatalaCONTENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(106)

			var _x = p.TypeExpr()

			localctx.(*ValueDeclarationContext).typ = _x
		}
		p.SetState(108)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaDEPENDS_ON {
			{
				p.SetState(107)

				var _x = p.Parameters()

				localctx.(*ValueDeclarationContext).params = _x
			}

		}
		p.SetState(112)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaEQUALS {
			{
				p.SetState(110)
				p.Match(CatalaEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(111)

				var _x = p.Expression()

				localctx.(*ValueDeclarationContext).body = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFieldsContext is an interface to support dynamic dispatch.
type IFieldsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_field returns the _field rule contexts.
	Get_field() IFieldContext

	// Set_field sets the _field rule contexts.
	Set_field(IFieldContext)

	// GetList returns the list rule context list.
	GetList() []IFieldContext

	// SetList sets the list rule context list.
	SetList([]IFieldContext)

	// Getter signatures
	AllField() []IFieldContext
	Field(i int) IFieldContext

	// IsFieldsContext differentiates from other interfaces.
	IsFieldsContext()
}

type FieldsContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_field IFieldContext
	list   []IFieldContext
}

func NewEmptyFieldsContext() *FieldsContext {
	var p = new(FieldsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_fields
	return p
}

func InitEmptyFieldsContext(p *FieldsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_fields
}

func (*FieldsContext) IsFieldsContext() {}

func NewFieldsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldsContext {
	var p = new(FieldsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_fields

	return p
}

func (s *FieldsContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldsContext) Get_field() IFieldContext { return s._field }

func (s *FieldsContext) Set_field(v IFieldContext) { s._field = v }

func (s *FieldsContext) GetList() []IFieldContext { return s.list }

func (s *FieldsContext) SetList(v []IFieldContext) { s.list = v }

func (s *FieldsContext) AllField() []IFieldContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IFieldContext); ok {
			len++
		}
	}

	tst := make([]IFieldContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IFieldContext); ok {
			tst[i] = t.(IFieldContext)
			i++
		}
	}

	return tst
}

func (s *FieldsContext) Field(i int) IFieldContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldContext)
}

func (s *FieldsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Fields() (localctx IFieldsContext) {
	localctx = NewFieldsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 8, CatalaRULE_fields)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(119)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CatalaCONDITION || _la == CatalaDATA {
		{
			p.SetState(116)

			var _x = p.Field()

			localctx.(*FieldsContext)._field = _x
		}
		localctx.(*FieldsContext).list = append(localctx.(*FieldsContext).list, localctx.(*FieldsContext)._field)

		p.SetState(121)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFieldContext is an interface to support dynamic dispatch.
type IFieldContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetTyp returns the typ rule contexts.
	GetTyp() ITypeExprContext

	// GetParams returns the params rule contexts.
	GetParams() IParametersContext

	// SetTyp sets the typ rule contexts.
	SetTyp(ITypeExprContext)

	// SetParams sets the params rule contexts.
	SetParams(IParametersContext)

	// Getter signatures
	DATA() antlr.TerminalNode
	CONTENT() antlr.TerminalNode
	CONDITION() antlr.TerminalNode
	NAME() antlr.TerminalNode
	TypeExpr() ITypeExprContext
	Parameters() IParametersContext

	// IsFieldContext differentiates from other interfaces.
	IsFieldContext()
}

type FieldContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	typ    ITypeExprContext
	params IParametersContext
}

func NewEmptyFieldContext() *FieldContext {
	var p = new(FieldContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_field
	return p
}

func InitEmptyFieldContext(p *FieldContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_field
}

func (*FieldContext) IsFieldContext() {}

func NewFieldContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldContext {
	var p = new(FieldContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_field

	return p
}

func (s *FieldContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldContext) GetName() antlr.Token { return s.name }

func (s *FieldContext) SetName(v antlr.Token) { s.name = v }

func (s *FieldContext) GetTyp() ITypeExprContext { return s.typ }

func (s *FieldContext) GetParams() IParametersContext { return s.params }

func (s *FieldContext) SetTyp(v ITypeExprContext) { s.typ = v }

func (s *FieldContext) SetParams(v IParametersContext) { s.params = v }

func (s *FieldContext) DATA() antlr.TerminalNode {
	return s.GetToken(CatalaDATA, 0)
}

func (s *FieldContext) CONTENT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTENT, 0)
}

func (s *FieldContext) CONDITION() antlr.TerminalNode {
	return s.GetToken(CatalaCONDITION, 0)
}

func (s *FieldContext) NAME() antlr.TerminalNode {
	return s.GetToken(CatalaNAME, 0)
}

func (s *FieldContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *FieldContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *FieldContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Field() (localctx IFieldContext) {
	localctx = NewFieldContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 10, CatalaRULE_field)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(128)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaDATA:
		{
			p.SetState(122)
			p.Match(CatalaDATA)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(123)

			var _m = p.Match(CatalaNAME)

			localctx.(*FieldContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(124)
			p.Match(CatalaCONTENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(125)

			var _x = p.TypeExpr()

			localctx.(*FieldContext).typ = _x
		}

	case CatalaCONDITION:
		{
			p.SetState(126)
			p.Match(CatalaCONDITION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(127)

			var _m = p.Match(CatalaNAME)

			localctx.(*FieldContext).name = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	p.SetState(131)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CatalaDEPENDS_ON {
		{
			p.SetState(130)

			var _x = p.Parameters()

			localctx.(*FieldContext).params = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ICasesContext is an interface to support dynamic dispatch.
type ICasesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_enumCase returns the _enumCase rule contexts.
	Get_enumCase() IEnumCaseContext

	// Set_enumCase sets the _enumCase rule contexts.
	Set_enumCase(IEnumCaseContext)

	// GetList returns the list rule context list.
	GetList() []IEnumCaseContext

	// SetList sets the list rule context list.
	SetList([]IEnumCaseContext)

	// Getter signatures
	AllEnumCase() []IEnumCaseContext
	EnumCase(i int) IEnumCaseContext

	// IsCasesContext differentiates from other interfaces.
	IsCasesContext()
}

type CasesContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_enumCase IEnumCaseContext
	list      []IEnumCaseContext
}

func NewEmptyCasesContext() *CasesContext {
	var p = new(CasesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_cases
	return p
}

func InitEmptyCasesContext(p *CasesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_cases
}

func (*CasesContext) IsCasesContext() {}

func NewCasesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *CasesContext {
	var p = new(CasesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_cases

	return p
}

func (s *CasesContext) GetParser() antlr.Parser { return s.parser }

func (s *CasesContext) Get_enumCase() IEnumCaseContext { return s._enumCase }

func (s *CasesContext) Set_enumCase(v IEnumCaseContext) { s._enumCase = v }

func (s *CasesContext) GetList() []IEnumCaseContext { return s.list }

func (s *CasesContext) SetList(v []IEnumCaseContext) { s.list = v }

func (s *CasesContext) AllEnumCase() []IEnumCaseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IEnumCaseContext); ok {
			len++
		}
	}

	tst := make([]IEnumCaseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IEnumCaseContext); ok {
			tst[i] = t.(IEnumCaseContext)
			i++
		}
	}

	return tst
}

func (s *CasesContext) EnumCase(i int) IEnumCaseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IEnumCaseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IEnumCaseContext)
}

func (s *CasesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *CasesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Cases() (localctx ICasesContext) {
	localctx = NewCasesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 12, CatalaRULE_cases)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(136)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CatalaCASE_DASHES {
		{
			p.SetState(133)

			var _x = p.EnumCase()

			localctx.(*CasesContext)._enumCase = _x
		}
		localctx.(*CasesContext).list = append(localctx.(*CasesContext).list, localctx.(*CasesContext)._enumCase)

		p.SetState(138)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IEnumCaseContext is an interface to support dynamic dispatch.
type IEnumCaseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetTyp returns the typ rule contexts.
	GetTyp() ITypeExprContext

	// SetTyp sets the typ rule contexts.
	SetTyp(ITypeExprContext)

	// Getter signatures
	CASE_DASHES() antlr.TerminalNode
	UPPER_NAME() antlr.TerminalNode
	CONTENT() antlr.TerminalNode
	TypeExpr() ITypeExprContext

	// IsEnumCaseContext differentiates from other interfaces.
	IsEnumCaseContext()
}

type EnumCaseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	typ    ITypeExprContext
}

func NewEmptyEnumCaseContext() *EnumCaseContext {
	var p = new(EnumCaseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_enumCase
	return p
}

func InitEmptyEnumCaseContext(p *EnumCaseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_enumCase
}

func (*EnumCaseContext) IsEnumCaseContext() {}

func NewEnumCaseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *EnumCaseContext {
	var p = new(EnumCaseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_enumCase

	return p
}

func (s *EnumCaseContext) GetParser() antlr.Parser { return s.parser }

func (s *EnumCaseContext) GetName() antlr.Token { return s.name }

func (s *EnumCaseContext) SetName(v antlr.Token) { s.name = v }

func (s *EnumCaseContext) GetTyp() ITypeExprContext { return s.typ }

func (s *EnumCaseContext) SetTyp(v ITypeExprContext) { s.typ = v }

func (s *EnumCaseContext) CASE_DASHES() antlr.TerminalNode {
	return s.GetToken(CatalaCASE_DASHES, 0)
}

func (s *EnumCaseContext) UPPER_NAME() antlr.TerminalNode {
	return s.GetToken(CatalaUPPER_NAME, 0)
}

func (s *EnumCaseContext) CONTENT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTENT, 0)
}

func (s *EnumCaseContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *EnumCaseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *EnumCaseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) EnumCase() (localctx IEnumCaseContext) {
	localctx = NewEnumCaseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 14, CatalaRULE_enumCase)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(139)
		p.Match(CatalaCASE_DASHES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(140)

		var _m = p.Match(CatalaUPPER_NAME)

		localctx.(*EnumCaseContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(143)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CatalaCONTENT {
		{
			p.SetState(141)
			p.Match(CatalaCONTENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(142)

			var _x = p.TypeExpr()

			localctx.(*EnumCaseContext).typ = _x
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IVariablesContext is an interface to support dynamic dispatch.
type IVariablesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_variable returns the _variable rule contexts.
	Get_variable() IVariableContext

	// Set_variable sets the _variable rule contexts.
	Set_variable(IVariableContext)

	// GetList returns the list rule context list.
	GetList() []IVariableContext

	// SetList sets the list rule context list.
	SetList([]IVariableContext)

	// Getter signatures
	AllVariable() []IVariableContext
	Variable(i int) IVariableContext

	// IsVariablesContext differentiates from other interfaces.
	IsVariablesContext()
}

type VariablesContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_variable IVariableContext
	list      []IVariableContext
}

func NewEmptyVariablesContext() *VariablesContext {
	var p = new(VariablesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_variables
	return p
}

func InitEmptyVariablesContext(p *VariablesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_variables
}

func (*VariablesContext) IsVariablesContext() {}

func NewVariablesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariablesContext {
	var p = new(VariablesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_variables

	return p
}

func (s *VariablesContext) GetParser() antlr.Parser { return s.parser }

func (s *VariablesContext) Get_variable() IVariableContext { return s._variable }

func (s *VariablesContext) Set_variable(v IVariableContext) { s._variable = v }

func (s *VariablesContext) GetList() []IVariableContext { return s.list }

func (s *VariablesContext) SetList(v []IVariableContext) { s.list = v }

func (s *VariablesContext) AllVariable() []IVariableContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IVariableContext); ok {
			len++
		}
	}

	tst := make([]IVariableContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IVariableContext); ok {
			tst[i] = t.(IVariableContext)
			i++
		}
	}

	return tst
}

func (s *VariablesContext) Variable(i int) IVariableContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IVariableContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IVariableContext)
}

func (s *VariablesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariablesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Variables() (localctx IVariablesContext) {
	localctx = NewVariablesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 16, CatalaRULE_variables)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(148)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&72058281232703488) != 0) || _la == CatalaNAME {
		{
			p.SetState(145)

			var _x = p.Variable()

			localctx.(*VariablesContext)._variable = _x
		}
		localctx.(*VariablesContext).list = append(localctx.(*VariablesContext).list, localctx.(*VariablesContext)._variable)

		p.SetState(150)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IVariableContext is an interface to support dynamic dispatch.
type IVariableContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetInput returns the input token.
	GetInput() antlr.Token

	// GetOutput returns the output token.
	GetOutput() antlr.Token

	// GetName returns the name token.
	GetName() antlr.Token

	// GetCondition returns the condition token.
	GetCondition() antlr.Token

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// SetInput sets the input token.
	SetInput(antlr.Token)

	// SetOutput sets the output token.
	SetOutput(antlr.Token)

	// SetName sets the name token.
	SetName(antlr.Token)

	// SetCondition sets the condition token.
	SetCondition(antlr.Token)

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetStates returns the states token list.
	GetStates() []antlr.Token

	// SetStates sets the states token list.
	SetStates([]antlr.Token)

	// GetTyp returns the typ rule contexts.
	GetTyp() ITypeExprContext

	// GetParams returns the params rule contexts.
	GetParams() IParametersContext

	// GetScope returns the scope rule contexts.
	GetScope() IPathContext

	// SetTyp sets the typ rule contexts.
	SetTyp(ITypeExprContext)

	// SetParams sets the params rule contexts.
	SetParams(IParametersContext)

	// SetScope sets the scope rule contexts.
	SetScope(IPathContext)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	SCOPE() antlr.TerminalNode
	Path() IPathContext
	OUTPUT() antlr.TerminalNode
	CONTENT() antlr.TerminalNode
	INPUT() antlr.TerminalNode
	CONTEXT() antlr.TerminalNode
	INTERNAL() antlr.TerminalNode
	TypeExpr() ITypeExprContext
	CONDITION() antlr.TerminalNode
	AllSTATE() []antlr.TerminalNode
	STATE(i int) antlr.TerminalNode
	Parameters() IParametersContext

	// IsVariableContext differentiates from other interfaces.
	IsVariableContext()
}

type VariableContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	input     antlr.Token
	output    antlr.Token
	name      antlr.Token
	typ       ITypeExprContext
	condition antlr.Token
	params    IParametersContext
	_NAME     antlr.Token
	states    []antlr.Token
	scope     IPathContext
}

func NewEmptyVariableContext() *VariableContext {
	var p = new(VariableContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_variable
	return p
}

func InitEmptyVariableContext(p *VariableContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_variable
}

func (*VariableContext) IsVariableContext() {}

func NewVariableContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *VariableContext {
	var p = new(VariableContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_variable

	return p
}

func (s *VariableContext) GetParser() antlr.Parser { return s.parser }

func (s *VariableContext) GetInput() antlr.Token { return s.input }

func (s *VariableContext) GetOutput() antlr.Token { return s.output }

func (s *VariableContext) GetName() antlr.Token { return s.name }

func (s *VariableContext) GetCondition() antlr.Token { return s.condition }

func (s *VariableContext) Get_NAME() antlr.Token { return s._NAME }

func (s *VariableContext) SetInput(v antlr.Token) { s.input = v }

func (s *VariableContext) SetOutput(v antlr.Token) { s.output = v }

func (s *VariableContext) SetName(v antlr.Token) { s.name = v }

func (s *VariableContext) SetCondition(v antlr.Token) { s.condition = v }

func (s *VariableContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *VariableContext) GetStates() []antlr.Token { return s.states }

func (s *VariableContext) SetStates(v []antlr.Token) { s.states = v }

func (s *VariableContext) GetTyp() ITypeExprContext { return s.typ }

func (s *VariableContext) GetParams() IParametersContext { return s.params }

func (s *VariableContext) GetScope() IPathContext { return s.scope }

func (s *VariableContext) SetTyp(v ITypeExprContext) { s.typ = v }

func (s *VariableContext) SetParams(v IParametersContext) { s.params = v }

func (s *VariableContext) SetScope(v IPathContext) { s.scope = v }

func (s *VariableContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CatalaNAME)
}

func (s *VariableContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CatalaNAME, i)
}

func (s *VariableContext) SCOPE() antlr.TerminalNode {
	return s.GetToken(CatalaSCOPE, 0)
}

func (s *VariableContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (s *VariableContext) OUTPUT() antlr.TerminalNode {
	return s.GetToken(CatalaOUTPUT, 0)
}

func (s *VariableContext) CONTENT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTENT, 0)
}

func (s *VariableContext) INPUT() antlr.TerminalNode {
	return s.GetToken(CatalaINPUT, 0)
}

func (s *VariableContext) CONTEXT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTEXT, 0)
}

func (s *VariableContext) INTERNAL() antlr.TerminalNode {
	return s.GetToken(CatalaINTERNAL, 0)
}

func (s *VariableContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *VariableContext) CONDITION() antlr.TerminalNode {
	return s.GetToken(CatalaCONDITION, 0)
}

func (s *VariableContext) AllSTATE() []antlr.TerminalNode {
	return s.GetTokens(CatalaSTATE)
}

func (s *VariableContext) STATE(i int) antlr.TerminalNode {
	return s.GetToken(CatalaSTATE, i)
}

func (s *VariableContext) Parameters() IParametersContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParametersContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParametersContext)
}

func (s *VariableContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *VariableContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Variable() (localctx IVariableContext) {
	localctx = NewVariableContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 18, CatalaRULE_variable)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(152)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&687194775552) != 0 {
		{
			p.SetState(151)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*VariableContext).input = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&687194775552) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*VariableContext).input = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	}
	p.SetState(155)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CatalaOUTPUT {
		{
			p.SetState(154)

			var _m = p.Match(CatalaOUTPUT)

			localctx.(*VariableContext).output = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	{
		p.SetState(157)

		var _m = p.Match(CatalaNAME)

		localctx.(*VariableContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(175)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaCONDITION, CatalaCONTENT:
		p.SetState(161)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CatalaCONTENT:
			{
				p.SetState(158)
				p.Match(CatalaCONTENT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(159)

				var _x = p.TypeExpr()

				localctx.(*VariableContext).typ = _x
			}

		case CatalaCONDITION:
			{
				p.SetState(160)

				var _m = p.Match(CatalaCONDITION)

				localctx.(*VariableContext).condition = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		p.SetState(164)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaDEPENDS_ON {
			{
				p.SetState(163)

				var _x = p.Parameters()

				localctx.(*VariableContext).params = _x
			}

		}
		p.SetState(170)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CatalaSTATE {
			{
				p.SetState(166)
				p.Match(CatalaSTATE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(167)

				var _m = p.Match(CatalaNAME)

				localctx.(*VariableContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*VariableContext).states = append(localctx.(*VariableContext).states, localctx.(*VariableContext)._NAME)

			p.SetState(172)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CatalaSCOPE:
		{
			p.SetState(173)
			p.Match(CatalaSCOPE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(174)

			var _x = p.Path()

			localctx.(*VariableContext).scope = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParametersContext is an interface to support dynamic dispatch.
type IParametersContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_parameter returns the _parameter rule contexts.
	Get_parameter() IParameterContext

	// GetUnnamed returns the unnamed rule contexts.
	GetUnnamed() ISimpleTypeContext

	// Set_parameter sets the _parameter rule contexts.
	Set_parameter(IParameterContext)

	// SetUnnamed sets the unnamed rule contexts.
	SetUnnamed(ISimpleTypeContext)

	// GetList returns the list rule context list.
	GetList() []IParameterContext

	// SetList sets the list rule context list.
	SetList([]IParameterContext)

	// Getter signatures
	DEPENDS_ON() antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllParameter() []IParameterContext
	Parameter(i int) IParameterContext
	SimpleType() ISimpleTypeContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsParametersContext differentiates from other interfaces.
	IsParametersContext()
}

type ParametersContext struct {
	antlr.BaseParserRuleContext
	parser     antlr.Parser
	_parameter IParameterContext
	list       []IParameterContext
	unnamed    ISimpleTypeContext
}

func NewEmptyParametersContext() *ParametersContext {
	var p = new(ParametersContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_parameters
	return p
}

func InitEmptyParametersContext(p *ParametersContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_parameters
}

func (*ParametersContext) IsParametersContext() {}

func NewParametersContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParametersContext {
	var p = new(ParametersContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_parameters

	return p
}

func (s *ParametersContext) GetParser() antlr.Parser { return s.parser }

func (s *ParametersContext) Get_parameter() IParameterContext { return s._parameter }

func (s *ParametersContext) GetUnnamed() ISimpleTypeContext { return s.unnamed }

func (s *ParametersContext) Set_parameter(v IParameterContext) { s._parameter = v }

func (s *ParametersContext) SetUnnamed(v ISimpleTypeContext) { s.unnamed = v }

func (s *ParametersContext) GetList() []IParameterContext { return s.list }

func (s *ParametersContext) SetList(v []IParameterContext) { s.list = v }

func (s *ParametersContext) DEPENDS_ON() antlr.TerminalNode {
	return s.GetToken(CatalaDEPENDS_ON, 0)
}

func (s *ParametersContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CatalaLPAREN, 0)
}

func (s *ParametersContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CatalaRPAREN, 0)
}

func (s *ParametersContext) AllParameter() []IParameterContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IParameterContext); ok {
			len++
		}
	}

	tst := make([]IParameterContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IParameterContext); ok {
			tst[i] = t.(IParameterContext)
			i++
		}
	}

	return tst
}

func (s *ParametersContext) Parameter(i int) IParameterContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IParameterContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IParameterContext)
}

func (s *ParametersContext) SimpleType() ISimpleTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimpleTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISimpleTypeContext)
}

func (s *ParametersContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CatalaCOMMA)
}

func (s *ParametersContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CatalaCOMMA, i)
}

func (s *ParametersContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParametersContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Parameters() (localctx IParametersContext) {
	localctx = NewParametersContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 20, CatalaRULE_parameters)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(177)
		p.Match(CatalaDEPENDS_ON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(198)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaNAME:
		{
			p.SetState(178)

			var _x = p.Parameter()

			localctx.(*ParametersContext)._parameter = _x
		}
		localctx.(*ParametersContext).list = append(localctx.(*ParametersContext).list, localctx.(*ParametersContext)._parameter)
		p.SetState(183)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CatalaCOMMA {
			{
				p.SetState(179)
				p.Match(CatalaCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(180)

				var _x = p.Parameter()

				localctx.(*ParametersContext)._parameter = _x
			}
			localctx.(*ParametersContext).list = append(localctx.(*ParametersContext).list, localctx.(*ParametersContext)._parameter)

			p.SetState(185)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	case CatalaLPAREN:
		{
			p.SetState(186)
			p.Match(CatalaLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(187)

			var _x = p.Parameter()

			localctx.(*ParametersContext)._parameter = _x
		}
		localctx.(*ParametersContext).list = append(localctx.(*ParametersContext).list, localctx.(*ParametersContext)._parameter)
		p.SetState(192)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CatalaCOMMA {
			{
				p.SetState(188)
				p.Match(CatalaCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(189)

				var _x = p.Parameter()

				localctx.(*ParametersContext)._parameter = _x
			}
			localctx.(*ParametersContext).list = append(localctx.(*ParametersContext).list, localctx.(*ParametersContext)._parameter)

			p.SetState(194)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(195)
			p.Match(CatalaRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaANYTHING, CatalaDATE, CatalaDECIMAL, CatalaINTEGER, CatalaLIST_OF, CatalaMONEY, CatalaOPTIONAL_OF, CatalaBOOLEAN, CatalaCODE_LOCATION, CatalaCOLLECTION, CatalaDURATION, CatalaQUALIFIER, CatalaUPPER_NAME:
		{
			p.SetState(197)

			var _x = p.SimpleType()

			localctx.(*ParametersContext).unnamed = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IParameterContext is an interface to support dynamic dispatch.
type IParameterContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetName returns the name token.
	GetName() antlr.Token

	// SetName sets the name token.
	SetName(antlr.Token)

	// GetTyp returns the typ rule contexts.
	GetTyp() ITypeExprContext

	// SetTyp sets the typ rule contexts.
	SetTyp(ITypeExprContext)

	// Getter signatures
	CONTENT() antlr.TerminalNode
	NAME() antlr.TerminalNode
	TypeExpr() ITypeExprContext

	// IsParameterContext differentiates from other interfaces.
	IsParameterContext()
}

type ParameterContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   antlr.Token
	typ    ITypeExprContext
}

func NewEmptyParameterContext() *ParameterContext {
	var p = new(ParameterContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_parameter
	return p
}

func InitEmptyParameterContext(p *ParameterContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_parameter
}

func (*ParameterContext) IsParameterContext() {}

func NewParameterContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ParameterContext {
	var p = new(ParameterContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_parameter

	return p
}

func (s *ParameterContext) GetParser() antlr.Parser { return s.parser }

func (s *ParameterContext) GetName() antlr.Token { return s.name }

func (s *ParameterContext) SetName(v antlr.Token) { s.name = v }

func (s *ParameterContext) GetTyp() ITypeExprContext { return s.typ }

func (s *ParameterContext) SetTyp(v ITypeExprContext) { s.typ = v }

func (s *ParameterContext) CONTENT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTENT, 0)
}

func (s *ParameterContext) NAME() antlr.TerminalNode {
	return s.GetToken(CatalaNAME, 0)
}

func (s *ParameterContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *ParameterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ParameterContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Parameter() (localctx IParameterContext) {
	localctx = NewParameterContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 22, CatalaRULE_parameter)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(200)

		var _m = p.Match(CatalaNAME)

		localctx.(*ParameterContext).name = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(201)
		p.Match(CatalaCONTENT)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(202)

		var _x = p.TypeExpr()

		localctx.(*ParameterContext).typ = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ITypeExprContext is an interface to support dynamic dispatch.
type ITypeExprContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetSimple returns the simple rule contexts.
	GetSimple() ISimpleTypeContext

	// Get_typeExpr returns the _typeExpr rule contexts.
	Get_typeExpr() ITypeExprContext

	// SetSimple sets the simple rule contexts.
	SetSimple(ISimpleTypeContext)

	// Set_typeExpr sets the _typeExpr rule contexts.
	Set_typeExpr(ITypeExprContext)

	// GetElems returns the elems rule context list.
	GetElems() []ITypeExprContext

	// SetElems sets the elems rule context list.
	SetElems([]ITypeExprContext)

	// Getter signatures
	SimpleType() ISimpleTypeContext
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllTypeExpr() []ITypeExprContext
	TypeExpr(i int) ITypeExprContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsTypeExprContext differentiates from other interfaces.
	IsTypeExprContext()
}

type TypeExprContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	simple    ISimpleTypeContext
	_typeExpr ITypeExprContext
	elems     []ITypeExprContext
}

func NewEmptyTypeExprContext() *TypeExprContext {
	var p = new(TypeExprContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_typeExpr
	return p
}

func InitEmptyTypeExprContext(p *TypeExprContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_typeExpr
}

func (*TypeExprContext) IsTypeExprContext() {}

func NewTypeExprContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *TypeExprContext {
	var p = new(TypeExprContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_typeExpr

	return p
}

func (s *TypeExprContext) GetParser() antlr.Parser { return s.parser }

func (s *TypeExprContext) GetSimple() ISimpleTypeContext { return s.simple }

func (s *TypeExprContext) Get_typeExpr() ITypeExprContext { return s._typeExpr }

func (s *TypeExprContext) SetSimple(v ISimpleTypeContext) { s.simple = v }

func (s *TypeExprContext) Set_typeExpr(v ITypeExprContext) { s._typeExpr = v }

func (s *TypeExprContext) GetElems() []ITypeExprContext { return s.elems }

func (s *TypeExprContext) SetElems(v []ITypeExprContext) { s.elems = v }

func (s *TypeExprContext) SimpleType() ISimpleTypeContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISimpleTypeContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISimpleTypeContext)
}

func (s *TypeExprContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CatalaLPAREN, 0)
}

func (s *TypeExprContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CatalaRPAREN, 0)
}

func (s *TypeExprContext) AllTypeExpr() []ITypeExprContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(ITypeExprContext); ok {
			len++
		}
	}

	tst := make([]ITypeExprContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(ITypeExprContext); ok {
			tst[i] = t.(ITypeExprContext)
			i++
		}
	}

	return tst
}

func (s *TypeExprContext) TypeExpr(i int) ITypeExprContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (s *TypeExprContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CatalaCOMMA)
}

func (s *TypeExprContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CatalaCOMMA, i)
}

func (s *TypeExprContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *TypeExprContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) TypeExpr() (localctx ITypeExprContext) {
	localctx = NewTypeExprContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 24, CatalaRULE_typeExpr)
	var _la int

	p.SetState(216)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaANYTHING, CatalaDATE, CatalaDECIMAL, CatalaINTEGER, CatalaLIST_OF, CatalaMONEY, CatalaOPTIONAL_OF, CatalaBOOLEAN, CatalaCODE_LOCATION, CatalaCOLLECTION, CatalaDURATION, CatalaQUALIFIER, CatalaUPPER_NAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(204)

			var _x = p.SimpleType()

			localctx.(*TypeExprContext).simple = _x
		}

	case CatalaLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(205)
			p.Match(CatalaLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(206)

			var _x = p.TypeExpr()

			localctx.(*TypeExprContext)._typeExpr = _x
		}
		localctx.(*TypeExprContext).elems = append(localctx.(*TypeExprContext).elems, localctx.(*TypeExprContext)._typeExpr)
		p.SetState(211)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CatalaCOMMA {
			{
				p.SetState(207)
				p.Match(CatalaCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(208)

				var _x = p.TypeExpr()

				localctx.(*TypeExprContext)._typeExpr = _x
			}
			localctx.(*TypeExprContext).elems = append(localctx.(*TypeExprContext).elems, localctx.(*TypeExprContext)._typeExpr)

			p.SetState(213)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(214)
			p.Match(CatalaRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISimpleTypeContext is an interface to support dynamic dispatch.
type ISimpleTypeContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsSimpleTypeContext differentiates from other interfaces.
	IsSimpleTypeContext()
}

type SimpleTypeContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySimpleTypeContext() *SimpleTypeContext {
	var p = new(SimpleTypeContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_simpleType
	return p
}

func InitEmptySimpleTypeContext(p *SimpleTypeContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_simpleType
}

func (*SimpleTypeContext) IsSimpleTypeContext() {}

func NewSimpleTypeContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SimpleTypeContext {
	var p = new(SimpleTypeContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_simpleType

	return p
}

func (s *SimpleTypeContext) GetParser() antlr.Parser { return s.parser }

func (s *SimpleTypeContext) CopyAll(ctx *SimpleTypeContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *SimpleTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SimpleTypeContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type BaseTypeContext struct {
	SimpleTypeContext
}

func NewBaseTypeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BaseTypeContext {
	var p = new(BaseTypeContext)

	InitEmptySimpleTypeContext(&p.SimpleTypeContext)
	p.parser = parser
	p.CopyAll(ctx.(*SimpleTypeContext))

	return p
}

func (s *BaseTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BaseTypeContext) BOOLEAN() antlr.TerminalNode {
	return s.GetToken(CatalaBOOLEAN, 0)
}

func (s *BaseTypeContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(CatalaINTEGER, 0)
}

func (s *BaseTypeContext) DECIMAL() antlr.TerminalNode {
	return s.GetToken(CatalaDECIMAL, 0)
}

func (s *BaseTypeContext) MONEY() antlr.TerminalNode {
	return s.GetToken(CatalaMONEY, 0)
}

func (s *BaseTypeContext) DATE() antlr.TerminalNode {
	return s.GetToken(CatalaDATE, 0)
}

func (s *BaseTypeContext) DURATION() antlr.TerminalNode {
	return s.GetToken(CatalaDURATION, 0)
}

func (s *BaseTypeContext) CODE_LOCATION() antlr.TerminalNode {
	return s.GetToken(CatalaCODE_LOCATION, 0)
}

type NamedTypeContext struct {
	SimpleTypeContext
	name IPathContext
}

func NewNamedTypeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NamedTypeContext {
	var p = new(NamedTypeContext)

	InitEmptySimpleTypeContext(&p.SimpleTypeContext)
	p.parser = parser
	p.CopyAll(ctx.(*SimpleTypeContext))

	return p
}

func (s *NamedTypeContext) GetName() IPathContext { return s.name }

func (s *NamedTypeContext) SetName(v IPathContext) { s.name = v }

func (s *NamedTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NamedTypeContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

type ListTypeContext struct {
	SimpleTypeContext
	elem ITypeExprContext
}

func NewListTypeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ListTypeContext {
	var p = new(ListTypeContext)

	InitEmptySimpleTypeContext(&p.SimpleTypeContext)
	p.parser = parser
	p.CopyAll(ctx.(*SimpleTypeContext))

	return p
}

func (s *ListTypeContext) GetElem() ITypeExprContext { return s.elem }

func (s *ListTypeContext) SetElem(v ITypeExprContext) { s.elem = v }

func (s *ListTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListTypeContext) LIST_OF() antlr.TerminalNode {
	return s.GetToken(CatalaLIST_OF, 0)
}

func (s *ListTypeContext) COLLECTION() antlr.TerminalNode {
	return s.GetToken(CatalaCOLLECTION, 0)
}

func (s *ListTypeContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

type AnyTypeContext struct {
	SimpleTypeContext
	name antlr.Token
}

func NewAnyTypeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AnyTypeContext {
	var p = new(AnyTypeContext)

	InitEmptySimpleTypeContext(&p.SimpleTypeContext)
	p.parser = parser
	p.CopyAll(ctx.(*SimpleTypeContext))

	return p
}

func (s *AnyTypeContext) GetName() antlr.Token { return s.name }

func (s *AnyTypeContext) SetName(v antlr.Token) { s.name = v }

func (s *AnyTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AnyTypeContext) ANYTHING() antlr.TerminalNode {
	return s.GetToken(CatalaANYTHING, 0)
}

func (s *AnyTypeContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *AnyTypeContext) TYPE() antlr.TerminalNode {
	return s.GetToken(CatalaTYPE, 0)
}

func (s *AnyTypeContext) NAME() antlr.TerminalNode {
	return s.GetToken(CatalaNAME, 0)
}

type OptionTypeContext struct {
	SimpleTypeContext
	elem ITypeExprContext
}

func NewOptionTypeContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *OptionTypeContext {
	var p = new(OptionTypeContext)

	InitEmptySimpleTypeContext(&p.SimpleTypeContext)
	p.parser = parser
	p.CopyAll(ctx.(*SimpleTypeContext))

	return p
}

func (s *OptionTypeContext) GetElem() ITypeExprContext { return s.elem }

func (s *OptionTypeContext) SetElem(v ITypeExprContext) { s.elem = v }

func (s *OptionTypeContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OptionTypeContext) OPTIONAL_OF() antlr.TerminalNode {
	return s.GetToken(CatalaOPTIONAL_OF, 0)
}

func (s *OptionTypeContext) TypeExpr() ITypeExprContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ITypeExprContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ITypeExprContext)
}

func (p *Catala) SimpleType() (localctx ISimpleTypeContext) {
	localctx = NewSimpleTypeContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 26, CatalaRULE_simpleType)
	var _la int

	p.SetState(230)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaDATE, CatalaDECIMAL, CatalaINTEGER, CatalaMONEY, CatalaBOOLEAN, CatalaCODE_LOCATION, CatalaDURATION:
		localctx = NewBaseTypeContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(218)
			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&281749854781440) != 0) || ((int64((_la-76)) & ^0x3f) == 0 && ((int64(1)<<(_la-76))&11) != 0)) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	case CatalaQUALIFIER, CatalaUPPER_NAME:
		localctx = NewNamedTypeContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(219)

			var _x = p.Path()

			localctx.(*NamedTypeContext).name = _x
		}

	case CatalaLIST_OF, CatalaCOLLECTION:
		localctx = NewListTypeContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(220)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CatalaLIST_OF || _la == CatalaCOLLECTION) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(221)

			var _x = p.TypeExpr()

			localctx.(*ListTypeContext).elem = _x
		}

	case CatalaOPTIONAL_OF:
		localctx = NewOptionTypeContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(222)
			p.Match(CatalaOPTIONAL_OF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(223)

			var _x = p.TypeExpr()

			localctx.(*OptionTypeContext).elem = _x
		}

	case CatalaANYTHING:
		localctx = NewAnyTypeContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(224)
			p.Match(CatalaANYTHING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(228)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaOF {
			{
				p.SetState(225)
				p.Match(CatalaOF)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(226)
				p.Match(CatalaTYPE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(227)

				var _m = p.Match(CatalaNAME)

				localctx.(*AnyTypeContext).name = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IPathContext is an interface to support dynamic dispatch.
type IPathContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_QUALIFIER returns the _QUALIFIER token.
	Get_QUALIFIER() antlr.Token

	// Get_UPPER_NAME returns the _UPPER_NAME token.
	Get_UPPER_NAME() antlr.Token

	// Set_QUALIFIER sets the _QUALIFIER token.
	Set_QUALIFIER(antlr.Token)

	// Set_UPPER_NAME sets the _UPPER_NAME token.
	Set_UPPER_NAME(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// Getter signatures
	UPPER_NAME() antlr.TerminalNode
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	AllQUALIFIER() []antlr.TerminalNode
	QUALIFIER(i int) antlr.TerminalNode

	// IsPathContext differentiates from other interfaces.
	IsPathContext()
}

type PathContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_QUALIFIER  antlr.Token
	names       []antlr.Token
	_UPPER_NAME antlr.Token
}

func NewEmptyPathContext() *PathContext {
	var p = new(PathContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_path
	return p
}

func InitEmptyPathContext(p *PathContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_path
}

func (*PathContext) IsPathContext() {}

func NewPathContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *PathContext {
	var p = new(PathContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_path

	return p
}

func (s *PathContext) GetParser() antlr.Parser { return s.parser }

func (s *PathContext) Get_QUALIFIER() antlr.Token { return s._QUALIFIER }

func (s *PathContext) Get_UPPER_NAME() antlr.Token { return s._UPPER_NAME }

func (s *PathContext) Set_QUALIFIER(v antlr.Token) { s._QUALIFIER = v }

func (s *PathContext) Set_UPPER_NAME(v antlr.Token) { s._UPPER_NAME = v }

func (s *PathContext) GetNames() []antlr.Token { return s.names }

func (s *PathContext) SetNames(v []antlr.Token) { s.names = v }

func (s *PathContext) UPPER_NAME() antlr.TerminalNode {
	return s.GetToken(CatalaUPPER_NAME, 0)
}

func (s *PathContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(CatalaDOT)
}

func (s *PathContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(CatalaDOT, i)
}

func (s *PathContext) AllQUALIFIER() []antlr.TerminalNode {
	return s.GetTokens(CatalaQUALIFIER)
}

func (s *PathContext) QUALIFIER(i int) antlr.TerminalNode {
	return s.GetToken(CatalaQUALIFIER, i)
}

func (s *PathContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PathContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Path() (localctx IPathContext) {
	localctx = NewPathContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 28, CatalaRULE_path)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(236)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CatalaQUALIFIER {
		{
			p.SetState(232)

			var _m = p.Match(CatalaQUALIFIER)

			localctx.(*PathContext)._QUALIFIER = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*PathContext).names = append(localctx.(*PathContext).names, localctx.(*PathContext)._QUALIFIER)
		{
			p.SetState(233)
			p.Match(CatalaDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

		p.SetState(238)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(239)

		var _m = p.Match(CatalaUPPER_NAME)

		localctx.(*PathContext)._UPPER_NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*PathContext).names = append(localctx.(*PathContext).names, localctx.(*PathContext)._UPPER_NAME)

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClausesContext is an interface to support dynamic dispatch.
type IClausesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_clause returns the _clause rule contexts.
	Get_clause() IClauseContext

	// Set_clause sets the _clause rule contexts.
	Set_clause(IClauseContext)

	// GetList returns the list rule context list.
	GetList() []IClauseContext

	// SetList sets the list rule context list.
	SetList([]IClauseContext)

	// Getter signatures
	AllClause() []IClauseContext
	Clause(i int) IClauseContext

	// IsClausesContext differentiates from other interfaces.
	IsClausesContext()
}

type ClausesContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	_clause IClauseContext
	list    []IClauseContext
}

func NewEmptyClausesContext() *ClausesContext {
	var p = new(ClausesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_clauses
	return p
}

func InitEmptyClausesContext(p *ClausesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_clauses
}

func (*ClausesContext) IsClausesContext() {}

func NewClausesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClausesContext {
	var p = new(ClausesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_clauses

	return p
}

func (s *ClausesContext) GetParser() antlr.Parser { return s.parser }

func (s *ClausesContext) Get_clause() IClauseContext { return s._clause }

func (s *ClausesContext) Set_clause(v IClauseContext) { s._clause = v }

func (s *ClausesContext) GetList() []IClauseContext { return s.list }

func (s *ClausesContext) SetList(v []IClauseContext) { s.list = v }

func (s *ClausesContext) AllClause() []IClauseContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IClauseContext); ok {
			len++
		}
	}

	tst := make([]IClauseContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IClauseContext); ok {
			tst[i] = t.(IClauseContext)
			i++
		}
	}

	return tst
}

func (s *ClausesContext) Clause(i int) IClauseContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IClauseContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IClauseContext)
}

func (s *ClausesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClausesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Clauses() (localctx IClausesContext) {
	localctx = NewClausesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 30, CatalaRULE_clauses)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	p.SetState(244)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for (int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&288232575243157568) != 0 {
		{
			p.SetState(241)

			var _x = p.Clause()

			localctx.(*ClausesContext)._clause = _x
		}
		localctx.(*ClausesContext).list = append(localctx.(*ClausesContext).list, localctx.(*ClausesContext)._clause)

		p.SetState(246)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IClauseContext is an interface to support dynamic dispatch.
type IClauseContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsClauseContext differentiates from other interfaces.
	IsClauseContext()
}

type ClauseContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyClauseContext() *ClauseContext {
	var p = new(ClauseContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_clause
	return p
}

func InitEmptyClauseContext(p *ClauseContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_clause
}

func (*ClauseContext) IsClauseContext() {}

func NewClauseContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ClauseContext {
	var p = new(ClauseContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_clause

	return p
}

func (s *ClauseContext) GetParser() antlr.Parser { return s.parser }

func (s *ClauseContext) CopyAll(ctx *ClauseContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *ClauseContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ClauseContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type DefinitionContext struct {
	ClauseContext
	label    antlr.Token
	except   antlr.Token
	exceptTo antlr.Token
	head     IDefinitionHeadContext
	value    IExpressionContext
	negation antlr.Token
}

func NewDefinitionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *DefinitionContext {
	var p = new(DefinitionContext)

	InitEmptyClauseContext(&p.ClauseContext)
	p.parser = parser
	p.CopyAll(ctx.(*ClauseContext))

	return p
}

func (s *DefinitionContext) GetLabel() antlr.Token { return s.label }

func (s *DefinitionContext) GetExcept() antlr.Token { return s.except }

func (s *DefinitionContext) GetExceptTo() antlr.Token { return s.exceptTo }

func (s *DefinitionContext) GetNegation() antlr.Token { return s.negation }

func (s *DefinitionContext) SetLabel(v antlr.Token) { s.label = v }

func (s *DefinitionContext) SetExcept(v antlr.Token) { s.except = v }

func (s *DefinitionContext) SetExceptTo(v antlr.Token) { s.exceptTo = v }

func (s *DefinitionContext) SetNegation(v antlr.Token) { s.negation = v }

func (s *DefinitionContext) GetHead() IDefinitionHeadContext { return s.head }

func (s *DefinitionContext) GetValue() IExpressionContext { return s.value }

func (s *DefinitionContext) SetHead(v IDefinitionHeadContext) { s.head = v }

func (s *DefinitionContext) SetValue(v IExpressionContext) { s.value = v }

func (s *DefinitionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionContext) DEFINITION() antlr.TerminalNode {
	return s.GetToken(CatalaDEFINITION, 0)
}

func (s *DefinitionContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CatalaEQUALS, 0)
}

func (s *DefinitionContext) RULE() antlr.TerminalNode {
	return s.GetToken(CatalaRULE, 0)
}

func (s *DefinitionContext) FULFILLED() antlr.TerminalNode {
	return s.GetToken(CatalaFULFILLED, 0)
}

func (s *DefinitionContext) LABEL() antlr.TerminalNode {
	return s.GetToken(CatalaLABEL, 0)
}

func (s *DefinitionContext) DefinitionHead() IDefinitionHeadContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IDefinitionHeadContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IDefinitionHeadContext)
}

func (s *DefinitionContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DefinitionContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CatalaNAME)
}

func (s *DefinitionContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CatalaNAME, i)
}

func (s *DefinitionContext) EXCEPTION() antlr.TerminalNode {
	return s.GetToken(CatalaEXCEPTION, 0)
}

func (s *DefinitionContext) NOT() antlr.TerminalNode {
	return s.GetToken(CatalaNOT, 0)
}

type AssertionContext struct {
	ClauseContext
	guard IExpressionContext
	test  IExpressionContext
}

func NewAssertionContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AssertionContext {
	var p = new(AssertionContext)

	InitEmptyClauseContext(&p.ClauseContext)
	p.parser = parser
	p.CopyAll(ctx.(*ClauseContext))

	return p
}

func (s *AssertionContext) GetGuard() IExpressionContext { return s.guard }

func (s *AssertionContext) GetTest() IExpressionContext { return s.test }

func (s *AssertionContext) SetGuard(v IExpressionContext) { s.guard = v }

func (s *AssertionContext) SetTest(v IExpressionContext) { s.test = v }

func (s *AssertionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssertionContext) ASSERTION() antlr.TerminalNode {
	return s.GetToken(CatalaASSERTION, 0)
}

func (s *AssertionContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *AssertionContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *AssertionContext) UNDER_CONDITION() antlr.TerminalNode {
	return s.GetToken(CatalaUNDER_CONDITION, 0)
}

func (s *AssertionContext) CONSEQUENCE() antlr.TerminalNode {
	return s.GetToken(CatalaCONSEQUENCE, 0)
}

type RoundingContext struct {
	ClauseContext
}

func NewRoundingContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *RoundingContext {
	var p = new(RoundingContext)

	InitEmptyClauseContext(&p.ClauseContext)
	p.parser = parser
	p.CopyAll(ctx.(*ClauseContext))

	return p
}

func (s *RoundingContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *RoundingContext) DATE() antlr.TerminalNode {
	return s.GetToken(CatalaDATE, 0)
}

func (s *RoundingContext) ROUND() antlr.TerminalNode {
	return s.GetToken(CatalaROUND, 0)
}

func (s *RoundingContext) UP() antlr.TerminalNode {
	return s.GetToken(CatalaUP, 0)
}

func (s *RoundingContext) DOWN() antlr.TerminalNode {
	return s.GetToken(CatalaDOWN, 0)
}

func (p *Catala) Clause() (localctx IClauseContext) {
	localctx = NewClauseContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 32, CatalaRULE_clause)
	var _la int

	p.SetState(282)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaDEFINITION, CatalaEXCEPTION, CatalaLABEL, CatalaRULE:
		localctx = NewDefinitionContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		p.SetState(249)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaLABEL {
			{
				p.SetState(247)
				p.Match(CatalaLABEL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(248)

				var _m = p.Match(CatalaNAME)

				localctx.(*DefinitionContext).label = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		p.SetState(255)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaEXCEPTION {
			{
				p.SetState(251)

				var _m = p.Match(CatalaEXCEPTION)

				localctx.(*DefinitionContext).except = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(253)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CatalaNAME {
				{
					p.SetState(252)

					var _m = p.Match(CatalaNAME)

					localctx.(*DefinitionContext).exceptTo = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		}
		p.SetState(269)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CatalaDEFINITION:
			{
				p.SetState(257)
				p.Match(CatalaDEFINITION)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(258)

				var _x = p.DefinitionHead()

				localctx.(*DefinitionContext).head = _x
			}
			{
				p.SetState(259)
				p.Match(CatalaEQUALS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(260)

				var _x = p.Expression()

				localctx.(*DefinitionContext).value = _x
			}

		case CatalaRULE:
			{
				p.SetState(262)
				p.Match(CatalaRULE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(263)

				var _x = p.DefinitionHead()

				localctx.(*DefinitionContext).head = _x
			}
			p.SetState(265)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CatalaNOT {
				{
					p.SetState(264)

					var _m = p.Match(CatalaNOT)

					localctx.(*DefinitionContext).negation = _m
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}
			{
				p.SetState(267)
				p.Match(CatalaFULFILLED)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case CatalaASSERTION:
		localctx = NewAssertionContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(271)
			p.Match(CatalaASSERTION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(276)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaUNDER_CONDITION {
			{
				p.SetState(272)
				p.Match(CatalaUNDER_CONDITION)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(273)

				var _x = p.Expression()

				localctx.(*AssertionContext).guard = _x
			}
			{
				p.SetState(274)
				p.Match(CatalaCONSEQUENCE)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(278)

			var _x = p.Expression()

			localctx.(*AssertionContext).test = _x
		}

	case CatalaDATE:
		localctx = NewRoundingContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(279)
			p.Match(CatalaDATE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(280)
			p.Match(CatalaROUND)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(281)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CatalaDOWN || _la == CatalaUP) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IDefinitionHeadContext is an interface to support dynamic dispatch.
type IDefinitionHeadContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// GetStateName returns the stateName token.
	GetStateName() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// SetStateName sets the stateName token.
	SetStateName(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// GetParams returns the params token list.
	GetParams() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// SetParams sets the params token list.
	SetParams([]antlr.Token)

	// GetGuard returns the guard rule contexts.
	GetGuard() IExpressionContext

	// SetGuard sets the guard rule contexts.
	SetGuard(IExpressionContext)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	OF() antlr.TerminalNode
	STATE() antlr.TerminalNode
	UNDER_CONDITION() antlr.TerminalNode
	CONSEQUENCE() antlr.TerminalNode
	Expression() IExpressionContext
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsDefinitionHeadContext differentiates from other interfaces.
	IsDefinitionHeadContext()
}

type DefinitionHeadContext struct {
	antlr.BaseParserRuleContext
	parser    antlr.Parser
	_NAME     antlr.Token
	names     []antlr.Token
	params    []antlr.Token
	stateName antlr.Token
	guard     IExpressionContext
}

func NewEmptyDefinitionHeadContext() *DefinitionHeadContext {
	var p = new(DefinitionHeadContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_definitionHead
	return p
}

func InitEmptyDefinitionHeadContext(p *DefinitionHeadContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_definitionHead
}

func (*DefinitionHeadContext) IsDefinitionHeadContext() {}

func NewDefinitionHeadContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *DefinitionHeadContext {
	var p = new(DefinitionHeadContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_definitionHead

	return p
}

func (s *DefinitionHeadContext) GetParser() antlr.Parser { return s.parser }

func (s *DefinitionHeadContext) Get_NAME() antlr.Token { return s._NAME }

func (s *DefinitionHeadContext) GetStateName() antlr.Token { return s.stateName }

func (s *DefinitionHeadContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *DefinitionHeadContext) SetStateName(v antlr.Token) { s.stateName = v }

func (s *DefinitionHeadContext) GetNames() []antlr.Token { return s.names }

func (s *DefinitionHeadContext) GetParams() []antlr.Token { return s.params }

func (s *DefinitionHeadContext) SetNames(v []antlr.Token) { s.names = v }

func (s *DefinitionHeadContext) SetParams(v []antlr.Token) { s.params = v }

func (s *DefinitionHeadContext) GetGuard() IExpressionContext { return s.guard }

func (s *DefinitionHeadContext) SetGuard(v IExpressionContext) { s.guard = v }

func (s *DefinitionHeadContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CatalaNAME)
}

func (s *DefinitionHeadContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CatalaNAME, i)
}

func (s *DefinitionHeadContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(CatalaDOT)
}

func (s *DefinitionHeadContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(CatalaDOT, i)
}

func (s *DefinitionHeadContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *DefinitionHeadContext) STATE() antlr.TerminalNode {
	return s.GetToken(CatalaSTATE, 0)
}

func (s *DefinitionHeadContext) UNDER_CONDITION() antlr.TerminalNode {
	return s.GetToken(CatalaUNDER_CONDITION, 0)
}

func (s *DefinitionHeadContext) CONSEQUENCE() antlr.TerminalNode {
	return s.GetToken(CatalaCONSEQUENCE, 0)
}

func (s *DefinitionHeadContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *DefinitionHeadContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CatalaCOMMA)
}

func (s *DefinitionHeadContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CatalaCOMMA, i)
}

func (s *DefinitionHeadContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *DefinitionHeadContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) DefinitionHead() (localctx IDefinitionHeadContext) {
	localctx = NewDefinitionHeadContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 34, CatalaRULE_definitionHead)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(284)

		var _m = p.Match(CatalaNAME)

		localctx.(*DefinitionHeadContext)._NAME = _m
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	localctx.(*DefinitionHeadContext).names = append(localctx.(*DefinitionHeadContext).names, localctx.(*DefinitionHeadContext)._NAME)
	p.SetState(289)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CatalaDOT {
		{
			p.SetState(285)
			p.Match(CatalaDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(286)

			var _m = p.Match(CatalaNAME)

			localctx.(*DefinitionHeadContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*DefinitionHeadContext).names = append(localctx.(*DefinitionHeadContext).names, localctx.(*DefinitionHeadContext)._NAME)

		p.SetState(291)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	p.SetState(301)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CatalaOF {
		{
			p.SetState(292)
			p.Match(CatalaOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(293)

			var _m = p.Match(CatalaNAME)

			localctx.(*DefinitionHeadContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*DefinitionHeadContext).params = append(localctx.(*DefinitionHeadContext).params, localctx.(*DefinitionHeadContext)._NAME)
		p.SetState(298)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CatalaCOMMA {
			{
				p.SetState(294)
				p.Match(CatalaCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(295)

				var _m = p.Match(CatalaNAME)

				localctx.(*DefinitionHeadContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*DefinitionHeadContext).params = append(localctx.(*DefinitionHeadContext).params, localctx.(*DefinitionHeadContext)._NAME)

			p.SetState(300)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}

	}
	p.SetState(305)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CatalaSTATE {
		{
			p.SetState(303)
			p.Match(CatalaSTATE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(304)

			var _m = p.Match(CatalaNAME)

			localctx.(*DefinitionHeadContext).stateName = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}
	p.SetState(311)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	if _la == CatalaUNDER_CONDITION {
		{
			p.SetState(307)
			p.Match(CatalaUNDER_CONDITION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(308)

			var _x = p.Expression()

			localctx.(*DefinitionHeadContext).guard = _x
		}
		{
			p.SetState(309)
			p.Match(CatalaCONSEQUENCE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IExpressionContext is an interface to support dynamic dispatch.
type IExpressionContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetFirst returns the first rule contexts.
	GetFirst() IOperandContext

	// Get_step returns the _step rule contexts.
	Get_step() IStepContext

	// SetFirst sets the first rule contexts.
	SetFirst(IOperandContext)

	// Set_step sets the _step rule contexts.
	Set_step(IStepContext)

	// GetSteps returns the steps rule context list.
	GetSteps() []IStepContext

	// SetSteps sets the steps rule context list.
	SetSteps([]IStepContext)

	// Getter signatures
	Operand() IOperandContext
	AllStep() []IStepContext
	Step(i int) IStepContext

	// IsExpressionContext differentiates from other interfaces.
	IsExpressionContext()
}

type ExpressionContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	first  IOperandContext
	_step  IStepContext
	steps  []IStepContext
}

func NewEmptyExpressionContext() *ExpressionContext {
	var p = new(ExpressionContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_expression
	return p
}

func InitEmptyExpressionContext(p *ExpressionContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_expression
}

func (*ExpressionContext) IsExpressionContext() {}

func NewExpressionContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *ExpressionContext {
	var p = new(ExpressionContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_expression

	return p
}

func (s *ExpressionContext) GetParser() antlr.Parser { return s.parser }

func (s *ExpressionContext) GetFirst() IOperandContext { return s.first }

func (s *ExpressionContext) Get_step() IStepContext { return s._step }

func (s *ExpressionContext) SetFirst(v IOperandContext) { s.first = v }

func (s *ExpressionContext) Set_step(v IStepContext) { s._step = v }

func (s *ExpressionContext) GetSteps() []IStepContext { return s.steps }

func (s *ExpressionContext) SetSteps(v []IStepContext) { s.steps = v }

func (s *ExpressionContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *ExpressionContext) AllStep() []IStepContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IStepContext); ok {
			len++
		}
	}

	tst := make([]IStepContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IStepContext); ok {
			tst[i] = t.(IStepContext)
			i++
		}
	}

	return tst
}

func (s *ExpressionContext) Step(i int) IStepContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IStepContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IStepContext)
}

func (s *ExpressionContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExpressionContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Expression() (localctx IExpressionContext) {
	localctx = NewExpressionContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 36, CatalaRULE_expression)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(313)

		var _x = p.Operand()

		localctx.(*ExpressionContext).first = _x
	}
	p.SetState(317)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&58547894667446424) != 0) || ((int64((_la-73)) & ^0x3f) == 0 && ((int64(1)<<(_la-73))&826780156931) != 0) {
		{
			p.SetState(314)

			var _x = p.Step()

			localctx.(*ExpressionContext)._step = _x
		}
		localctx.(*ExpressionContext).steps = append(localctx.(*ExpressionContext).steps, localctx.(*ExpressionContext)._step)

		p.SetState(319)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IStepContext is an interface to support dynamic dispatch.
type IStepContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetRight returns the right rule contexts.
	GetRight() IOperandContext

	// GetOther returns the other rule contexts.
	GetOther() ISuffixContext

	// SetRight sets the right rule contexts.
	SetRight(IOperandContext)

	// SetOther sets the other rule contexts.
	SetOther(ISuffixContext)

	// Getter signatures
	PLUS() antlr.TerminalNode
	MINUS() antlr.TerminalNode
	TIMES() antlr.TerminalNode
	DIVIDE() antlr.TerminalNode
	CONCAT() antlr.TerminalNode
	EQ() antlr.TerminalNode
	NE() antlr.TerminalNode
	LT() antlr.TerminalNode
	LE() antlr.TerminalNode
	GT() antlr.TerminalNode
	GE() antlr.TerminalNode
	AND() antlr.TerminalNode
	OR() antlr.TerminalNode
	XOR() antlr.TerminalNode
	CONTAINS() antlr.TerminalNode
	OF() antlr.TerminalNode
	COMMA() antlr.TerminalNode
	Operand() IOperandContext
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	NAME() antlr.TerminalNode
	INTEGER_LITERAL() antlr.TerminalNode
	AllQUALIFIER() []antlr.TerminalNode
	QUALIFIER(i int) antlr.TerminalNode
	Suffix() ISuffixContext

	// IsStepContext differentiates from other interfaces.
	IsStepContext()
}

type StepContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	right  IOperandContext
	other  ISuffixContext
}

func NewEmptyStepContext() *StepContext {
	var p = new(StepContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_step
	return p
}

func InitEmptyStepContext(p *StepContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_step
}

func (*StepContext) IsStepContext() {}

func NewStepContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *StepContext {
	var p = new(StepContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_step

	return p
}

func (s *StepContext) GetParser() antlr.Parser { return s.parser }

func (s *StepContext) GetRight() IOperandContext { return s.right }

func (s *StepContext) GetOther() ISuffixContext { return s.other }

func (s *StepContext) SetRight(v IOperandContext) { s.right = v }

func (s *StepContext) SetOther(v ISuffixContext) { s.other = v }

func (s *StepContext) PLUS() antlr.TerminalNode {
	return s.GetToken(CatalaPLUS, 0)
}

func (s *StepContext) MINUS() antlr.TerminalNode {
	return s.GetToken(CatalaMINUS, 0)
}

func (s *StepContext) TIMES() antlr.TerminalNode {
	return s.GetToken(CatalaTIMES, 0)
}

func (s *StepContext) DIVIDE() antlr.TerminalNode {
	return s.GetToken(CatalaDIVIDE, 0)
}

func (s *StepContext) CONCAT() antlr.TerminalNode {
	return s.GetToken(CatalaCONCAT, 0)
}

func (s *StepContext) EQ() antlr.TerminalNode {
	return s.GetToken(CatalaEQ, 0)
}

func (s *StepContext) NE() antlr.TerminalNode {
	return s.GetToken(CatalaNE, 0)
}

func (s *StepContext) LT() antlr.TerminalNode {
	return s.GetToken(CatalaLT, 0)
}

func (s *StepContext) LE() antlr.TerminalNode {
	return s.GetToken(CatalaLE, 0)
}

func (s *StepContext) GT() antlr.TerminalNode {
	return s.GetToken(CatalaGT, 0)
}

func (s *StepContext) GE() antlr.TerminalNode {
	return s.GetToken(CatalaGE, 0)
}

func (s *StepContext) AND() antlr.TerminalNode {
	return s.GetToken(CatalaAND, 0)
}

func (s *StepContext) OR() antlr.TerminalNode {
	return s.GetToken(CatalaOR, 0)
}

func (s *StepContext) XOR() antlr.TerminalNode {
	return s.GetToken(CatalaXOR, 0)
}

func (s *StepContext) CONTAINS() antlr.TerminalNode {
	return s.GetToken(CatalaCONTAINS, 0)
}

func (s *StepContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *StepContext) COMMA() antlr.TerminalNode {
	return s.GetToken(CatalaCOMMA, 0)
}

func (s *StepContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *StepContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(CatalaDOT)
}

func (s *StepContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(CatalaDOT, i)
}

func (s *StepContext) NAME() antlr.TerminalNode {
	return s.GetToken(CatalaNAME, 0)
}

func (s *StepContext) INTEGER_LITERAL() antlr.TerminalNode {
	return s.GetToken(CatalaINTEGER_LITERAL, 0)
}

func (s *StepContext) AllQUALIFIER() []antlr.TerminalNode {
	return s.GetTokens(CatalaQUALIFIER)
}

func (s *StepContext) QUALIFIER(i int) antlr.TerminalNode {
	return s.GetToken(CatalaQUALIFIER, i)
}

func (s *StepContext) Suffix() ISuffixContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISuffixContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISuffixContext)
}

func (s *StepContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *StepContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Step() (localctx IStepContext) {
	localctx = NewStepContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 38, CatalaRULE_step)
	var _la int

	p.SetState(335)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaAND, CatalaCONTAINS, CatalaOF, CatalaOR, CatalaXOR, CatalaPLUS, CatalaMINUS, CatalaTIMES, CatalaDIVIDE, CatalaLT, CatalaLE, CatalaGT, CatalaGE, CatalaEQ, CatalaNE, CatalaCONCAT, CatalaCOMMA:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(320)
			_la = p.GetTokenStream().LA(1)

			if !(((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&22517998136854536) != 0) || ((int64((_la-74)) & ^0x3f) == 0 && ((int64(1)<<(_la-74))&138512171009) != 0)) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(321)

			var _x = p.Operand()

			localctx.(*StepContext).right = _x
		}

	case CatalaDOT:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(322)
			p.Match(CatalaDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(332)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CatalaQUALIFIER, CatalaNAME:
			p.SetState(327)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CatalaQUALIFIER {
				{
					p.SetState(323)
					p.Match(CatalaQUALIFIER)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(324)
					p.Match(CatalaDOT)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

				p.SetState(329)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}
			{
				p.SetState(330)
				p.Match(CatalaNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CatalaINTEGER_LITERAL:
			{
				p.SetState(331)
				p.Match(CatalaINTEGER_LITERAL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case CatalaAND_THEN, CatalaBUT_REPLACE, CatalaIS, CatalaOR_IF_EMPTY, CatalaWITH_PATTERN, CatalaCASE_DASHES:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(334)

			var _x = p.Suffix()

			localctx.(*StepContext).other = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISuffixContext is an interface to support dynamic dispatch.
type ISuffixContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsSuffixContext differentiates from other interfaces.
	IsSuffixContext()
}

type SuffixContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptySuffixContext() *SuffixContext {
	var p = new(SuffixContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_suffix
	return p
}

func InitEmptySuffixContext(p *SuffixContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_suffix
}

func (*SuffixContext) IsSuffixContext() {}

func NewSuffixContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SuffixContext {
	var p = new(SuffixContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_suffix

	return p
}

func (s *SuffixContext) GetParser() antlr.Parser { return s.parser }

func (s *SuffixContext) CopyAll(ctx *SuffixContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *SuffixContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SuffixContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type ReplaceContext struct {
	SuffixContext
	values IFieldValuesContext
}

func NewReplaceContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ReplaceContext {
	var p = new(ReplaceContext)

	InitEmptySuffixContext(&p.SuffixContext)
	p.parser = parser
	p.CopyAll(ctx.(*SuffixContext))

	return p
}

func (s *ReplaceContext) GetValues() IFieldValuesContext { return s.values }

func (s *ReplaceContext) SetValues(v IFieldValuesContext) { s.values = v }

func (s *ReplaceContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ReplaceContext) BUT_REPLACE() antlr.TerminalNode {
	return s.GetToken(CatalaBUT_REPLACE, 0)
}

func (s *ReplaceContext) FieldValues() IFieldValuesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldValuesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldValuesContext)
}

type NextSortKeyContext struct {
	SuffixContext
	order antlr.Token
	right IOperandContext
}

func NewNextSortKeyContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NextSortKeyContext {
	var p = new(NextSortKeyContext)

	InitEmptySuffixContext(&p.SuffixContext)
	p.parser = parser
	p.CopyAll(ctx.(*SuffixContext))

	return p
}

func (s *NextSortKeyContext) GetOrder() antlr.Token { return s.order }

func (s *NextSortKeyContext) SetOrder(v antlr.Token) { s.order = v }

func (s *NextSortKeyContext) GetRight() IOperandContext { return s.right }

func (s *NextSortKeyContext) SetRight(v IOperandContext) { s.right = v }

func (s *NextSortKeyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NextSortKeyContext) AND_THEN() antlr.TerminalNode {
	return s.GetToken(CatalaAND_THEN, 0)
}

func (s *NextSortKeyContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *NextSortKeyContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *NextSortKeyContext) INCREASING() antlr.TerminalNode {
	return s.GetToken(CatalaINCREASING, 0)
}

func (s *NextSortKeyContext) DECREASING() antlr.TerminalNode {
	return s.GetToken(CatalaDECREASING, 0)
}

type IfEmptyContext struct {
	SuffixContext
	right IOperandContext
}

func NewIfEmptyContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IfEmptyContext {
	var p = new(IfEmptyContext)

	InitEmptySuffixContext(&p.SuffixContext)
	p.parser = parser
	p.CopyAll(ctx.(*SuffixContext))

	return p
}

func (s *IfEmptyContext) GetRight() IOperandContext { return s.right }

func (s *IfEmptyContext) SetRight(v IOperandContext) { s.right = v }

func (s *IfEmptyContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IfEmptyContext) OR_IF_EMPTY() antlr.TerminalNode {
	return s.GetToken(CatalaOR_IF_EMPTY, 0)
}

func (s *IfEmptyContext) THEN() antlr.TerminalNode {
	return s.GetToken(CatalaTHEN, 0)
}

func (s *IfEmptyContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type PatternTestContext struct {
	SuffixContext
	name  IPathContext
	names IBinderContext
}

func NewPatternTestContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *PatternTestContext {
	var p = new(PatternTestContext)

	InitEmptySuffixContext(&p.SuffixContext)
	p.parser = parser
	p.CopyAll(ctx.(*SuffixContext))

	return p
}

func (s *PatternTestContext) GetName() IPathContext { return s.name }

func (s *PatternTestContext) GetNames() IBinderContext { return s.names }

func (s *PatternTestContext) SetName(v IPathContext) { s.name = v }

func (s *PatternTestContext) SetNames(v IBinderContext) { s.names = v }

func (s *PatternTestContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *PatternTestContext) WITH_PATTERN() antlr.TerminalNode {
	return s.GetToken(CatalaWITH_PATTERN, 0)
}

func (s *PatternTestContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (s *PatternTestContext) CONTENT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTENT, 0)
}

func (s *PatternTestContext) Binder() IBinderContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBinderContext)
}

type NextArmContext struct {
	SuffixContext
	arm IMatchArmContext
}

func NewNextArmContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *NextArmContext {
	var p = new(NextArmContext)

	InitEmptySuffixContext(&p.SuffixContext)
	p.parser = parser
	p.CopyAll(ctx.(*SuffixContext))

	return p
}

func (s *NextArmContext) GetArm() IMatchArmContext { return s.arm }

func (s *NextArmContext) SetArm(v IMatchArmContext) { s.arm = v }

func (s *NextArmContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *NextArmContext) MatchArm() IMatchArmContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMatchArmContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMatchArmContext)
}

type IsContext struct {
	SuffixContext
	name IPathContext
}

func NewIsContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IsContext {
	var p = new(IsContext)

	InitEmptySuffixContext(&p.SuffixContext)
	p.parser = parser
	p.CopyAll(ctx.(*SuffixContext))

	return p
}

func (s *IsContext) GetName() IPathContext { return s.name }

func (s *IsContext) SetName(v IPathContext) { s.name = v }

func (s *IsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IsContext) IS() antlr.TerminalNode {
	return s.GetToken(CatalaIS, 0)
}

func (s *IsContext) MAXIMUM() antlr.TerminalNode {
	return s.GetToken(CatalaMAXIMUM, 0)
}

func (s *IsContext) MINIMUM() antlr.TerminalNode {
	return s.GetToken(CatalaMINIMUM, 0)
}

func (s *IsContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (p *Catala) Suffix() (localctx ISuffixContext) {
	localctx = NewSuffixContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 40, CatalaRULE_suffix)
	var _la int

	p.SetState(361)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaWITH_PATTERN:
		localctx = NewPatternTestContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(337)
			p.Match(CatalaWITH_PATTERN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(338)

			var _x = p.Path()

			localctx.(*PatternTestContext).name = _x
		}
		p.SetState(341)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaCONTENT {
			{
				p.SetState(339)
				p.Match(CatalaCONTENT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(340)

				var _x = p.Binder()

				localctx.(*PatternTestContext).names = _x
			}

		}

	case CatalaIS:
		localctx = NewIsContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(343)
			p.Match(CatalaIS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(347)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CatalaQUALIFIER, CatalaUPPER_NAME:
			{
				p.SetState(344)

				var _x = p.Path()

				localctx.(*IsContext).name = _x
			}

		case CatalaMAXIMUM:
			{
				p.SetState(345)
				p.Match(CatalaMAXIMUM)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CatalaMINIMUM:
			{
				p.SetState(346)
				p.Match(CatalaMINIMUM)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case CatalaBUT_REPLACE:
		localctx = NewReplaceContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(349)
			p.Match(CatalaBUT_REPLACE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(350)

			var _x = p.FieldValues()

			localctx.(*ReplaceContext).values = _x
		}

	case CatalaCASE_DASHES:
		localctx = NewNextArmContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(351)

			var _x = p.MatchArm()

			localctx.(*NextArmContext).arm = _x
		}

	case CatalaOR_IF_EMPTY:
		localctx = NewIfEmptyContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(352)
			p.Match(CatalaOR_IF_EMPTY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(353)
			p.Match(CatalaTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(354)

			var _x = p.Operand()

			localctx.(*IfEmptyContext).right = _x
		}

	case CatalaAND_THEN:
		localctx = NewNextSortKeyContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(355)
			p.Match(CatalaAND_THEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(358)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaDECREASING || _la == CatalaINCREASING {
			{
				p.SetState(356)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*NextSortKeyContext).order = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == CatalaDECREASING || _la == CatalaINCREASING) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*NextSortKeyContext).order = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(357)
				p.Match(CatalaOF)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		}
		{
			p.SetState(360)

			var _x = p.Operand()

			localctx.(*NextSortKeyContext).right = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IOperandContext is an interface to support dynamic dispatch.
type IOperandContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetValues returns the values rule contexts.
	GetValues() IFieldValuesContext

	// GetInner returns the inner rule contexts.
	GetInner() IOperandContext

	// GetOther returns the other rule contexts.
	GetOther() IFormContext

	// SetValues sets the values rule contexts.
	SetValues(IFieldValuesContext)

	// SetInner sets the inner rule contexts.
	SetInner(IOperandContext)

	// SetOther sets the other rule contexts.
	SetOther(IFormContext)

	// Getter signatures
	INTEGER_LITERAL() antlr.TerminalNode
	DECIMAL_LITERAL() antlr.TerminalNode
	PERCENT() antlr.TerminalNode
	YEAR() antlr.TerminalNode
	MONTH() antlr.TerminalNode
	DAY() antlr.TerminalNode
	MONEY_LITERAL() antlr.TerminalNode
	DATE_LITERAL() antlr.TerminalNode
	TRUE() antlr.TerminalNode
	FALSE() antlr.TerminalNode
	IMPOSSIBLE() antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	UPPER_NAME() antlr.TerminalNode
	AllQUALIFIER() []antlr.TerminalNode
	QUALIFIER(i int) antlr.TerminalNode
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	STATE() antlr.TerminalNode
	CONTENT() antlr.TerminalNode
	FieldValues() IFieldValuesContext
	Operand() IOperandContext
	Form() IFormContext

	// IsOperandContext differentiates from other interfaces.
	IsOperandContext()
}

type OperandContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	values IFieldValuesContext
	inner  IOperandContext
	other  IFormContext
}

func NewEmptyOperandContext() *OperandContext {
	var p = new(OperandContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_operand
	return p
}

func InitEmptyOperandContext(p *OperandContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_operand
}

func (*OperandContext) IsOperandContext() {}

func NewOperandContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *OperandContext {
	var p = new(OperandContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_operand

	return p
}

func (s *OperandContext) GetParser() antlr.Parser { return s.parser }

func (s *OperandContext) GetValues() IFieldValuesContext { return s.values }

func (s *OperandContext) GetInner() IOperandContext { return s.inner }

func (s *OperandContext) GetOther() IFormContext { return s.other }

func (s *OperandContext) SetValues(v IFieldValuesContext) { s.values = v }

func (s *OperandContext) SetInner(v IOperandContext) { s.inner = v }

func (s *OperandContext) SetOther(v IFormContext) { s.other = v }

func (s *OperandContext) INTEGER_LITERAL() antlr.TerminalNode {
	return s.GetToken(CatalaINTEGER_LITERAL, 0)
}

func (s *OperandContext) DECIMAL_LITERAL() antlr.TerminalNode {
	return s.GetToken(CatalaDECIMAL_LITERAL, 0)
}

func (s *OperandContext) PERCENT() antlr.TerminalNode {
	return s.GetToken(CatalaPERCENT, 0)
}

func (s *OperandContext) YEAR() antlr.TerminalNode {
	return s.GetToken(CatalaYEAR, 0)
}

func (s *OperandContext) MONTH() antlr.TerminalNode {
	return s.GetToken(CatalaMONTH, 0)
}

func (s *OperandContext) DAY() antlr.TerminalNode {
	return s.GetToken(CatalaDAY, 0)
}

func (s *OperandContext) MONEY_LITERAL() antlr.TerminalNode {
	return s.GetToken(CatalaMONEY_LITERAL, 0)
}

func (s *OperandContext) DATE_LITERAL() antlr.TerminalNode {
	return s.GetToken(CatalaDATE_LITERAL, 0)
}

func (s *OperandContext) TRUE() antlr.TerminalNode {
	return s.GetToken(CatalaTRUE, 0)
}

func (s *OperandContext) FALSE() antlr.TerminalNode {
	return s.GetToken(CatalaFALSE, 0)
}

func (s *OperandContext) IMPOSSIBLE() antlr.TerminalNode {
	return s.GetToken(CatalaIMPOSSIBLE, 0)
}

func (s *OperandContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CatalaNAME)
}

func (s *OperandContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CatalaNAME, i)
}

func (s *OperandContext) UPPER_NAME() antlr.TerminalNode {
	return s.GetToken(CatalaUPPER_NAME, 0)
}

func (s *OperandContext) AllQUALIFIER() []antlr.TerminalNode {
	return s.GetTokens(CatalaQUALIFIER)
}

func (s *OperandContext) QUALIFIER(i int) antlr.TerminalNode {
	return s.GetToken(CatalaQUALIFIER, i)
}

func (s *OperandContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(CatalaDOT)
}

func (s *OperandContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(CatalaDOT, i)
}

func (s *OperandContext) STATE() antlr.TerminalNode {
	return s.GetToken(CatalaSTATE, 0)
}

func (s *OperandContext) CONTENT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTENT, 0)
}

func (s *OperandContext) FieldValues() IFieldValuesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldValuesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldValuesContext)
}

func (s *OperandContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *OperandContext) Form() IFormContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFormContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFormContext)
}

func (s *OperandContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *OperandContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Operand() (localctx IOperandContext) {
	localctx = NewOperandContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 42, CatalaRULE_operand)
	var _la int

	p.SetState(393)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaINTEGER_LITERAL, CatalaDECIMAL_LITERAL:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(363)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CatalaINTEGER_LITERAL || _la == CatalaDECIMAL_LITERAL) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(365)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaDAY || _la == CatalaMONTH || _la == CatalaYEAR || _la == CatalaPERCENT {
			{
				p.SetState(364)
				_la = p.GetTokenStream().LA(1)

				if !(_la == CatalaDAY || _la == CatalaMONTH || _la == CatalaYEAR || _la == CatalaPERCENT) {
					p.GetErrorHandler().RecoverInline(p)
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		}

	case CatalaMONEY_LITERAL:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(367)
			p.Match(CatalaMONEY_LITERAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaDATE_LITERAL:
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(368)
			p.Match(CatalaDATE_LITERAL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaTRUE:
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(369)
			p.Match(CatalaTRUE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaFALSE:
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(370)
			p.Match(CatalaFALSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaIMPOSSIBLE:
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(371)
			p.Match(CatalaIMPOSSIBLE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaQUALIFIER, CatalaNAME, CatalaUPPER_NAME:
		p.EnterOuterAlt(localctx, 7)
		p.SetState(376)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CatalaQUALIFIER {
			{
				p.SetState(372)
				p.Match(CatalaQUALIFIER)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(373)
				p.Match(CatalaDOT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

			p.SetState(378)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		p.SetState(390)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CatalaNAME:
			{
				p.SetState(379)
				p.Match(CatalaNAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(382)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			if _la == CatalaSTATE {
				{
					p.SetState(380)
					p.Match(CatalaSTATE)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(381)
					p.Match(CatalaNAME)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}

			}

		case CatalaUPPER_NAME:
			{
				p.SetState(384)
				p.Match(CatalaUPPER_NAME)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			p.SetState(388)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			switch p.GetTokenStream().LA(1) {
			case CatalaLBRACE:
				{
					p.SetState(385)

					var _x = p.FieldValues()

					localctx.(*OperandContext).values = _x
				}

			case CatalaCONTENT:
				{
					p.SetState(386)
					p.Match(CatalaCONTENT)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				{
					p.SetState(387)

					var _x = p.Operand()

					localctx.(*OperandContext).inner = _x
				}

			case CatalaEOF, CatalaAND, CatalaAND_THEN, CatalaASSERTION, CatalaBUT_REPLACE, CatalaCONSEQUENCE, CatalaCONTAINS, CatalaDATE, CatalaDECLARATION, CatalaDECREASING, CatalaDEFINITION, CatalaELSE, CatalaEXCEPTION, CatalaIN, CatalaINCREASING, CatalaIS, CatalaLABEL, CatalaOF, CatalaOR, CatalaOR_IF_EMPTY, CatalaRULE, CatalaSCOPE, CatalaSUCH, CatalaTHEN, CatalaTO, CatalaWE_HAVE, CatalaWITH, CatalaWITH_PATTERN, CatalaXOR, CatalaWITH_CASES, CatalaCASE_DASHES, CatalaDASHES, CatalaPLUS, CatalaMINUS, CatalaTIMES, CatalaDIVIDE, CatalaLT, CatalaLE, CatalaGT, CatalaGE, CatalaEQ, CatalaNE, CatalaCONCAT, CatalaRPAREN, CatalaRBRACKET, CatalaRBRACE, CatalaCOLON, CatalaCOMMA, CatalaDOT, CatalaSEMICOLON:

			default:
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	case CatalaASSERTION, CatalaCOMBINE, CatalaCONTENT, CatalaDECIMAL, CatalaEXISTS, CatalaFOR, CatalaIF, CatalaINTEGER, CatalaLET, CatalaLIST_OF, CatalaMAP_EACH, CatalaMATCH, CatalaMAXIMUM, CatalaMINIMUM, CatalaMONEY, CatalaNOT, CatalaNUMBER, CatalaOUTPUT, CatalaROUND, CatalaSORT, CatalaSUM, CatalaMINUS, CatalaLPAREN, CatalaLBRACKET:
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(392)

			var _x = p.Form()

			localctx.(*OperandContext).other = _x
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFormContext is an interface to support dynamic dispatch.
type IFormContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser
	// IsFormContext differentiates from other interfaces.
	IsFormContext()
}

type FormContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
}

func NewEmptyFormContext() *FormContext {
	var p = new(FormContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_form
	return p
}

func InitEmptyFormContext(p *FormContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_form
}

func (*FormContext) IsFormContext() {}

func NewFormContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FormContext {
	var p = new(FormContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_form

	return p
}

func (s *FormContext) GetParser() antlr.Parser { return s.parser }

func (s *FormContext) CopyAll(ctx *FormContext) {
	s.CopyFrom(&ctx.BaseParserRuleContext)
}

func (s *FormContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FormContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

type FoldContext struct {
	FormContext
	each    IGeneratorContext
	acc     IBinderContext
	initial IExpressionContext
	body    IOperandContext
}

func NewFoldContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *FoldContext {
	var p = new(FoldContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *FoldContext) GetEach() IGeneratorContext { return s.each }

func (s *FoldContext) GetAcc() IBinderContext { return s.acc }

func (s *FoldContext) GetInitial() IExpressionContext { return s.initial }

func (s *FoldContext) GetBody() IOperandContext { return s.body }

func (s *FoldContext) SetEach(v IGeneratorContext) { s.each = v }

func (s *FoldContext) SetAcc(v IBinderContext) { s.acc = v }

func (s *FoldContext) SetInitial(v IExpressionContext) { s.initial = v }

func (s *FoldContext) SetBody(v IOperandContext) { s.body = v }

func (s *FoldContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FoldContext) COMBINE() antlr.TerminalNode {
	return s.GetToken(CatalaCOMBINE, 0)
}

func (s *FoldContext) ALL() antlr.TerminalNode {
	return s.GetToken(CatalaALL, 0)
}

func (s *FoldContext) IN() antlr.TerminalNode {
	return s.GetToken(CatalaIN, 0)
}

func (s *FoldContext) INITIALLY() antlr.TerminalNode {
	return s.GetToken(CatalaINITIALLY, 0)
}

func (s *FoldContext) WITH() antlr.TerminalNode {
	return s.GetToken(CatalaWITH, 0)
}

func (s *FoldContext) Generator() IGeneratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *FoldContext) Binder() IBinderContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBinderContext)
}

func (s *FoldContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *FoldContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type GroupContext struct {
	FormContext
	inner IExpressionContext
}

func NewGroupContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *GroupContext {
	var p = new(GroupContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *GroupContext) GetInner() IExpressionContext { return s.inner }

func (s *GroupContext) SetInner(v IExpressionContext) { s.inner = v }

func (s *GroupContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GroupContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CatalaLPAREN, 0)
}

func (s *GroupContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CatalaRPAREN, 0)
}

func (s *GroupContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

type SumContext struct {
	FormContext
	base antlr.Token
	each ISummandsContext
	body IOperandContext
}

func NewSumContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SumContext {
	var p = new(SumContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *SumContext) GetBase() antlr.Token { return s.base }

func (s *SumContext) SetBase(v antlr.Token) { s.base = v }

func (s *SumContext) GetEach() ISummandsContext { return s.each }

func (s *SumContext) GetBody() IOperandContext { return s.body }

func (s *SumContext) SetEach(v ISummandsContext) { s.each = v }

func (s *SumContext) SetBody(v IOperandContext) { s.body = v }

func (s *SumContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SumContext) SUM() antlr.TerminalNode {
	return s.GetToken(CatalaSUM, 0)
}

func (s *SumContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *SumContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *SumContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(CatalaINTEGER, 0)
}

func (s *SumContext) DECIMAL() antlr.TerminalNode {
	return s.GetToken(CatalaDECIMAL, 0)
}

func (s *SumContext) MONEY() antlr.TerminalNode {
	return s.GetToken(CatalaMONEY, 0)
}

func (s *SumContext) DURATION() antlr.TerminalNode {
	return s.GetToken(CatalaDURATION, 0)
}

func (s *SumContext) Summands() ISummandsContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(ISummandsContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(ISummandsContext)
}

type UnaryContext struct {
	FormContext
	arg IOperandContext
}

func NewUnaryContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *UnaryContext {
	var p = new(UnaryContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *UnaryContext) GetArg() IOperandContext { return s.arg }

func (s *UnaryContext) SetArg(v IOperandContext) { s.arg = v }

func (s *UnaryContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *UnaryContext) NOT() antlr.TerminalNode {
	return s.GetToken(CatalaNOT, 0)
}

func (s *UnaryContext) MINUS() antlr.TerminalNode {
	return s.GetToken(CatalaMINUS, 0)
}

func (s *UnaryContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type MatchContext struct {
	FormContext
	subject IExpressionContext
	bare    antlr.Token
	arm     IMatchArmContext
}

func NewMatchContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *MatchContext {
	var p = new(MatchContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *MatchContext) GetBare() antlr.Token { return s.bare }

func (s *MatchContext) SetBare(v antlr.Token) { s.bare = v }

func (s *MatchContext) GetSubject() IExpressionContext { return s.subject }

func (s *MatchContext) GetArm() IMatchArmContext { return s.arm }

func (s *MatchContext) SetSubject(v IExpressionContext) { s.subject = v }

func (s *MatchContext) SetArm(v IMatchArmContext) { s.arm = v }

func (s *MatchContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MatchContext) MATCH() antlr.TerminalNode {
	return s.GetToken(CatalaMATCH, 0)
}

func (s *MatchContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *MatchContext) MatchArm() IMatchArmContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IMatchArmContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IMatchArmContext)
}

func (s *MatchContext) WITH_CASES() antlr.TerminalNode {
	return s.GetToken(CatalaWITH_CASES, 0)
}

func (s *MatchContext) WITH() antlr.TerminalNode {
	return s.GetToken(CatalaWITH, 0)
}

type AssertContext struct {
	FormContext
	test IExpressionContext
	body IOperandContext
}

func NewAssertContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *AssertContext {
	var p = new(AssertContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *AssertContext) GetTest() IExpressionContext { return s.test }

func (s *AssertContext) GetBody() IOperandContext { return s.body }

func (s *AssertContext) SetTest(v IExpressionContext) { s.test = v }

func (s *AssertContext) SetBody(v IOperandContext) { s.body = v }

func (s *AssertContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *AssertContext) ASSERTION() antlr.TerminalNode {
	return s.GetToken(CatalaASSERTION, 0)
}

func (s *AssertContext) IN() antlr.TerminalNode {
	return s.GetToken(CatalaIN, 0)
}

func (s *AssertContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *AssertContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type ScopeCallContext struct {
	FormContext
	scope  IPathContext
	values IFieldValuesContext
}

func NewScopeCallContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ScopeCallContext {
	var p = new(ScopeCallContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *ScopeCallContext) GetScope() IPathContext { return s.scope }

func (s *ScopeCallContext) GetValues() IFieldValuesContext { return s.values }

func (s *ScopeCallContext) SetScope(v IPathContext) { s.scope = v }

func (s *ScopeCallContext) SetValues(v IFieldValuesContext) { s.values = v }

func (s *ScopeCallContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ScopeCallContext) OUTPUT() antlr.TerminalNode {
	return s.GetToken(CatalaOUTPUT, 0)
}

func (s *ScopeCallContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *ScopeCallContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (s *ScopeCallContext) WITH_FIELDS() antlr.TerminalNode {
	return s.GetToken(CatalaWITH_FIELDS, 0)
}

func (s *ScopeCallContext) FieldValues() IFieldValuesContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IFieldValuesContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IFieldValuesContext)
}

type ExtremumContext struct {
	FormContext
	list IOperandContext
}

func NewExtremumContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ExtremumContext {
	var p = new(ExtremumContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *ExtremumContext) GetList() IOperandContext { return s.list }

func (s *ExtremumContext) SetList(v IOperandContext) { s.list = v }

func (s *ExtremumContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExtremumContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *ExtremumContext) MAXIMUM() antlr.TerminalNode {
	return s.GetToken(CatalaMAXIMUM, 0)
}

func (s *ExtremumContext) MINIMUM() antlr.TerminalNode {
	return s.GetToken(CatalaMINIMUM, 0)
}

func (s *ExtremumContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type FilterContext struct {
	FormContext
	each   IGeneratorContext
	filter IOperandContext
}

func NewFilterContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *FilterContext {
	var p = new(FilterContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *FilterContext) GetEach() IGeneratorContext { return s.each }

func (s *FilterContext) GetFilter() IOperandContext { return s.filter }

func (s *FilterContext) SetEach(v IGeneratorContext) { s.each = v }

func (s *FilterContext) SetFilter(v IOperandContext) { s.filter = v }

func (s *FilterContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FilterContext) LIST_OF() antlr.TerminalNode {
	return s.GetToken(CatalaLIST_OF, 0)
}

func (s *FilterContext) SUCH() antlr.TerminalNode {
	return s.GetToken(CatalaSUCH, 0)
}

func (s *FilterContext) THAT() antlr.TerminalNode {
	return s.GetToken(CatalaTHAT, 0)
}

func (s *FilterContext) Generator() IGeneratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *FilterContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type ExistsContext struct {
	FormContext
	each IQuantifierContext
	body IOperandContext
}

func NewExistsContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ExistsContext {
	var p = new(ExistsContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *ExistsContext) GetEach() IQuantifierContext { return s.each }

func (s *ExistsContext) GetBody() IOperandContext { return s.body }

func (s *ExistsContext) SetEach(v IQuantifierContext) { s.each = v }

func (s *ExistsContext) SetBody(v IOperandContext) { s.body = v }

func (s *ExistsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ExistsContext) EXISTS() antlr.TerminalNode {
	return s.GetToken(CatalaEXISTS, 0)
}

func (s *ExistsContext) SUCH() antlr.TerminalNode {
	return s.GetToken(CatalaSUCH, 0)
}

func (s *ExistsContext) THAT() antlr.TerminalNode {
	return s.GetToken(CatalaTHAT, 0)
}

func (s *ExistsContext) Quantifier() IQuantifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQuantifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQuantifierContext)
}

func (s *ExistsContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type FindContext struct {
	FormContext
	each IGeneratorContext
	body IOperandContext
}

func NewFindContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *FindContext {
	var p = new(FindContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *FindContext) GetEach() IGeneratorContext { return s.each }

func (s *FindContext) GetBody() IOperandContext { return s.body }

func (s *FindContext) SetEach(v IGeneratorContext) { s.each = v }

func (s *FindContext) SetBody(v IOperandContext) { s.body = v }

func (s *FindContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FindContext) CONTENT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTENT, 0)
}

func (s *FindContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *FindContext) SUCH() antlr.TerminalNode {
	return s.GetToken(CatalaSUCH, 0)
}

func (s *FindContext) THAT() antlr.TerminalNode {
	return s.GetToken(CatalaTHAT, 0)
}

func (s *FindContext) Generator() IGeneratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *FindContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type SortContext struct {
	FormContext
	list  IExpressionContext
	order antlr.Token
	each  IGeneratorContext
	key   IOperandContext
}

func NewSortContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *SortContext {
	var p = new(SortContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *SortContext) GetOrder() antlr.Token { return s.order }

func (s *SortContext) SetOrder(v antlr.Token) { s.order = v }

func (s *SortContext) GetList() IExpressionContext { return s.list }

func (s *SortContext) GetEach() IGeneratorContext { return s.each }

func (s *SortContext) GetKey() IOperandContext { return s.key }

func (s *SortContext) SetList(v IExpressionContext) { s.list = v }

func (s *SortContext) SetEach(v IGeneratorContext) { s.each = v }

func (s *SortContext) SetKey(v IOperandContext) { s.key = v }

func (s *SortContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SortContext) SORT() antlr.TerminalNode {
	return s.GetToken(CatalaSORT, 0)
}

func (s *SortContext) ALL() antlr.TerminalNode {
	return s.GetToken(CatalaALL, 0)
}

func (s *SortContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *SortContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *SortContext) Generator() IGeneratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *SortContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *SortContext) INCREASING() antlr.TerminalNode {
	return s.GetToken(CatalaINCREASING, 0)
}

func (s *SortContext) DECREASING() antlr.TerminalNode {
	return s.GetToken(CatalaDECREASING, 0)
}

type ListContext struct {
	FormContext
	_expression IExpressionContext
	elems       []IExpressionContext
}

func NewListContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ListContext {
	var p = new(ListContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *ListContext) Get_expression() IExpressionContext { return s._expression }

func (s *ListContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *ListContext) GetElems() []IExpressionContext { return s.elems }

func (s *ListContext) SetElems(v []IExpressionContext) { s.elems = v }

func (s *ListContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ListContext) LBRACKET() antlr.TerminalNode {
	return s.GetToken(CatalaLBRACKET, 0)
}

func (s *ListContext) RBRACKET() antlr.TerminalNode {
	return s.GetToken(CatalaRBRACKET, 0)
}

func (s *ListContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *ListContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *ListContext) AllSEMICOLON() []antlr.TerminalNode {
	return s.GetTokens(CatalaSEMICOLON)
}

func (s *ListContext) SEMICOLON(i int) antlr.TerminalNode {
	return s.GetToken(CatalaSEMICOLON, i)
}

type LetContext struct {
	FormContext
	names IBinderContext
	value IExpressionContext
	body  IOperandContext
}

func NewLetContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *LetContext {
	var p = new(LetContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *LetContext) GetNames() IBinderContext { return s.names }

func (s *LetContext) GetValue() IExpressionContext { return s.value }

func (s *LetContext) GetBody() IOperandContext { return s.body }

func (s *LetContext) SetNames(v IBinderContext) { s.names = v }

func (s *LetContext) SetValue(v IExpressionContext) { s.value = v }

func (s *LetContext) SetBody(v IOperandContext) { s.body = v }

func (s *LetContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *LetContext) LET() antlr.TerminalNode {
	return s.GetToken(CatalaLET, 0)
}

func (s *LetContext) EQUALS() antlr.TerminalNode {
	return s.GetToken(CatalaEQUALS, 0)
}

func (s *LetContext) IN() antlr.TerminalNode {
	return s.GetToken(CatalaIN, 0)
}

func (s *LetContext) Binder() IBinderContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBinderContext)
}

func (s *LetContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *LetContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type ForAllContext struct {
	FormContext
	each IQuantifierContext
	body IOperandContext
}

func NewForAllContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *ForAllContext {
	var p = new(ForAllContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *ForAllContext) GetEach() IQuantifierContext { return s.each }

func (s *ForAllContext) GetBody() IOperandContext { return s.body }

func (s *ForAllContext) SetEach(v IQuantifierContext) { s.each = v }

func (s *ForAllContext) SetBody(v IOperandContext) { s.body = v }

func (s *ForAllContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *ForAllContext) FOR() antlr.TerminalNode {
	return s.GetToken(CatalaFOR, 0)
}

func (s *ForAllContext) ALL() antlr.TerminalNode {
	return s.GetToken(CatalaALL, 0)
}

func (s *ForAllContext) WE_HAVE() antlr.TerminalNode {
	return s.GetToken(CatalaWE_HAVE, 0)
}

func (s *ForAllContext) Quantifier() IQuantifierContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IQuantifierContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IQuantifierContext)
}

func (s *ForAllContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type IfContext struct {
	FormContext
	test IExpressionContext
	yes  IExpressionContext
	no   IOperandContext
}

func NewIfContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *IfContext {
	var p = new(IfContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *IfContext) GetTest() IExpressionContext { return s.test }

func (s *IfContext) GetYes() IExpressionContext { return s.yes }

func (s *IfContext) GetNo() IOperandContext { return s.no }

func (s *IfContext) SetTest(v IExpressionContext) { s.test = v }

func (s *IfContext) SetYes(v IExpressionContext) { s.yes = v }

func (s *IfContext) SetNo(v IOperandContext) { s.no = v }

func (s *IfContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *IfContext) IF() antlr.TerminalNode {
	return s.GetToken(CatalaIF, 0)
}

func (s *IfContext) THEN() antlr.TerminalNode {
	return s.GetToken(CatalaTHEN, 0)
}

func (s *IfContext) ELSE() antlr.TerminalNode {
	return s.GetToken(CatalaELSE, 0)
}

func (s *IfContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *IfContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *IfContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

type MapContext struct {
	FormContext
	each   IGeneratorContext
	filter IExpressionContext
	body   IOperandContext
}

func NewMapContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *MapContext {
	var p = new(MapContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *MapContext) GetEach() IGeneratorContext { return s.each }

func (s *MapContext) GetFilter() IExpressionContext { return s.filter }

func (s *MapContext) GetBody() IOperandContext { return s.body }

func (s *MapContext) SetEach(v IGeneratorContext) { s.each = v }

func (s *MapContext) SetFilter(v IExpressionContext) { s.filter = v }

func (s *MapContext) SetBody(v IOperandContext) { s.body = v }

func (s *MapContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MapContext) MAP_EACH() antlr.TerminalNode {
	return s.GetToken(CatalaMAP_EACH, 0)
}

func (s *MapContext) TO() antlr.TerminalNode {
	return s.GetToken(CatalaTO, 0)
}

func (s *MapContext) Generator() IGeneratorContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IGeneratorContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IGeneratorContext)
}

func (s *MapContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *MapContext) SUCH() antlr.TerminalNode {
	return s.GetToken(CatalaSUCH, 0)
}

func (s *MapContext) THAT() antlr.TerminalNode {
	return s.GetToken(CatalaTHAT, 0)
}

func (s *MapContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

type BuiltinContext struct {
	FormContext
	arg IOperandContext
}

func NewBuiltinContext(parser antlr.Parser, ctx antlr.ParserRuleContext) *BuiltinContext {
	var p = new(BuiltinContext)

	InitEmptyFormContext(&p.FormContext)
	p.parser = parser
	p.CopyAll(ctx.(*FormContext))

	return p
}

func (s *BuiltinContext) GetArg() IOperandContext { return s.arg }

func (s *BuiltinContext) SetArg(v IOperandContext) { s.arg = v }

func (s *BuiltinContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BuiltinContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *BuiltinContext) INTEGER() antlr.TerminalNode {
	return s.GetToken(CatalaINTEGER, 0)
}

func (s *BuiltinContext) DECIMAL() antlr.TerminalNode {
	return s.GetToken(CatalaDECIMAL, 0)
}

func (s *BuiltinContext) MONEY() antlr.TerminalNode {
	return s.GetToken(CatalaMONEY, 0)
}

func (s *BuiltinContext) ROUND() antlr.TerminalNode {
	return s.GetToken(CatalaROUND, 0)
}

func (s *BuiltinContext) NUMBER() antlr.TerminalNode {
	return s.GetToken(CatalaNUMBER, 0)
}

func (s *BuiltinContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (p *Catala) Form() (localctx IFormContext) {
	localctx = NewFormContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 44, CatalaRULE_form)
	var _la int

	p.SetState(519)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaLPAREN:
		localctx = NewGroupContext(p, localctx)
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(395)
			p.Match(CatalaLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(396)

			var _x = p.Expression()

			localctx.(*GroupContext).inner = _x
		}
		{
			p.SetState(397)
			p.Match(CatalaRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaLBRACKET:
		localctx = NewListContext(p, localctx)
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(399)
			p.Match(CatalaLBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(410)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1373030827855843648) != 0) || ((int64((_la-67)) & ^0x3f) == 0 && ((int64(1)<<(_la-67))&687362285569) != 0) {
			{
				p.SetState(400)

				var _x = p.Expression()

				localctx.(*ListContext)._expression = _x
			}
			localctx.(*ListContext).elems = append(localctx.(*ListContext).elems, localctx.(*ListContext)._expression)
			p.SetState(407)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)

			for _la == CatalaSEMICOLON {
				{
					p.SetState(401)
					p.Match(CatalaSEMICOLON)
					if p.HasError() {
						// Recognition error - abort rule
						goto errorExit
					}
				}
				p.SetState(403)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)

				if ((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&1373030827855843648) != 0) || ((int64((_la-67)) & ^0x3f) == 0 && ((int64(1)<<(_la-67))&687362285569) != 0) {
					{
						p.SetState(402)

						var _x = p.Expression()

						localctx.(*ListContext)._expression = _x
					}
					localctx.(*ListContext).elems = append(localctx.(*ListContext).elems, localctx.(*ListContext)._expression)

				}

				p.SetState(409)
				p.GetErrorHandler().Sync(p)
				if p.HasError() {
					goto errorExit
				}
				_la = p.GetTokenStream().LA(1)
			}

		}
		{
			p.SetState(412)
			p.Match(CatalaRBRACKET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaNOT, CatalaMINUS:
		localctx = NewUnaryContext(p, localctx)
		p.EnterOuterAlt(localctx, 3)
		{
			p.SetState(413)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CatalaNOT || _la == CatalaMINUS) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(414)

			var _x = p.Operand()

			localctx.(*UnaryContext).arg = _x
		}

	case CatalaDECIMAL, CatalaINTEGER, CatalaMONEY, CatalaNUMBER, CatalaROUND:
		localctx = NewBuiltinContext(p, localctx)
		p.EnterOuterAlt(localctx, 4)
		{
			p.SetState(415)
			_la = p.GetTokenStream().LA(1)

			if !((int64(_la) & ^0x3f) == 0 && ((int64(1)<<_la)&146648737744289792) != 0) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(416)
			p.Match(CatalaOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(417)

			var _x = p.Operand()

			localctx.(*BuiltinContext).arg = _x
		}

	case CatalaOUTPUT:
		localctx = NewScopeCallContext(p, localctx)
		p.EnterOuterAlt(localctx, 5)
		{
			p.SetState(418)
			p.Match(CatalaOUTPUT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(419)
			p.Match(CatalaOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(420)

			var _x = p.Path()

			localctx.(*ScopeCallContext).scope = _x
		}
		p.SetState(423)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaWITH_FIELDS {
			{
				p.SetState(421)
				p.Match(CatalaWITH_FIELDS)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(422)

				var _x = p.FieldValues()

				localctx.(*ScopeCallContext).values = _x
			}

		}

	case CatalaIF:
		localctx = NewIfContext(p, localctx)
		p.EnterOuterAlt(localctx, 6)
		{
			p.SetState(425)
			p.Match(CatalaIF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(426)

			var _x = p.Expression()

			localctx.(*IfContext).test = _x
		}
		{
			p.SetState(427)
			p.Match(CatalaTHEN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(428)

			var _x = p.Expression()

			localctx.(*IfContext).yes = _x
		}
		{
			p.SetState(429)
			p.Match(CatalaELSE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(430)

			var _x = p.Operand()

			localctx.(*IfContext).no = _x
		}

	case CatalaLET:
		localctx = NewLetContext(p, localctx)
		p.EnterOuterAlt(localctx, 7)
		{
			p.SetState(432)
			p.Match(CatalaLET)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(433)

			var _x = p.Binder()

			localctx.(*LetContext).names = _x
		}
		{
			p.SetState(434)
			p.Match(CatalaEQUALS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(435)

			var _x = p.Expression()

			localctx.(*LetContext).value = _x
		}
		{
			p.SetState(436)
			p.Match(CatalaIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(437)

			var _x = p.Operand()

			localctx.(*LetContext).body = _x
		}

	case CatalaASSERTION:
		localctx = NewAssertContext(p, localctx)
		p.EnterOuterAlt(localctx, 8)
		{
			p.SetState(439)
			p.Match(CatalaASSERTION)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(440)

			var _x = p.Expression()

			localctx.(*AssertContext).test = _x
		}
		{
			p.SetState(441)
			p.Match(CatalaIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(442)

			var _x = p.Operand()

			localctx.(*AssertContext).body = _x
		}

	case CatalaMATCH:
		localctx = NewMatchContext(p, localctx)
		p.EnterOuterAlt(localctx, 9)
		{
			p.SetState(444)
			p.Match(CatalaMATCH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(445)

			var _x = p.Expression()

			localctx.(*MatchContext).subject = _x
		}
		p.SetState(448)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CatalaWITH_CASES:
			{
				p.SetState(446)
				p.Match(CatalaWITH_CASES)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		case CatalaWITH:
			{
				p.SetState(447)

				var _m = p.Match(CatalaWITH)

				localctx.(*MatchContext).bare = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}
		{
			p.SetState(450)

			var _x = p.MatchArm()

			localctx.(*MatchContext).arm = _x
		}

	case CatalaEXISTS:
		localctx = NewExistsContext(p, localctx)
		p.EnterOuterAlt(localctx, 10)
		{
			p.SetState(452)
			p.Match(CatalaEXISTS)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(453)

			var _x = p.Quantifier()

			localctx.(*ExistsContext).each = _x
		}
		{
			p.SetState(454)
			p.Match(CatalaSUCH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(455)
			p.Match(CatalaTHAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(456)

			var _x = p.Operand()

			localctx.(*ExistsContext).body = _x
		}

	case CatalaFOR:
		localctx = NewForAllContext(p, localctx)
		p.EnterOuterAlt(localctx, 11)
		{
			p.SetState(458)
			p.Match(CatalaFOR)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(459)
			p.Match(CatalaALL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(460)

			var _x = p.Quantifier()

			localctx.(*ForAllContext).each = _x
		}
		{
			p.SetState(461)
			p.Match(CatalaWE_HAVE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(462)

			var _x = p.Operand()

			localctx.(*ForAllContext).body = _x
		}

	case CatalaMAP_EACH:
		localctx = NewMapContext(p, localctx)
		p.EnterOuterAlt(localctx, 12)
		{
			p.SetState(464)
			p.Match(CatalaMAP_EACH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(465)

			var _x = p.Generator()

			localctx.(*MapContext).each = _x
		}
		p.SetState(469)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaSUCH {
			{
				p.SetState(466)
				p.Match(CatalaSUCH)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(467)
				p.Match(CatalaTHAT)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(468)

				var _x = p.Expression()

				localctx.(*MapContext).filter = _x
			}

		}
		{
			p.SetState(471)
			p.Match(CatalaTO)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(472)

			var _x = p.Operand()

			localctx.(*MapContext).body = _x
		}

	case CatalaLIST_OF:
		localctx = NewFilterContext(p, localctx)
		p.EnterOuterAlt(localctx, 13)
		{
			p.SetState(474)
			p.Match(CatalaLIST_OF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(475)

			var _x = p.Generator()

			localctx.(*FilterContext).each = _x
		}
		{
			p.SetState(476)
			p.Match(CatalaSUCH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(477)
			p.Match(CatalaTHAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(478)

			var _x = p.Operand()

			localctx.(*FilterContext).filter = _x
		}

	case CatalaCONTENT:
		localctx = NewFindContext(p, localctx)
		p.EnterOuterAlt(localctx, 14)
		{
			p.SetState(480)
			p.Match(CatalaCONTENT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(481)
			p.Match(CatalaOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(482)

			var _x = p.Generator()

			localctx.(*FindContext).each = _x
		}
		{
			p.SetState(483)
			p.Match(CatalaSUCH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(484)
			p.Match(CatalaTHAT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(485)

			var _x = p.Operand()

			localctx.(*FindContext).body = _x
		}

	case CatalaCOMBINE:
		localctx = NewFoldContext(p, localctx)
		p.EnterOuterAlt(localctx, 15)
		{
			p.SetState(487)
			p.Match(CatalaCOMBINE)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(488)
			p.Match(CatalaALL)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(489)

			var _x = p.Generator()

			localctx.(*FoldContext).each = _x
		}
		{
			p.SetState(490)
			p.Match(CatalaIN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(491)

			var _x = p.Binder()

			localctx.(*FoldContext).acc = _x
		}
		{
			p.SetState(492)
			p.Match(CatalaINITIALLY)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(493)

			var _x = p.Expression()

			localctx.(*FoldContext).initial = _x
		}
		{
			p.SetState(494)
			p.Match(CatalaWITH)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(495)

			var _x = p.Operand()

			localctx.(*FoldContext).body = _x
		}

	case CatalaMAXIMUM, CatalaMINIMUM:
		localctx = NewExtremumContext(p, localctx)
		p.EnterOuterAlt(localctx, 16)
		{
			p.SetState(497)
			_la = p.GetTokenStream().LA(1)

			if !(_la == CatalaMAXIMUM || _la == CatalaMINIMUM) {
				p.GetErrorHandler().RecoverInline(p)
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		{
			p.SetState(498)
			p.Match(CatalaOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(499)

			var _x = p.Operand()

			localctx.(*ExtremumContext).list = _x
		}

	case CatalaSUM:
		localctx = NewSumContext(p, localctx)
		p.EnterOuterAlt(localctx, 17)
		{
			p.SetState(500)
			p.Match(CatalaSUM)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(501)

			var _lt = p.GetTokenStream().LT(1)

			localctx.(*SumContext).base = _lt

			_la = p.GetTokenStream().LA(1)

			if !((int64((_la-17)) & ^0x3f) == 0 && ((int64(1)<<(_la-17))&4611686020576968705) != 0) {
				var _ri = p.GetErrorHandler().RecoverInline(p)

				localctx.(*SumContext).base = _ri
			} else {
				p.GetErrorHandler().ReportMatch(p)
				p.Consume()
			}
		}
		p.SetState(503)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaFOR {
			{
				p.SetState(502)

				var _x = p.Summands()

				localctx.(*SumContext).each = _x
			}

		}
		{
			p.SetState(505)
			p.Match(CatalaOF)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(506)

			var _x = p.Operand()

			localctx.(*SumContext).body = _x
		}

	case CatalaSORT:
		localctx = NewSortContext(p, localctx)
		p.EnterOuterAlt(localctx, 18)
		{
			p.SetState(507)
			p.Match(CatalaSORT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		p.SetState(517)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}

		switch p.GetTokenStream().LA(1) {
		case CatalaASSERTION, CatalaCOMBINE, CatalaCONTENT, CatalaDECIMAL, CatalaEXISTS, CatalaFALSE, CatalaFOR, CatalaIF, CatalaIMPOSSIBLE, CatalaINTEGER, CatalaLET, CatalaLIST_OF, CatalaMAP_EACH, CatalaMATCH, CatalaMAXIMUM, CatalaMINIMUM, CatalaMONEY, CatalaNOT, CatalaNUMBER, CatalaOUTPUT, CatalaROUND, CatalaSORT, CatalaTRUE, CatalaSUM, CatalaQUALIFIER, CatalaNAME, CatalaUPPER_NAME, CatalaINTEGER_LITERAL, CatalaDECIMAL_LITERAL, CatalaMONEY_LITERAL, CatalaDATE_LITERAL, CatalaMINUS, CatalaLPAREN, CatalaLBRACKET:
			{
				p.SetState(508)

				var _x = p.Expression()

				localctx.(*SortContext).list = _x
			}
			{
				p.SetState(509)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*SortContext).order = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == CatalaDECREASING || _la == CatalaINCREASING) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*SortContext).order = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}

		case CatalaALL:
			{
				p.SetState(511)
				p.Match(CatalaALL)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(512)

				var _x = p.Generator()

				localctx.(*SortContext).each = _x
			}
			{
				p.SetState(513)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*SortContext).order = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == CatalaDECREASING || _la == CatalaINCREASING) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*SortContext).order = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(514)
				p.Match(CatalaOF)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(515)

				var _x = p.Operand()

				localctx.(*SortContext).key = _x
			}

		default:
			p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
			goto errorExit
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IFieldValuesContext is an interface to support dynamic dispatch.
type IFieldValuesContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// Get_expression returns the _expression rule contexts.
	Get_expression() IExpressionContext

	// Set_expression sets the _expression rule contexts.
	Set_expression(IExpressionContext)

	// GetValues returns the values rule context list.
	GetValues() []IExpressionContext

	// SetValues sets the values rule context list.
	SetValues([]IExpressionContext)

	// Getter signatures
	LBRACE() antlr.TerminalNode
	RBRACE() antlr.TerminalNode
	AllDASHES() []antlr.TerminalNode
	DASHES(i int) antlr.TerminalNode
	AllCOLON() []antlr.TerminalNode
	COLON(i int) antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	AllExpression() []IExpressionContext
	Expression(i int) IExpressionContext

	// IsFieldValuesContext differentiates from other interfaces.
	IsFieldValuesContext()
}

type FieldValuesContext struct {
	antlr.BaseParserRuleContext
	parser      antlr.Parser
	_NAME       antlr.Token
	names       []antlr.Token
	_expression IExpressionContext
	values      []IExpressionContext
}

func NewEmptyFieldValuesContext() *FieldValuesContext {
	var p = new(FieldValuesContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_fieldValues
	return p
}

func InitEmptyFieldValuesContext(p *FieldValuesContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_fieldValues
}

func (*FieldValuesContext) IsFieldValuesContext() {}

func NewFieldValuesContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *FieldValuesContext {
	var p = new(FieldValuesContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_fieldValues

	return p
}

func (s *FieldValuesContext) GetParser() antlr.Parser { return s.parser }

func (s *FieldValuesContext) Get_NAME() antlr.Token { return s._NAME }

func (s *FieldValuesContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *FieldValuesContext) GetNames() []antlr.Token { return s.names }

func (s *FieldValuesContext) SetNames(v []antlr.Token) { s.names = v }

func (s *FieldValuesContext) Get_expression() IExpressionContext { return s._expression }

func (s *FieldValuesContext) Set_expression(v IExpressionContext) { s._expression = v }

func (s *FieldValuesContext) GetValues() []IExpressionContext { return s.values }

func (s *FieldValuesContext) SetValues(v []IExpressionContext) { s.values = v }

func (s *FieldValuesContext) LBRACE() antlr.TerminalNode {
	return s.GetToken(CatalaLBRACE, 0)
}

func (s *FieldValuesContext) RBRACE() antlr.TerminalNode {
	return s.GetToken(CatalaRBRACE, 0)
}

func (s *FieldValuesContext) AllDASHES() []antlr.TerminalNode {
	return s.GetTokens(CatalaDASHES)
}

func (s *FieldValuesContext) DASHES(i int) antlr.TerminalNode {
	return s.GetToken(CatalaDASHES, i)
}

func (s *FieldValuesContext) AllCOLON() []antlr.TerminalNode {
	return s.GetTokens(CatalaCOLON)
}

func (s *FieldValuesContext) COLON(i int) antlr.TerminalNode {
	return s.GetToken(CatalaCOLON, i)
}

func (s *FieldValuesContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CatalaNAME)
}

func (s *FieldValuesContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CatalaNAME, i)
}

func (s *FieldValuesContext) AllExpression() []IExpressionContext {
	children := s.GetChildren()
	len := 0
	for _, ctx := range children {
		if _, ok := ctx.(IExpressionContext); ok {
			len++
		}
	}

	tst := make([]IExpressionContext, len)
	i := 0
	for _, ctx := range children {
		if t, ok := ctx.(IExpressionContext); ok {
			tst[i] = t.(IExpressionContext)
			i++
		}
	}

	return tst
}

func (s *FieldValuesContext) Expression(i int) IExpressionContext {
	var t antlr.RuleContext
	j := 0
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			if j == i {
				t = ctx.(antlr.RuleContext)
				break
			}
			j++
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *FieldValuesContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *FieldValuesContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) FieldValues() (localctx IFieldValuesContext) {
	localctx = NewFieldValuesContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 46, CatalaRULE_fieldValues)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(521)
		p.Match(CatalaLBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(528)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CatalaDASHES {
		{
			p.SetState(522)
			p.Match(CatalaDASHES)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(523)

			var _m = p.Match(CatalaNAME)

			localctx.(*FieldValuesContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*FieldValuesContext).names = append(localctx.(*FieldValuesContext).names, localctx.(*FieldValuesContext)._NAME)
		{
			p.SetState(524)
			p.Match(CatalaCOLON)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(525)

			var _x = p.Expression()

			localctx.(*FieldValuesContext)._expression = _x
		}
		localctx.(*FieldValuesContext).values = append(localctx.(*FieldValuesContext).values, localctx.(*FieldValuesContext)._expression)

		p.SetState(530)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}
	{
		p.SetState(531)
		p.Match(CatalaRBRACE)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IMatchArmContext is an interface to support dynamic dispatch.
type IMatchArmContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLink returns the link token.
	GetLink() antlr.Token

	// SetLink sets the link token.
	SetLink(antlr.Token)

	// GetName returns the name rule contexts.
	GetName() IPathContext

	// GetNames returns the names rule contexts.
	GetNames() IBinderContext

	// GetBody returns the body rule contexts.
	GetBody() IOperandContext

	// SetName sets the name rule contexts.
	SetName(IPathContext)

	// SetNames sets the names rule contexts.
	SetNames(IBinderContext)

	// SetBody sets the body rule contexts.
	SetBody(IOperandContext)

	// Getter signatures
	CASE_DASHES() antlr.TerminalNode
	COLON() antlr.TerminalNode
	Operand() IOperandContext
	ANYTHING() antlr.TerminalNode
	Path() IPathContext
	Binder() IBinderContext
	CONTENT() antlr.TerminalNode
	OF() antlr.TerminalNode

	// IsMatchArmContext differentiates from other interfaces.
	IsMatchArmContext()
}

type MatchArmContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	name   IPathContext
	link   antlr.Token
	names  IBinderContext
	body   IOperandContext
}

func NewEmptyMatchArmContext() *MatchArmContext {
	var p = new(MatchArmContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_matchArm
	return p
}

func InitEmptyMatchArmContext(p *MatchArmContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_matchArm
}

func (*MatchArmContext) IsMatchArmContext() {}

func NewMatchArmContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *MatchArmContext {
	var p = new(MatchArmContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_matchArm

	return p
}

func (s *MatchArmContext) GetParser() antlr.Parser { return s.parser }

func (s *MatchArmContext) GetLink() antlr.Token { return s.link }

func (s *MatchArmContext) SetLink(v antlr.Token) { s.link = v }

func (s *MatchArmContext) GetName() IPathContext { return s.name }

func (s *MatchArmContext) GetNames() IBinderContext { return s.names }

func (s *MatchArmContext) GetBody() IOperandContext { return s.body }

func (s *MatchArmContext) SetName(v IPathContext) { s.name = v }

func (s *MatchArmContext) SetNames(v IBinderContext) { s.names = v }

func (s *MatchArmContext) SetBody(v IOperandContext) { s.body = v }

func (s *MatchArmContext) CASE_DASHES() antlr.TerminalNode {
	return s.GetToken(CatalaCASE_DASHES, 0)
}

func (s *MatchArmContext) COLON() antlr.TerminalNode {
	return s.GetToken(CatalaCOLON, 0)
}

func (s *MatchArmContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *MatchArmContext) ANYTHING() antlr.TerminalNode {
	return s.GetToken(CatalaANYTHING, 0)
}

func (s *MatchArmContext) Path() IPathContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IPathContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IPathContext)
}

func (s *MatchArmContext) Binder() IBinderContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBinderContext)
}

func (s *MatchArmContext) CONTENT() antlr.TerminalNode {
	return s.GetToken(CatalaCONTENT, 0)
}

func (s *MatchArmContext) OF() antlr.TerminalNode {
	return s.GetToken(CatalaOF, 0)
}

func (s *MatchArmContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *MatchArmContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) MatchArm() (localctx IMatchArmContext) {
	localctx = NewMatchArmContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 48, CatalaRULE_matchArm)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(533)
		p.Match(CatalaCASE_DASHES)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	p.SetState(540)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaANYTHING:
		{
			p.SetState(534)
			p.Match(CatalaANYTHING)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	case CatalaQUALIFIER, CatalaUPPER_NAME:
		{
			p.SetState(535)

			var _x = p.Path()

			localctx.(*MatchArmContext).name = _x
		}
		p.SetState(538)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		if _la == CatalaCONTENT || _la == CatalaOF {
			{
				p.SetState(536)

				var _lt = p.GetTokenStream().LT(1)

				localctx.(*MatchArmContext).link = _lt

				_la = p.GetTokenStream().LA(1)

				if !(_la == CatalaCONTENT || _la == CatalaOF) {
					var _ri = p.GetErrorHandler().RecoverInline(p)

					localctx.(*MatchArmContext).link = _ri
				} else {
					p.GetErrorHandler().ReportMatch(p)
					p.Consume()
				}
			}
			{
				p.SetState(537)

				var _x = p.Binder()

				localctx.(*MatchArmContext).names = _x
			}

		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}
	{
		p.SetState(542)
		p.Match(CatalaCOLON)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(543)

		var _x = p.Operand()

		localctx.(*MatchArmContext).body = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IBinderContext is an interface to support dynamic dispatch.
type IBinderContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetNames returns the names token list.
	GetNames() []antlr.Token

	// SetNames sets the names token list.
	SetNames([]antlr.Token)

	// Getter signatures
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode
	LPAREN() antlr.TerminalNode
	RPAREN() antlr.TerminalNode
	AllCOMMA() []antlr.TerminalNode
	COMMA(i int) antlr.TerminalNode

	// IsBinderContext differentiates from other interfaces.
	IsBinderContext()
}

type BinderContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	_NAME  antlr.Token
	names  []antlr.Token
}

func NewEmptyBinderContext() *BinderContext {
	var p = new(BinderContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_binder
	return p
}

func InitEmptyBinderContext(p *BinderContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_binder
}

func (*BinderContext) IsBinderContext() {}

func NewBinderContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *BinderContext {
	var p = new(BinderContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_binder

	return p
}

func (s *BinderContext) GetParser() antlr.Parser { return s.parser }

func (s *BinderContext) Get_NAME() antlr.Token { return s._NAME }

func (s *BinderContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *BinderContext) GetNames() []antlr.Token { return s.names }

func (s *BinderContext) SetNames(v []antlr.Token) { s.names = v }

func (s *BinderContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CatalaNAME)
}

func (s *BinderContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CatalaNAME, i)
}

func (s *BinderContext) LPAREN() antlr.TerminalNode {
	return s.GetToken(CatalaLPAREN, 0)
}

func (s *BinderContext) RPAREN() antlr.TerminalNode {
	return s.GetToken(CatalaRPAREN, 0)
}

func (s *BinderContext) AllCOMMA() []antlr.TerminalNode {
	return s.GetTokens(CatalaCOMMA)
}

func (s *BinderContext) COMMA(i int) antlr.TerminalNode {
	return s.GetToken(CatalaCOMMA, i)
}

func (s *BinderContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *BinderContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Binder() (localctx IBinderContext) {
	localctx = NewBinderContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 50, CatalaRULE_binder)
	var _la int

	p.SetState(556)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}

	switch p.GetTokenStream().LA(1) {
	case CatalaNAME:
		p.EnterOuterAlt(localctx, 1)
		{
			p.SetState(545)

			var _m = p.Match(CatalaNAME)

			localctx.(*BinderContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*BinderContext).names = append(localctx.(*BinderContext).names, localctx.(*BinderContext)._NAME)

	case CatalaLPAREN:
		p.EnterOuterAlt(localctx, 2)
		{
			p.SetState(546)
			p.Match(CatalaLPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(547)

			var _m = p.Match(CatalaNAME)

			localctx.(*BinderContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*BinderContext).names = append(localctx.(*BinderContext).names, localctx.(*BinderContext)._NAME)
		p.SetState(552)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)

		for _la == CatalaCOMMA {
			{
				p.SetState(548)
				p.Match(CatalaCOMMA)
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			{
				p.SetState(549)

				var _m = p.Match(CatalaNAME)

				localctx.(*BinderContext)._NAME = _m
				if p.HasError() {
					// Recognition error - abort rule
					goto errorExit
				}
			}
			localctx.(*BinderContext).names = append(localctx.(*BinderContext).names, localctx.(*BinderContext)._NAME)

			p.SetState(554)
			p.GetErrorHandler().Sync(p)
			if p.HasError() {
				goto errorExit
			}
			_la = p.GetTokenStream().LA(1)
		}
		{
			p.SetState(555)
			p.Match(CatalaRPAREN)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}

	default:
		p.SetError(antlr.NewNoViableAltException(p, nil, nil, nil, nil, nil))
		goto errorExit
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IGeneratorContext is an interface to support dynamic dispatch.
type IGeneratorContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetNames returns the names rule contexts.
	GetNames() IBinderContext

	// GetList returns the list rule contexts.
	GetList() IExpressionContext

	// SetNames sets the names rule contexts.
	SetNames(IBinderContext)

	// SetList sets the list rule contexts.
	SetList(IExpressionContext)

	// Getter signatures
	AMONG() antlr.TerminalNode
	Binder() IBinderContext
	Expression() IExpressionContext

	// IsGeneratorContext differentiates from other interfaces.
	IsGeneratorContext()
}

type GeneratorContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	names  IBinderContext
	list   IExpressionContext
}

func NewEmptyGeneratorContext() *GeneratorContext {
	var p = new(GeneratorContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_generator
	return p
}

func InitEmptyGeneratorContext(p *GeneratorContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_generator
}

func (*GeneratorContext) IsGeneratorContext() {}

func NewGeneratorContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *GeneratorContext {
	var p = new(GeneratorContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_generator

	return p
}

func (s *GeneratorContext) GetParser() antlr.Parser { return s.parser }

func (s *GeneratorContext) GetNames() IBinderContext { return s.names }

func (s *GeneratorContext) GetList() IExpressionContext { return s.list }

func (s *GeneratorContext) SetNames(v IBinderContext) { s.names = v }

func (s *GeneratorContext) SetList(v IExpressionContext) { s.list = v }

func (s *GeneratorContext) AMONG() antlr.TerminalNode {
	return s.GetToken(CatalaAMONG, 0)
}

func (s *GeneratorContext) Binder() IBinderContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBinderContext)
}

func (s *GeneratorContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *GeneratorContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *GeneratorContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Generator() (localctx IGeneratorContext) {
	localctx = NewGeneratorContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 52, CatalaRULE_generator)
	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(558)

		var _x = p.Binder()

		localctx.(*GeneratorContext).names = _x
	}
	{
		p.SetState(559)
		p.Match(CatalaAMONG)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(560)

		var _x = p.Expression()

		localctx.(*GeneratorContext).list = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// IQuantifierContext is an interface to support dynamic dispatch.
type IQuantifierContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// GetLink returns the link token.
	GetLink() antlr.Token

	// SetLink sets the link token.
	SetLink(antlr.Token)

	// GetNames returns the names rule contexts.
	GetNames() IBinderContext

	// GetList returns the list rule contexts.
	GetList() IExpressionContext

	// SetNames sets the names rule contexts.
	SetNames(IBinderContext)

	// SetList sets the list rule contexts.
	SetList(IExpressionContext)

	// Getter signatures
	Binder() IBinderContext
	Expression() IExpressionContext
	AMONG() antlr.TerminalNode
	IN() antlr.TerminalNode

	// IsQuantifierContext differentiates from other interfaces.
	IsQuantifierContext()
}

type QuantifierContext struct {
	antlr.BaseParserRuleContext
	parser antlr.Parser
	names  IBinderContext
	link   antlr.Token
	list   IExpressionContext
}

func NewEmptyQuantifierContext() *QuantifierContext {
	var p = new(QuantifierContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_quantifier
	return p
}

func InitEmptyQuantifierContext(p *QuantifierContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_quantifier
}

func (*QuantifierContext) IsQuantifierContext() {}

func NewQuantifierContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *QuantifierContext {
	var p = new(QuantifierContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_quantifier

	return p
}

func (s *QuantifierContext) GetParser() antlr.Parser { return s.parser }

func (s *QuantifierContext) GetLink() antlr.Token { return s.link }

func (s *QuantifierContext) SetLink(v antlr.Token) { s.link = v }

func (s *QuantifierContext) GetNames() IBinderContext { return s.names }

func (s *QuantifierContext) GetList() IExpressionContext { return s.list }

func (s *QuantifierContext) SetNames(v IBinderContext) { s.names = v }

func (s *QuantifierContext) SetList(v IExpressionContext) { s.list = v }

func (s *QuantifierContext) Binder() IBinderContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBinderContext)
}

func (s *QuantifierContext) Expression() IExpressionContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IExpressionContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IExpressionContext)
}

func (s *QuantifierContext) AMONG() antlr.TerminalNode {
	return s.GetToken(CatalaAMONG, 0)
}

func (s *QuantifierContext) IN() antlr.TerminalNode {
	return s.GetToken(CatalaIN, 0)
}

func (s *QuantifierContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *QuantifierContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Quantifier() (localctx IQuantifierContext) {
	localctx = NewQuantifierContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 54, CatalaRULE_quantifier)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(562)

		var _x = p.Binder()

		localctx.(*QuantifierContext).names = _x
	}
	{
		p.SetState(563)

		var _lt = p.GetTokenStream().LT(1)

		localctx.(*QuantifierContext).link = _lt

		_la = p.GetTokenStream().LA(1)

		if !(_la == CatalaAMONG || _la == CatalaIN) {
			var _ri = p.GetErrorHandler().RecoverInline(p)

			localctx.(*QuantifierContext).link = _ri
		} else {
			p.GetErrorHandler().ReportMatch(p)
			p.Consume()
		}
	}
	{
		p.SetState(564)

		var _x = p.Expression()

		localctx.(*QuantifierContext).list = _x
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}

// ISummandsContext is an interface to support dynamic dispatch.
type ISummandsContext interface {
	antlr.ParserRuleContext

	// GetParser returns the parser.
	GetParser() antlr.Parser

	// Get_NAME returns the _NAME token.
	Get_NAME() antlr.Token

	// Set_NAME sets the _NAME token.
	Set_NAME(antlr.Token)

	// GetMembers returns the members token list.
	GetMembers() []antlr.Token

	// SetMembers sets the members token list.
	SetMembers([]antlr.Token)

	// GetNames returns the names rule contexts.
	GetNames() IBinderContext

	// GetList returns the list rule contexts.
	GetList() IOperandContext

	// SetNames sets the names rule contexts.
	SetNames(IBinderContext)

	// SetList sets the list rule contexts.
	SetList(IOperandContext)

	// Getter signatures
	FOR() antlr.TerminalNode
	IN() antlr.TerminalNode
	Binder() IBinderContext
	Operand() IOperandContext
	AllDOT() []antlr.TerminalNode
	DOT(i int) antlr.TerminalNode
	AllNAME() []antlr.TerminalNode
	NAME(i int) antlr.TerminalNode

	// IsSummandsContext differentiates from other interfaces.
	IsSummandsContext()
}

type SummandsContext struct {
	antlr.BaseParserRuleContext
	parser  antlr.Parser
	names   IBinderContext
	list    IOperandContext
	_NAME   antlr.Token
	members []antlr.Token
}

func NewEmptySummandsContext() *SummandsContext {
	var p = new(SummandsContext)
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_summands
	return p
}

func InitEmptySummandsContext(p *SummandsContext) {
	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, nil, -1)
	p.RuleIndex = CatalaRULE_summands
}

func (*SummandsContext) IsSummandsContext() {}

func NewSummandsContext(parser antlr.Parser, parent antlr.ParserRuleContext, invokingState int) *SummandsContext {
	var p = new(SummandsContext)

	antlr.InitBaseParserRuleContext(&p.BaseParserRuleContext, parent, invokingState)

	p.parser = parser
	p.RuleIndex = CatalaRULE_summands

	return p
}

func (s *SummandsContext) GetParser() antlr.Parser { return s.parser }

func (s *SummandsContext) Get_NAME() antlr.Token { return s._NAME }

func (s *SummandsContext) Set_NAME(v antlr.Token) { s._NAME = v }

func (s *SummandsContext) GetMembers() []antlr.Token { return s.members }

func (s *SummandsContext) SetMembers(v []antlr.Token) { s.members = v }

func (s *SummandsContext) GetNames() IBinderContext { return s.names }

func (s *SummandsContext) GetList() IOperandContext { return s.list }

func (s *SummandsContext) SetNames(v IBinderContext) { s.names = v }

func (s *SummandsContext) SetList(v IOperandContext) { s.list = v }

func (s *SummandsContext) FOR() antlr.TerminalNode {
	return s.GetToken(CatalaFOR, 0)
}

func (s *SummandsContext) IN() antlr.TerminalNode {
	return s.GetToken(CatalaIN, 0)
}

func (s *SummandsContext) Binder() IBinderContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IBinderContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IBinderContext)
}

func (s *SummandsContext) Operand() IOperandContext {
	var t antlr.RuleContext
	for _, ctx := range s.GetChildren() {
		if _, ok := ctx.(IOperandContext); ok {
			t = ctx.(antlr.RuleContext)
			break
		}
	}

	if t == nil {
		return nil
	}

	return t.(IOperandContext)
}

func (s *SummandsContext) AllDOT() []antlr.TerminalNode {
	return s.GetTokens(CatalaDOT)
}

func (s *SummandsContext) DOT(i int) antlr.TerminalNode {
	return s.GetToken(CatalaDOT, i)
}

func (s *SummandsContext) AllNAME() []antlr.TerminalNode {
	return s.GetTokens(CatalaNAME)
}

func (s *SummandsContext) NAME(i int) antlr.TerminalNode {
	return s.GetToken(CatalaNAME, i)
}

func (s *SummandsContext) GetRuleContext() antlr.RuleContext {
	return s
}

func (s *SummandsContext) ToStringTree(ruleNames []string, recog antlr.Recognizer) string {
	return antlr.TreesStringTree(s, ruleNames, recog)
}

func (p *Catala) Summands() (localctx ISummandsContext) {
	localctx = NewSummandsContext(p, p.GetParserRuleContext(), p.GetState())
	p.EnterRule(localctx, 56, CatalaRULE_summands)
	var _la int

	p.EnterOuterAlt(localctx, 1)
	{
		p.SetState(566)
		p.Match(CatalaFOR)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(567)

		var _x = p.Binder()

		localctx.(*SummandsContext).names = _x
	}
	{
		p.SetState(568)
		p.Match(CatalaIN)
		if p.HasError() {
			// Recognition error - abort rule
			goto errorExit
		}
	}
	{
		p.SetState(569)

		var _x = p.Operand()

		localctx.(*SummandsContext).list = _x
	}
	p.SetState(574)
	p.GetErrorHandler().Sync(p)
	if p.HasError() {
		goto errorExit
	}
	_la = p.GetTokenStream().LA(1)

	for _la == CatalaDOT {
		{
			p.SetState(570)
			p.Match(CatalaDOT)
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		{
			p.SetState(571)

			var _m = p.Match(CatalaNAME)

			localctx.(*SummandsContext)._NAME = _m
			if p.HasError() {
				// Recognition error - abort rule
				goto errorExit
			}
		}
		localctx.(*SummandsContext).members = append(localctx.(*SummandsContext).members, localctx.(*SummandsContext)._NAME)

		p.SetState(576)
		p.GetErrorHandler().Sync(p)
		if p.HasError() {
			goto errorExit
		}
		_la = p.GetTokenStream().LA(1)
	}

	goto errorExit
errorExit:
	if p.HasError() {
		v := p.GetError()
		localctx.SetException(v)
		p.GetErrorHandler().ReportError(p, v)
		p.GetErrorHandler().Recover(p, v)
		p.SetError(nil)
	}
	p.ExitRule()
	return localctx
}
