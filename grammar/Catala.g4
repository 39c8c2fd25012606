// The syntax of Catala's code blocks, in English, French, Polish and the forms of 2021.
//
// The grammar is LL(1) on purpose: ANTLR then generates plain switches, and a cold start
// pays nothing for adaptive prediction. Two things make that possible.
//
//  - Tokens come from frontend/internal/lexer, which holds the three keyword tables and tells
//    some tokens apart by their neighbours. It also sets attributes and comments aside.
//  - An expression is a flat run of operands and operators. A form that ends in an expression
//    (`if a then b else …`) names only the first operand of it, and frontend/internal/parse
//    gives it the operators that follow by precedence.
parser grammar Catala;

tokens {
    // Keywords, by their English spelling.
    ALL, AMONG, AND, AND_THEN, ANYTHING, ASSERTION, BUT_REPLACE, COMBINE, CONDITION, CONSEQUENCE,
    CONTAINS, CONTENT, CONTEXT, DATA, DATE, DAY, DECIMAL, DECLARATION, DECREASING, DEFINITION,
    DEPENDS_ON, DOWN, ELSE, ENUMERATION, EQUALS, EXCEPTION, EXISTS, EXTERNAL, FALSE, FOR,
    FULFILLED, IF, IMPOSSIBLE, IN, INCREASING, INITIALLY, INPUT, INTEGER, INTERNAL, IS, LABEL, LET,
    LIST_OF, MAP_EACH, MATCH, MAXIMUM, MINIMUM, MONEY, MONTH, NOT, NUMBER, OF, OPTIONAL_OF, OR,
    OR_IF_EMPTY, OUTPUT, ROUND, RULE, SCOPE, SORT, STATE, STRUCTURE, SUCH, THAT, THEN, TO, TRUE,
    TYPE, UNDER_CONDITION, UP, WE_HAVE, WITH, WITH_PATTERN, XOR, YEAR,

    // Keywords only where a type stands, or before one. Elsewhere they are a NAME.
    BOOLEAN, CODE_LOCATION, COLLECTION, DURATION, SUM,

    // Told apart by the token that follows.
    WITH_FIELDS, // `with` before `{`
    WITH_CASES,  // `with pattern` before `--`
    CASE_DASHES, // `--` before a capitalised name or `anything`
    DASHES,      // any other `--`
    QUALIFIER,   // a capitalised name before `.`

    NAME, UPPER_NAME, INTEGER_LITERAL, DECIMAL_LITERAL, MONEY_LITERAL, DATE_LITERAL, STRING,

    // Arithmetic and order operators may carry a type: `+$`, `<=@`.
    PLUS, MINUS, TIMES, DIVIDE, LT, LE, GT, GE, EQ, NE, CONCAT,
    LPAREN, RPAREN, LBRACKET, RBRACKET, LBRACE, RBRACE, COLON, COMMA, DOT, SEMICOLON, PERCENT,

    ATTRIBUTE_KEY, // `#[error.message`
    INVALID        // a character that starts no token
}

// Entry points. The parser is driven one item at a time, so that it can go on after an error.

block: item* EOF;

attribute: key=ATTRIBUTE_KEY (EQ (str=STRING | value=expression))? RBRACKET;

item
    : DECLARATION decl=declaration                                                  # DeclarationItem
    | SCOPE name=UPPER_NAME (UNDER_CONDITION guard=expression)? COLON body=clauses  # ScopeItem
    ;

// Declarations

declaration
    : STRUCTURE name=UPPER_NAME COLON body=fields                                   # StructDeclaration
    | ENUMERATION name=UPPER_NAME COLON body=cases                                  # EnumDeclaration
    | SCOPE name=UPPER_NAME COLON body=variables                                    # ScopeDeclaration
    | TYPE name=UPPER_NAME COLON EXTERNAL                                           # ExternalDeclaration
    | name=NAME CONTENT typ=typeExpr params=parameters? (EQUALS body=expression)?   # ValueDeclaration
    ;

fields: list+=field*;

field: (DATA name=NAME CONTENT typ=typeExpr | CONDITION name=NAME) params=parameters?;

cases: list+=enumCase*;

enumCase: CASE_DASHES name=UPPER_NAME (CONTENT typ=typeExpr)?;

variables: list+=variable*;

variable
    : input=(INPUT | CONTEXT | INTERNAL)? output=OUTPUT? name=NAME
      ( (CONTENT typ=typeExpr | condition=CONDITION) params=parameters? (STATE states+=NAME)*
      | SCOPE scope=path
      )
    ;

parameters
    : DEPENDS_ON
      ( list+=parameter (COMMA list+=parameter)*
      | LPAREN list+=parameter (COMMA list+=parameter)* RPAREN
      | unnamed=simpleType // 2021
      )
    ;

parameter: name=NAME CONTENT typ=typeExpr;

typeExpr: simple=simpleType | LPAREN elems+=typeExpr (COMMA elems+=typeExpr)* RPAREN;

simpleType
    : (BOOLEAN | INTEGER | DECIMAL | MONEY | DATE | DURATION | CODE_LOCATION)       # BaseType
    | name=path                                                                     # NamedType
    | (LIST_OF | COLLECTION /* 2021 */) elem=typeExpr                               # ListType
    | OPTIONAL_OF elem=typeExpr                                                     # OptionType
    | ANYTHING (OF TYPE name=NAME)?                                                 # AnyType
    ;

path: (names+=QUALIFIER DOT)* names+=UPPER_NAME;

// The clauses of a scope

clauses: list+=clause*;

clause
    : (LABEL label=NAME)? (except=EXCEPTION exceptTo=NAME?)?
      ( DEFINITION head=definitionHead EQUALS value=expression
      | RULE head=definitionHead negation=NOT? FULFILLED
      )                                                                             # Definition
    | ASSERTION (UNDER_CONDITION guard=expression CONSEQUENCE)? test=expression     # Assertion
    | DATE ROUND (UP | DOWN)                                                        # Rounding
    ;

definitionHead
    : names+=NAME (DOT names+=NAME)* (OF params+=NAME (COMMA params+=NAME)*)? (STATE stateName=NAME)?
      (UNDER_CONDITION guard=expression CONSEQUENCE)?
    ;

// Expressions

expression: first=operand steps+=step*;

// The rules `step` and `operand` are met at every other token. They leave all but their
// commonest alternatives to another rule, which keeps their contexts small.
step
    : ( PLUS | MINUS | TIMES | DIVIDE | CONCAT | EQ | NE | LT | LE | GT | GE | AND | OR | XOR
      | CONTAINS | OF
      | COMMA // goes on a call or a tuple
      ) right=operand
    | DOT ((QUALIFIER DOT)* NAME | INTEGER_LITERAL)
    | other=suffix
    ;

suffix
    : WITH_PATTERN name=path (CONTENT names=binder)?                                # PatternTest
    | IS (name=path /* 2021 */ | MAXIMUM | MINIMUM /* end a `content of` */)        # Is
    | BUT_REPLACE values=fieldValues                                                # Replace
    | arm=matchArm                                                                  # NextArm
    | OR_IF_EMPTY THEN right=operand                                                # IfEmpty
    | AND_THEN (order=(INCREASING | DECREASING) OF)? right=operand                  # NextSortKey
    ;

operand
    : (INTEGER_LITERAL | DECIMAL_LITERAL) (PERCENT | YEAR | MONTH | DAY)?
    | MONEY_LITERAL | DATE_LITERAL | TRUE | FALSE | IMPOSSIBLE
    | (QUALIFIER DOT)* (NAME (STATE NAME)? | UPPER_NAME (values=fieldValues | CONTENT inner=operand)?)
    | other=form
    ;

form
    : LPAREN inner=expression RPAREN                                                # Group
    | LBRACKET (elems+=expression (SEMICOLON elems+=expression?)*)? RBRACKET        # List
    | (NOT | MINUS) arg=operand                                                     # Unary
    | (INTEGER | DECIMAL | MONEY | ROUND | NUMBER) OF arg=operand                   # Builtin
    | OUTPUT OF scope=path (WITH_FIELDS values=fieldValues)?                        # ScopeCall
    | IF test=expression THEN yes=expression ELSE no=operand                        # If
    | LET names=binder EQUALS value=expression IN body=operand                      # Let
    | ASSERTION test=expression IN body=operand                                     # Assert
    | MATCH subject=expression (WITH_CASES | bare=WITH /* 2021 */) arm=matchArm     # Match
    | EXISTS each=quantifier SUCH THAT body=operand                                 # Exists
    | FOR ALL each=quantifier WE_HAVE body=operand                                  # ForAll
    | MAP_EACH each=generator (SUCH THAT filter=expression)? TO body=operand        # Map
    | LIST_OF each=generator SUCH THAT filter=operand                               # Filter
    | CONTENT OF each=generator SUCH THAT body=operand                              # Find
    | COMBINE ALL each=generator IN acc=binder INITIALLY initial=expression
      WITH body=operand                                                             # Fold
    | (MAXIMUM | MINIMUM) OF list=operand                                           # Extremum
    | SUM base=(INTEGER | DECIMAL | MONEY | DURATION) each=summands? OF body=operand # Sum
    | SORT
      ( list=expression order=(INCREASING | DECREASING)
      | ALL each=generator order=(INCREASING | DECREASING) OF key=operand
      )                                                                             # Sort
    ;

fieldValues: LBRACE (DASHES names+=NAME COLON values+=expression)* RBRACE;

matchArm
    : CASE_DASHES (ANYTHING | name=path (link=(CONTENT | OF /* 2021 */) names=binder)?) COLON body=operand
    ;

binder: names+=NAME | LPAREN names+=NAME (COMMA names+=NAME)* RPAREN;

generator: names=binder AMONG list=expression;

quantifier: names=binder link=(AMONG | IN /* 2021 */) list=expression;

// 2021. The list cannot be a whole expression, which would take the `of` that follows.
summands: FOR names=binder IN list=operand (DOT members+=NAME)*;
