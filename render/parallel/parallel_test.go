package parallel

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"testing"
)

func TestEachDoesEveryNumberOnce(t *testing.T) {
	calls, last := make([]int, 5), 0.0
	err := Each(t.Context(), len(calls), func(done float64) { last = done }, func(i int) error { calls[i]++; return nil })
	if err != nil || !slices.Equal(calls, []int{1, 1, 1, 1, 1}) || last != 1 {
		t.Errorf("calls %v, progress %v, error %v", calls, last, err)
	}
}

func TestAPanicOfAWorkerIsAnError(t *testing.T) {
	err := Each(t.Context(), 9, nil, func(int) error { panic("fault") })
	if fmt.Sprint(err) != "internal error: fault; please report it, with the input" {
		t.Error(err)
	}
}

func TestAnErrorOrCancellingEndsTheWork(t *testing.T) {
	failed := errors.New("failed")
	if err := Each(t.Context(), 9, nil, func(int) error { return failed }); !errors.Is(err, failed) {
		t.Errorf("after a failure: %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if err := Each(ctx, 9, nil, func(int) error { return failed }); !errors.Is(err, context.Canceled) {
		t.Errorf("after cancelling: %v", err)
	}
}
