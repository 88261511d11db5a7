package typed

import "testing"

func TestPrices(t *testing.T) {
	checkTexts(t, []textCase{
		{"300 0# $aCosts $20, or US$5.50 or $ 3$2x", "300 0# $aCosts {dollar}20, or US{dollar}5.50 or {dollar} 3$2x", ""},
		{"300 0# $aFive US$ a year", "300 0# $aFive US{dollar} a year", ""},
		{"300 0# $a獎金NT$380元，HK$20。", "300 0# $a獎金NT{dollar}380元，HK{dollar}20。", ""},
		{"230 ## $a票價$50元", "230 ## $a票價{dollar}50元", ""},
		{
			"300 0# $aA$5-10, NZ$25000 a year, US$3bn, ($2)",
			"300 0# $aA{dollar}5-10, NZ{dollar}25000 a year, US{dollar}3bn, ({dollar}2)",
			"",
		},
		{"300 0# $a$5 each", "", ""},
		{"300 0# $aNASA$3123\n305 0# $aUS$312345\n300 0# $a分類$2中圖法", "", ""},
		{"215 ## $aGeorgia, US$3123", "", ""},
		{"300 0# $6z01 $51$aX", "300 0# $6z01 {}$51$aX", ""},
	})
}
