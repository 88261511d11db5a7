package main

import (
	"errors"
	"io/fs"
	"strconv"
	"strings"
	"syscall"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"kazalka/render"
	"kazalka/render/message"
)

// loadMessages chooses the catalog by the flag or setting. After an error the best catalog to be had is in use.
func (j *job) loadMessages() error {
	tag := "en"
	if j.Messages != "" {
		r, err := render.New(render.Options{Language: j.Messages, Templates: j.ownTemplates()})
		_, isUnknownLanguage := errors.AsType[*render.OptionError](err)
		if err != nil && !isUnknownLanguage {
			r, err = render.New(render.Options{Language: j.Messages}) // the fault in the templates is reported later
		}
		if err != nil {
			return message.New("command.flag-fault", "flag", "--messages", "cause", err)
		}
		tag = r.Language()
	}
	catalog, err := message.Load(tag, j.ownTemplates())
	if err != nil {
		catalog, _ = message.Load(tag, nil) // the built-in files do not fail
	}
	j.messages = catalog.ForCommand()
	return err
}

// messagesFlag finds --messages in a command line that could not be parsed to its end.
func messagesFlag(args []string) (tag string) {
	for i, arg := range args {
		if value, ok := strings.CutPrefix(arg, "--messages="); ok {
			tag = value
		} else if arg == "--messages" && i+1 < len(args) {
			tag = args[i+1]
		}
	}
	return tag
}

// usageMessage turns the errors of the flag parser into messages, so that they are translated.
func usageMessage(c *cobra.Command, err error) error {
	if e, ok := errors.AsType[*pflag.NotExistError](err); ok {
		if letters := e.GetSpecifiedShortnames(); letters != "" {
			return message.New("usage.unknown-short-flag", "letter", e.GetSpecifiedName(), "flag", "-"+letters)
		}
		return message.New("usage.unknown-flag", "flag", "--"+e.GetSpecifiedName())
	}
	if e, ok := errors.AsType[*pflag.ValueRequiredError](err); ok {
		if letters := e.GetSpecifiedShortnames(); letters != "" {
			return message.New("usage.missing-short-value", "letter", e.GetSpecifiedName(), "flag", "-"+letters)
		}
		return message.New("usage.missing-value", "flag", "--"+e.GetSpecifiedName())
	}
	if e, ok := errors.AsType[*pflag.InvalidValueError](err); ok {
		return message.New("usage.wrong-value", "value", e.GetValue(), "flag", "--"+e.GetFlag().Name, "cause", e.Unwrap())
	}
	// cobra has no type for this error, so its text is read.
	rest, unknown := strings.CutPrefix(err.Error(), "unknown command ")
	quotedName, fault := strconv.QuotedPrefix(rest)
	if !unknown || fault != nil {
		return err
	}
	name, _ := strconv.Unquote(quotedName)
	err = message.New("usage.unknown-command", "name", name, "program", c.CommandPath())
	if similar := c.SuggestionsFor(name); len(similar) > 0 {
		return message.New("usage.did-you-mean", "cause", err, "commands", errors.New(strings.Join(similar, "\n\t")))
	}
	return err
}

// plainly leaves the name of the system call out of an error.
func plainly(err error) error {
	if fault, ok := errors.AsType[*fs.PathError](err); ok {
		return fileFault(fault.Path, fault.Err)
	}
	return err
}

func fileFault(name string, cause error) error {
	switch {
	case errors.Is(cause, fs.ErrNotExist):
		return message.New("command.no-such-file", "file", name)
	case errors.Is(cause, fs.ErrPermission):
		return message.New("command.no-permission", "file", name)
	case errors.Is(cause, syscall.ENOSPC):
		return message.New("command.disk-full", "file", name)
	}
	return message.New("command.file-fault", "file", name, "cause", cause)
}

// quoted makes a path fit to be typed in a command.
func quoted(path string) string {
	if strings.ContainsAny(path, " &()';") {
		return `"` + path + `"`
	}
	return path
}
