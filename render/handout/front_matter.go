package handout

import (
	"errors"
	"html/template"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"go.yaml.in/yaml/v3"

	"kazalka/render/message"
)

type frontMatter struct {
	title, author, date, language string
	paper                         template.CSS
	toc, nameLine                 bool
	notation                      notation
}

const frontMatterKeys = "title, author, date, language, dialect, delimiter, paper, toc, name_line"

var yamlKey = regexp.MustCompile(`^\w+\pZ?:`)

// cutFrontMatter reads the settings at the top of a document.
// It leaves blank lines in their place, so that line numbers hold.
func cutFrontMatter(text string) (front frontMatter, rest string, err error) {
	lines := strings.Split(text, "\n")
	if !opensFrontMatter(lines) {
		err = front.read("")
		return front, text, err
	}
	end := 1 + slices.IndexFunc(lines[1:], isDashes)
	if end == 0 {
		return front, "", message.New("handout.front-matter-open")
	}
	err = front.read("\n" + strings.Join(lines[1:end], "\n"))
	return front, strings.Repeat("\n", end+1) + strings.Join(lines[end+1:], "\n"), err
}

func isDashes(line string) bool { return strings.TrimRightFunc(line, unicode.IsSpace) == "---" }

// opensFrontMatter is false for dashes with spaces after them and no key below, which are a rule across the page.
func opensFrontMatter(lines []string) bool {
	if len(lines) < 2 || !isDashes(lines[0]) {
		return false
	}
	return lines[0] == "---" || yamlKey.MatchString(firstText(lines[1:]))
}

// firstText returns the first line that is neither blank nor a comment of YAML.
func firstText(lines []string) string {
	for _, line := range lines {
		line = strings.TrimSpace(line)
		if line != "" && line[0] != '#' {
			return line
		}
	}
	return ""
}

func (f *frontMatter) read(text string) error {
	var values map[string]yaml.Node
	if err := yaml.Unmarshal([]byte(withPlainSettings(text)), &values); err != nil {
		words := strings.NewReplacer("yaml: ", "", "unmarshal errors:", "").Replace(err.Error())
		if strings.Contains(words, "cannot unmarshal") {
			return message.New("handout.front-matter-no-keys", "keys", frontMatterKeys)
		}
		return message.New("handout.front-matter-syntax", "cause", strings.Join(strings.Fields(words), " "))
	}
	var paper, dialect, delimiter string
	targets := map[string]any{
		"title": &f.title, "author": &f.author, "date": &f.date, "language": &f.language, "dialect": &dialect,
		"delimiter": &delimiter, "paper": &paper, "toc": &f.toc, "name_line": &f.nameLine,
	}
	for _, key := range keysByLine(values) {
		value := values[key]
		target, known := targets[key]
		if !known {
			return message.New("handout.unknown-key", "line", value.Line, "name", key, "keys", frontMatterKeys)
		}
		if value.Decode(target) == nil {
			continue
		}
		if _, isSwitch := target.(*bool); isSwitch {
			return message.New("handout.key-not-switch", "line", value.Line, "name", key)
		}
		return message.New("handout.key-not-text", "line", value.Line, "name", key)
	}
	f.title = strings.TrimSpace(strings.ReplaceAll(f.title, "\n", " "))
	var err error
	f.paper, err = paperNamed(paper)
	return errors.Join(err, f.notation.setDialect(dialect), f.notation.setDelimiter(delimiter))
}

// keysByLine returns the keys in the order of the text, so that the first fault is the one reported.
func keysByLine(values map[string]yaml.Node) []string {
	keys := slices.Sorted(maps.Keys(values))
	slices.SortStableFunc(keys, func(a, b string) int { return values[a].Line - values[b].Line })
	return keys
}
