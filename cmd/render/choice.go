package main

import (
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"kazalka/render"
	"kazalka/render/message"
)

// A choice is a flag with a fixed list of values.
type choice struct {
	value *string
	known []string
}

func (c choice) String() string { return *c.value }
func (c choice) Type() string   { return strings.Join(c.known, "|") }

func (c choice) Set(value string) error {
	i := slices.IndexFunc(c.known, func(known string) bool { return strings.EqualFold(known, value) })
	if i < 0 {
		return message.New("usage.choices", "choices", strings.Join(c.known, ", "))
	}
	*c.value = c.known[i]
	return nil
}

func addChoice(c *cobra.Command, value *string, name, usage string, known ...string) {
	c.Flags().Var(choice{value, known}, name, usage)
	completeWith(c, name, func() []string { return known })
}

// completeWith has the shell offer a flag's values.
func completeWith(c *cobra.Command, flag string, values func() []string) {
	// It fails only for a flag that does not exist.
	_ = c.RegisterFlagCompletionFunc(flag, func(*cobra.Command, []string, string) ([]string, cobra.ShellCompDirective) {
		return values(), cobra.ShellCompDirectiveNoFileComp
	})
}

// builtIn returns the languages or styles that the program has without a folder of templates.
func builtIn(list func(*render.Renderer) []string) []string {
	r, err := render.New(render.Options{})
	if err != nil {
		return nil
	}
	return list(r)
}
