package handout

import (
	"errors"
	"html/template"
	"regexp"
	"slices"
	"strings"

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

var yamlKey = regexp.MustCompile(`^\w+:`)

// cutFrontMatter leaves blank lines in its place, so that line numbers hold.
func cutFrontMatter(text string) (front frontMatter, rest string, err error) {
	isFence := func(line string) bool { return strings.TrimRight(line, " \t\u00a0") == "---" }
	lines := strings.Split(text, "\n")
	// With spaces after it and no key below it, the line is a rule across the page.
	if len(lines) < 2 || !isFence(lines[0]) || lines[0] != "---" && !yamlKey.MatchString(firstText(lines[1:])) {
		return front, text, front.read("")
	}
	end := 1 + slices.IndexFunc(lines[1:], isFence)
	if end == 0 {
		return front, "", message.New("handout.front-matter-open")
	}
	err = front.read("\n" + strings.Join(lines[1:end], "\n"))
	return front, strings.Repeat("\n", end+1) + strings.Join(lines[end+1:], "\n"), err
}

// firstText passes over blank lines and YAML's comments.
func firstText(lines []string) string {
	for _, line := range lines {
		if line = strings.TrimSpace(line); line != "" && line[0] != '#' {
			return line
		}
	}
	return ""
}

func (f *frontMatter) read(text string) error {
	var values map[string]yaml.Node
	if err := yaml.Unmarshal([]byte(text), &values); err != nil {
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

func keysByLine(values map[string]yaml.Node) (keys []string) {
	for key := range values {
		keys = append(keys, key)
	}
	slices.Sort(keys)
	slices.SortStableFunc(keys, func(a, b string) int { return values[a].Line - values[b].Line })
	return keys
}
