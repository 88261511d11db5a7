package main

import (
	"context"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/cobra"
)

// stopSignals are Ctrl-C, and what a system sends to end a program.
var stopSignals = []os.Signal{os.Interrupt, syscall.SIGTERM}

// untilInterrupted is for work that must clean up when it is stopped. The first signal cancels
// the context. A second ends the program at once, as any signal does before this is called.
func untilInterrupted(c *cobra.Command) (context.Context, context.CancelFunc) {
	ctx, stop := signal.NotifyContext(c.Context(), stopSignals...)
	context.AfterFunc(ctx, stop)
	return ctx, stop
}

// A signalShield keeps signals from ending the program during a short step that must not be left half done.
type signalShield chan os.Signal

func (s signalShield) raise() { signal.Notify(s, stopSignals...) }
func (s signalShield) lower() { signal.Stop(s) }
