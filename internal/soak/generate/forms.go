package generate

// A form is the text of an expression, with holes:
//
//	{T}           an expression of type T
//	{T @x:U …}    the same, where the variable @x has type U
//	{a|b|c}       one of these words
//	@x            a new name
//
// A type is a name, [T] for a list, ?T for an option, or a letter: R is the form's own type and
// E its element; T and U are any types, C one that can be compared and N a number. A form that
// starts with ! is likely to fail. One that is listed twice is twice as frequent.

var anyForms = []string{
	"if {boolean} then {R} else {R}",
	"if {boolean} then {R} else {R}",
	"if {boolean} then {R} else if {boolean} then {R} else {R}",
	"let @x equals {T} in {R @x:T}",
	"let @x equals {R} in if {boolean} then {R @x:R} else {R}",
	"let (@x, @y) equals swap of ({T}, {U}) in {R @x:U @y:T}",
	"let @f equals {step} in {R @f:step}",
	"match {?T} with pattern -- Present content @x: {R @x:T} -- Absent: {R}",
	"combine all @x among {[T]} in @y initially {R} with {R @x:T @y:R}",
	"combine all @x among (map each @z among {[T]} to {U @z:T}) in @y initially {R} with {R @x:U @y:R}",
	"content of @x among {[R]} such that {C @x:R} is {maximum|minimum} or if list empty then {R}",
	"pick of {boolean}, {R}, {R}",
	"or_else of {?R}, {R}",
	"({R}, {T}).1",
	"!content of @x among {[R]} such that {C @x:R} is {maximum|minimum}",
	"!let @x equals {integer} / (if {boolean} then 0 else 2) in {R @x:decimal}",
	"!assertion {boolean} in {R}",
	"!if {boolean} then {R} else impossible",
}

// failing forms each fail in their own way, now and then.
var failing = []string{
	"assertion {boolean} or {boolean} in {R}",
	"if {boolean} or {boolean} then {R} else impossible",
	"let @x equals 1 / (if {boolean} and {boolean} then 0 else 2) in {R}",
	"let @x equals {boolean} and {boolean} in if 1 / (if @x then 0 else 2) < (let @y equals (if @x then impossible else 3.0) in @y * @y) then {R} else {R}",
	"content of @x among (if {boolean} and {boolean} then [] else [{R}]) such that 1 is maximum",
	"combine all @x among " + failingList + " in @y initially {R} with (if @x < 0 then impossible else @y)",
	"if (exists @x among " + failingList + " such that @x < 4) then {R} else {R}",
	"or_else of (List.first_element of (map each @x among " + failingList + " to (if @x < 0 then impossible else {R}))), {R}",
}

// failingList may fail at a later element than the loop that reads it, with which it must not be fused.
const failingList = "(map each @z among [{integer}; {integer}] to (assertion @z < 16 in @z))"

var numberForms = []string{
	"{R} + {R}", "{R} + {R}", "{R} - {R}", "{R} - {R}", "- {R}",
	"{maximum|minimum} of {[R]} or if list empty then {R}",
	"!{maximum|minimum} of {[R]}",
}

// formsByType has those of a type by its name, or else by its kind.
var formsByType = map[any][]string{
	"boolean": {
		"{boolean} {and|or|xor} {boolean}", "{boolean} and {boolean} and {boolean}", "{boolean} or {boolean}", "not {boolean}",
		"{N} {<|<=|>|>=|=|!=} {N}", "{C} {<|<=|>|>=} {C}", "{C} {=|!=} {C}",
		"let @x equals {C} in @x {=|<=|<} (if {boolean} then @x else {C})",
		"({date} - {date}) {<|>=|=} {30|365} day",
		"{[C]} contains {C}",
		"exists @x among {[T]} such that {boolean @x:T}",
		"for all @x among {[T]} we have {boolean @x:T}",
		"exists @x among (map each @y among {[T]} to {U @y:T}) such that {boolean @x:U}",
		"{?T} with pattern {Present|Absent}",
		"{Event} with pattern Paid content @x and {boolean @x:money}",
		"Date.is_{old|young}_enough_rounding_{up|down} of {date}, {duration}, {date}",
		"MonthYear.is_{before|after|in}_the_month of (MonthYear.from_date of {date}), {date}",
		"Period.is_{contained|before|after} of (Period.of_year of {2019|2020}), {date}",
		"(Date.day_of_week of {date}) < Date.Day_of_week.Thursday",
		"!{duration} {<|<=|>|>=|=|!=} {duration}",
	},
	"integer": append([]string{
		"{R} * {R}", "{R} * {R}", "integer of {decimal}", "integer of {money}", "number of {[T]}",
		"Integer.sum of {[R]}", "sum integer of {[R]}", "Integer.{min|max|ceiling|floor} of {R}, {R}", "Integer.positive of {R}",
		"Date.get_{year|month|day} of {date}", "{Tool}.step of {R}",
		"number of (list of @x among {[T]} such that {boolean @x:T})",
		"Integer.sum of (map each @x among {[Tool]} to (@x.step of {R}))",
		"number of (Period.split_by_month of (Period.of_year of 2020))",
		"!Date.month_to_integer of (Date.integer_to_month of {R})",
	}, numberForms...),
	"decimal": append([]string{
		"{R} * {R}", "{R} * {R}", "decimal of {integer}", "decimal of {money}", "round of {R}",
		"{integer} / {3|7|-2|100}", "{money} / {$0.03|$100}", "{R} / {0.3|-7.0}", "({date} - {date}) / (7 day)",
		"let @x equals {R} in if @x = 0.0 then {R} else {R} / @x",
		"let @x equals {integer} in if @x != 0 then {integer} / @x else {R}",
		"Decimal.sum of {[R]}", "Decimal.{min|max} of {R}, {R}",
		"Decimal.{truncate|round_by_excess|round_by_default|positive} of {R}", "Decimal.round_to_decimal of {R}, {-2|0|1|3}",
		"!{N} / {N}", "!{N} / {N}", "!{duration} / {duration}",
	}, numberForms...),
	"money": append([]string{
		"{R} * {decimal}", "{decimal} * {R}", "{R} * {integer}", "{integer} * {R}", "{R} * {32%|0.5|-1.5|2.0|100%|0.0|21474836.47}",
		"{R} * (decimal of {integer})", "{R} / {2|-3|12|0.7}", "money of {decimal}", "money of {integer}", "round of {R}",
		"money of (decimal of {R})", "Money.sum of {[R]}", "sum money of {[R]}", "Money.{min|max|in_excess|in_default} of {R}, {R}",
		"Money.{truncate|round_by_excess|round_by_default|positive} of {R}", "Money.round_to_decimal of {R}, {-2|0|1|3}",
		"!{R} / {integer}", "!{R} / {decimal}",
	}, numberForms...),
	"date": {
		"{R} {+|-} {duration}", "{duration} + {R}", "{R} + {1|30|366} day",
		"Date.{add|sub}_round_{up|down} of {R}, {duration}", "Date.{min|max} of {R}, {R}",
		"Date.{first|last}_day_of_{month|year} of {R}", "maximum of {[R]} or if list empty then {R}",
		"!Date.of_year_month_day of {integer}, {integer}, {integer}",
	},
	"duration": {
		"{R} {+|-} {R}", "- {R}", "{date} - {date}", "{R} * {2|-3|0|1}", "Duration.sum of {[R]}",
		"!{R} * {integer}", "!{integer} * {R}", "!Duration.positive of {R}",
	},
	"list of integer": {"List.sequence of {0|1|-2}, {0|3|5}", "List.sequence of 0, (number of {[T]})", "!List.sequence of {integer}, {integer}"},
	list: {
		"map each @x among {[T]} to {E @x:T}", "map each @x among {[T]} to {E @x:T}",
		"map each @x among {[T]} such that {boolean @x:T} to {E @x:T}",
		"list of @x among {R} such that {boolean @x:E}", "list of @x among {R} such that {boolean @x:E}",
		"map each @x among (map each @y among {[T]} to {U @y:T}) to {E @x:U}",
		"map each @x among (list of @y among {[T]} such that {boolean @y:T}) to {E @x:T}",
		"{R} ++ {R}", "twice of {E}",
		"sort all @x among {R} in {increasing|decreasing} order of {C @x:E}",
		"sort all @x among {R} in {increasing|decreasing} order of {boolean @x:E} and then {C @x:E}",
		"List.{reverse|remove_first_element|remove_last_element} of {R}", "List.remove_nth_element of {R}, {integer}",
		"let @z equals {[T]} in map each (@x, @y) among (@z, (List.reverse of @z)) to {E @x:T @y:T}",
		"!map each (@x, @y) among ({[T]}, {[U]}) to {E @x:T @y:U}",
	},
	option: {
		"content of @x among {[E]} such that {boolean @x:E}",
		"List.{first|last}_element of {[E]}", "List.nth_element of {[E]}, {integer}",
	},
}

// operations are the forms that have a path for machine integers in some runtime.
var operations = map[*typ][]string{
	boolean: {"{N} {<|<=|>|>=|=|!=} {N}"},
	integer: {"{R} + {R}", "{R} - {R}", "{R} * {R}", "- {R}", "integer of {decimal}", "integer of {money}"},
	decimal: {
		"{R} + {R}", "{R} - {R}", "{R} * {R}", "- {R}", "round of {R}", "decimal of {integer}", "decimal of {money}",
		"let @x equals {N} in if @x = - @x then 0.0 else {N} / @x", "let @x equals {N} in if @x = - @x then 0.0 else {N} / @x",
	},
	money: {
		"{R} + {R}", "{R} - {R}", "{R} * {integer}", "{R} * {decimal}", "{R} * {decimal}", "- {R}", "round of {R}",
		"{R} * {32%|0.5|-1.5|21474836.47|-10737418.23}", "money of {decimal}", "money of {integer}",
	},
}
