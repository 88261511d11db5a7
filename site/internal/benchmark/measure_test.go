package main

import (
	"fmt"
	"testing"
)

func TestTheOrderAlternatesAndEndsForwards(t *testing.T) {
	if got := fmt.Sprint(order(3, 2), order(3, 1), order(3, 0)); got != "[0 1 2] [2 1 0] [0 1 2]" {
		t.Error(got)
	}
}

func TestTheMedian(t *testing.T) {
	if odd, even := median([]float64{9, 1, 2}), median([]float64{9, 1, 2, 4}); odd != 2 || even != 3 {
		t.Error(odd, even)
	}
}
