package notation

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

var (
	errTwoOrders = errors.New("reads two ways: pass `--date-order dmy` if the day comes first, or `--date-order mdy` if the month does")
	errShortDate = errors.New("reads several ways: give the order of its parts, as with `--date-order dmy`, and its century, as with `--first-year 1950`")
	errCentury   = errors.New("does not give its century: pass the earliest year that two digits stand for, as with `--first-year 1950`")
	errTimeOfDay = errors.New("has a time of day, and so its date may depend on a time zone: keep the date alone")
	errSerial    = errors.New("may be a spreadsheet's count of days, which starts in 1900 or in 1904: format the column as dates, and save it again")
	errNoSuchDay = errors.New("is not a date that exists")
	errDisagrees = errors.New("is not a date in the order of `--date-order`")
)

const (
	months = "january janvier stycznia,february fevrier lutego,march mars marca,april avril kwietnia,may mai maja," +
		"june juin czerwca,july juillet lipca,august aout sierpnia,september septembre wrzesnia," +
		"october octobre pazdziernika,november novembre listopada,december decembre grudnia"
	weekdays = "monday tuesday wednesday thursday friday saturday sunday lundi mardi mercredi jeudi vendredi samedi dimanche"
)

// Date reads `2026-01-31`, `31/01/2026`, `Jan 31, 2026` or `1er février 2026`, and gives the first form.
func (n Notation) Date(text string) (string, error) {
	if isISO(text) {
		return text, nil
	}
	text, err := dropMidnight(text)
	if err != nil {
		return "", err
	}
	if allDigits(text) && len(text) == len("20260131") {
		if text = text[:4] + "-" + text[4:6] + "-" + text[6:]; text[0] == '0' || n.DateOrder != "" && text[5:7] > "12" {
			return "", ErrUnreadable
		}
	} else if allDigits(text) && len(text) == len("46053") {
		return "", errSerial
	}
	parts, named := dateParts(text)
	if len(parts) != 3 {
		return "", ErrUnreadable
	}
	order, err := n.orderOf(parts, named)
	if err != nil {
		return "", err
	}
	part := func(letter byte) (value, digits int) {
		text := parts[strings.IndexByte(order, letter)]
		value, _ = strconv.Atoi(text)
		return value, len(text)
	}
	year, digits := part('y')
	month, _ := part('m')
	day, _ := part('d')
	switch {
	case digits == 2 && n.FirstYear == 0:
		return "", errCentury
	case digits == 2:
		year = n.FirstYear + (year+100-n.FirstYear%100)%100
	case digits != 4:
		return "", ErrUnreadable
	}
	if month > 12 && order == n.DateOrder {
		return "", errDisagrees
	} else if month < 1 || month > 12 || day < 1 || day > 31 {
		return "", errNoSuchDay
	}
	return fmt.Sprintf("%04d-%02d-%02d", year, month, day), nil
}

func isISO(text string) bool {
	n := len(text) - len("-01-31")
	return n >= 4 && text[n] == '-' && text[n+3] == '-' &&
		allDigits(strings.TrimPrefix(text[:n], "-")) && allDigits(text[n+1:n+3]) && allDigits(text[n+4:])
}

// dropMidnight removes the time that programs add to a date.
func dropMidnight(text string) (string, error) {
	colon := strings.IndexByte(text, ':')
	if colon < 0 {
		return text, nil
	}
	date := strings.TrimRightFunc(text[:colon], isDigit)
	clock := strings.ToUpper(text[len(date):])
	if rest, morning := strings.CutSuffix(clock, "AM"); morning {
		clock = strings.TrimPrefix(rest, "12")
	} else if zone := strings.IndexAny(clock, "+-ZU"); zone >= 0 {
		clock = clock[:zone]
	}
	if strings.Trim(Trim(clock), "0:.") != "" {
		return "", errTimeOfDay
	}
	return Trim(strings.TrimSuffix(date, "T")), nil
}

// dateParts gives the numbers of a date. named is the index of a month in letters, or -1.
func dateParts(text string) (parts []string, named int) {
	named = -1
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return isSpace(r) || strings.ContainsRune("/-.,", r) }) {
		word = strings.ToLower(word)
		number := strings.TrimRightFunc(word, unicode.IsLetter)
		if allDigits(number) && len(number) <= 4 && slices.Contains([]string{"", "st", "nd", "rd", "th", "er"}, word[len(number):]) {
			parts = append(parts, number)
			continue
		}
		word = Fold(word)
		if month := monthOf(word); month > 0 && named < 0 {
			named, parts = len(parts), append(parts, strconv.Itoa(month))
		} else if len(parts) > 0 || !abbreviates(word, weekdays) {
			return nil, -1
		}
	}
	return parts, named
}

func abbreviates(word, names string) bool {
	return len(word) >= 3 && strings.Contains(" "+names, " "+word)
}

// monthOf gives 0 for a word that names no month or, as `jui` does, several.
func monthOf(word string) (month int) {
	for i, names := range strings.Split(months, ",") {
		if abbreviates(word, names) {
			if month != 0 {
				return 0
			}
			month = i + 1
		}
	}
	return month
}

func (n Notation) orderOf(parts []string, named int) (string, error) {
	first, _ := strconv.Atoi(parts[0])
	second, _ := strconv.Atoi(parts[1])
	short := len(parts[2]) != 4
	switch {
	case named == 2:
		return "", ErrUnreadable
	case named == 0:
		return "mdy", nil
	case len(parts[0]) == 4, short && n.DateOrder == "ymd":
		return "ymd", nil
	case named == 1:
		return "dmy", nil
	case n.DateOrder != "":
		return n.DateOrder, nil
	case len(parts[2]) == 2:
		return "", errShortDate
	case short:
		return "", ErrUnreadable
	case first > 12 || first == second:
		return "dmy", nil
	case second > 12:
		return "mdy", nil
	}
	return "", errTwoOrders
}
