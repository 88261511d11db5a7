package render

import (
	"errors"
	"regexp"
	"slices"

	"kazalka/render/authority"
	"kazalka/render/internal/compiled"
	"kazalka/render/message"
)

// text/template gives the place and cause of a failure only as English text.
var (
	failedAction = regexp.MustCompile(
		`(?s)^template: (.+?):(\d+):\d+: executing ".*?" at <(.*?)>: (?:error calling \w+: )?(.*)$`)
	unknownField = regexp.MustCompile(`^can't evaluate field (\S+) in type`)
)

// run appends the output of a template to dst. If an action fails, the
// error names its file and line, and says the cause in the user's language where it can.
func run(templates *compiled.Set, dst []byte, name string, data any) ([]byte, error) {
	out, err := templates.Append(dst, name, data)
	if err != nil {
		return out, wordedFailure(err)
	}
	return out, nil
}

func wordedFailure(err error) error {
	parts := failedAction.FindStringSubmatch(err.Error())
	if parts == nil {
		return err
	}
	file, line, action, reason := parts[1], parts[2], parts[3], parts[4]
	var cause error
	if ours, ok := errors.AsType[*message.Message](err); ok {
		cause = ours
	} else if field := unknownField.FindStringSubmatch(reason); field != nil {
		cause = message.New("template.unknown-name", "name", "."+field[1])
	} else {
		cause = errors.New(reason)
	}
	// No text shows the argument "original". It keeps the error within reach of errors.As.
	return message.New("template.failed",
		"file", file, "line", line, "action", "{{"+action+"}}", "cause", cause, "original", err)
}

// templateFault names the record and field on which a template failed.
func templateFault(record *authority.Record, tag string, err error) error {
	if record == nil {
		return err
	}
	return record.Fault(tag, "template", err)
}

func (e *Entry) fault(err error) error { return templateFault(e.record, "", err) }

func (ref *Reference) fault(err error) error {
	heading := message.Quote(ref.Heading)
	if all := slices.Concat(ref.See, ref.SeeAlso); len(all) > 0 {
		return message.New("template.in-reference", "heading", heading, "id", all[0].Target, "cause", err)
	}
	return message.New("template.in-reference-record", "heading", heading, "cause", err)
}
