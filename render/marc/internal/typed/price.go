package typed

import (
	"regexp"
	"strings"
)

// A dollar sign before a digit may be a price, or the start of a subfield such as $2 or $5.

const figure = `\d{1,4}(?:[.,]\d+)*`

var (
	// amount is a figure that ends its word.
	amount = regexp.MustCompile(`^` + figure + `(?:[.,;)]?\s|[.)]?$|[，。、；）])`)
	// amountInIdeographs is a figure with a Chinese or Japanese word for money, or for a large number.
	amountInIdeographs = regexp.MustCompile(`^\d+(?:[.,]\d+)*[元圆圓円塊块萬万億亿]`)
	// amountOfCurrency is what else may follow a currency's letters: a longer figure, a range, or any word that is not Latin.
	amountOfCurrency = regexp.MustCompile(`^\d{1,7}(?:[.,]\d+)*` +
		`(?:[.,;:)]?\s+\S|[-–/]|(?:m|bn|k|M)\b|[\p{Han}\p{Hangul}\p{Hiragana}\p{Katakana}])`)
	// currency is the end of a text that names one of the dollars or pesos.
	currency = regexp.MustCompile(`(?:^|[^\p{Latin}\d])(?:US|NT|HK|NZ|AU|CAN?|Can|SG|MX|Mex|AR|MOP|RD|TT|EC|[ACJRS])$`)
)

// isPrice reports whether the dollar sign between a subfield, given with its code, and the rest of its field is text.
// Outside notes, only a word for money shows that.
func isPrice(tag, subfield, rest string) bool {
	if isControlSubfield := subfield < "a"; isControlSubfield {
		return false
	}
	rest, _, _ = strings.Cut(rest, "$")
	if amountInIdeographs.MatchString(rest) {
		return true
	}
	if !isNote(tag) {
		return false
	}
	const longestCurrency = len("（MOP")
	before := subfield[max(1, len(subfield)-longestCurrency):]
	if currency.MatchString(before) {
		return amount.MatchString(rest) || amountOfCurrency.MatchString(rest)
	}
	startsWord := strings.HasSuffix(before, " ") || strings.HasSuffix(before, "(") || strings.HasSuffix(before, "（")
	return startsWord && amount.MatchString(rest)
}
