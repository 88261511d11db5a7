package compiled

import (
	"reflect"
	"slices"
	"strconv"
	"text/template/parse"
)

// An expression is a compiled pipeline or operand. At least one of its functions is set. Where
// text or truth is, it gives the same as value would, without allocating a reflect.Value.
type expression struct {
	typ      reflect.Type // nil for "and" and "or", which can only be tested
	value    func(*state, reflect.Value) reflect.Value
	text     func(*state, reflect.Value) string
	truth    func(*state, reflect.Value) bool
	constant bool
}

var (
	stringType = reflect.TypeFor[string]()
	boolType   = reflect.TypeFor[bool]()
)

func constantText(text string) expression {
	return expression{typ: stringType, constant: true, text: func(*state, reflect.Value) string { return text }}
}

func (e expression) is(kind reflect.Kind) bool { return e.typ != nil && e.typ.Kind() == kind }

func (e expression) asValue() func(*state, reflect.Value) reflect.Value {
	require(e.typ != nil)
	switch {
	case e.value != nil:
		return e.value
	case e.text != nil:
		return func(s *state, dot reflect.Value) reflect.Value { return reflect.ValueOf(e.text(s, dot)) }
	}
	return func(s *state, dot reflect.Value) reflect.Value { return reflect.ValueOf(e.truth(s, dot)) }
}

func (e expression) asText() func(*state, reflect.Value) string {
	require(e.is(reflect.String))
	if e.text != nil {
		return e.text
	}
	return func(s *state, dot reflect.Value) string { return e.value(s, dot).String() }
}

func (e expression) asTruth() func(*state, reflect.Value) bool {
	if e.truth != nil {
		return e.truth
	}
	value, isTrue := e.asValue(), truthOf(e.typ)
	return func(s *state, dot reflect.Value) bool { return isTrue(value(s, dot)) }
}

// truthOf returns the test by which "if" judges the values of a type.
func truthOf(t reflect.Type) func(reflect.Value) bool {
	switch t.Kind() {
	case reflect.String, reflect.Slice:
		return func(v reflect.Value) bool { return v.Len() > 0 }
	case reflect.Bool, reflect.Int, reflect.Pointer:
		return func(v reflect.Value) bool { return !v.IsZero() }
	}
	panic(unsupported{})
}

func (c *compiler) pipeline(pipe *parse.PipeNode, dot reflect.Type) expression {
	require(pipe != nil && len(pipe.Decl) == 0)
	return c.commands(pipe.Cmds, dot)
}

// commands compiles the commands of a pipeline. Each one's result is the last argument of the next.
func (c *compiler) commands(commands []*parse.CommandNode, dot reflect.Type) expression {
	var piped []expression
	for _, command := range commands {
		function, isCall := command.Args[0].(*parse.IdentifierNode)
		if !isCall {
			require(len(command.Args) == 1 && len(piped) == 0)
			piped = []expression{c.operand(command.Args[0], dot)}
			continue
		}
		var args []expression
		for _, arg := range command.Args[1:] {
			args = append(args, c.operand(arg, dot))
		}
		piped = []expression{c.call(function.Ident, append(args, piped...))}
	}
	return piped[0]
}

func (c *compiler) operand(node parse.Node, dot reflect.Type) expression {
	switch n := node.(type) {
	case *parse.StringNode:
		return constantText(n.Text)
	case *parse.NumberNode:
		number, err := strconv.Atoi(n.Text)
		require(err == nil && int64(number) == n.Int64) // they differ for the octal 010
		value := reflect.ValueOf(number)
		return expression{typ: value.Type(), value: func(*state, reflect.Value) reflect.Value { return value }}
	case *parse.DotNode:
		return fields(dot, nil, nil)
	case *parse.FieldNode:
		return fields(dot, nil, n.Ident)
	case *parse.PipeNode:
		return c.pipeline(n, dot)
	case *parse.IdentifierNode:
		return c.call(n.Ident, nil)
	case *parse.VariableNode:
		for _, v := range slices.Backward(c.scope) {
			if v.name == n.Ident[0] {
				c.used[v.place] = true
				return fields(v.typ, &v, n.Ident[1:])
			}
		}
	}
	panic(unsupported{})
}

// fields compiles a chain such as $entry.Staff.Date. It starts at the variable from, or at
// the dot if from is nil; typ is the type of that start.
func fields(typ reflect.Type, from *variable, names []string) expression {
	var path []int
	for _, name := range names {
		if typ.Kind() == reflect.Pointer {
			typ = typ.Elem()
		}
		require(typ.Kind() == reflect.Struct)
		_, isMethod := reflect.PointerTo(typ).MethodByName(name)
		field, found := typ.FieldByName(name)
		require(found && field.IsExported() && !isMethod)
		path = append(path, field.Index...)
		typ = field.Type
	}
	e := expression{typ: typ, value: func(s *state, v reflect.Value) reflect.Value {
		if from != nil {
			v = s.variables[from.place]
		}
		for _, i := range path {
			v = pointee(v).Field(i)
		}
		return v
	}}
	isTextOfDot := typ.Kind() == reflect.String && from == nil && len(path) == 1
	if isTextOfDot { // such as .Heading, which most actions are
		i := path[0]
		e.text = func(_ *state, dot reflect.Value) string { return pointee(dot).Field(i).String() }
		e.truth = func(_ *state, dot reflect.Value) bool { return pointee(dot).Field(i).String() != "" }
	}
	return e
}

// pointee follows a pointer, if v is one. It gives up at nil, for which the standard package has an error.
func pointee(v reflect.Value) reflect.Value {
	v = reflect.Indirect(v)
	require(v.IsValid())
	return v
}
