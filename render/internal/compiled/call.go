package compiled

import (
	"fmt"
	"reflect"
)

// printers are the built-in functions that are plain Go functions.
var printers = map[string]any{"print": fmt.Sprint, "printf": fmt.Sprintf}

func (c *compiler) call(name string, args []expression) expression {
	function, defined := c.set.Funcs[name]
	if !defined {
		if function, defined = printers[name]; !defined {
			return builtin(name, args)
		}
	}
	typ := reflect.TypeOf(function)
	last := typ.NumIn() - 1
	require((len(args) == last+1 || typ.IsVariadic() && len(args) >= last) && typ.NumOut() > 0 && typ.Out(0).Kind() != reflect.Interface)
	constant := c.set.Constant[name]
	values := make([]func(*state, reflect.Value) reflect.Value, len(args))
	for i, arg := range args {
		wanted := typ.In(min(i, last))
		if typ.IsVariadic() && i >= last {
			wanted = wanted.Elem()
		}
		require(arg.typ == wanted || wanted == reflect.TypeFor[any]() && !arg.is(reflect.Interface))
		constant, values[i] = constant && arg.constant, arg.asValue()
	}
	f := reflect.ValueOf(function)
	e := expression{typ: typ.Out(0), value: func(s *state, dot reflect.Value) reflect.Value {
		in := make([]reflect.Value, len(values))
		for i, value := range values {
			in[i] = value(s, dot)
		}
		s.inCall = true
		out := f.Call(in)
		s.inCall = false
		require(len(out) == 1 || out[1].IsNil())
		return out[0]
	}}
	if constant {
		result := e.value(new(state), reflect.Value{})
		e.constant, e.value = true, func(*state, reflect.Value) reflect.Value { return result }
		return e
	}
	return direct(e, function, args)
}

// direct calls the commonest shapes of function without reflection.
func direct(e expression, function any, args []expression) expression {
	switch f := function.(type) {
	case func(string) string:
		a := args[0].asText()
		e.text = func(s *state, dot reflect.Value) string { return returned(s, f(lastArgument(s, a(s, dot)))) }
	case func(string, string) string:
		a, b := args[0].asText(), args[1].asText()
		e.text = func(s *state, dot reflect.Value) string {
			return returned(s, f(a(s, dot), lastArgument(s, b(s, dot))))
		}
	case func(string, string) bool:
		a, b := args[0].asText(), args[1].asText()
		e.truth = func(s *state, dot reflect.Value) bool {
			return returned(s, f(a(s, dot), lastArgument(s, b(s, dot))))
		}
	case func(string, string, string, string, string) string:
		a, b, c, d, last := args[0].asText(), args[1].asText(), args[2].asText(), args[3].asText(), args[4].asText()
		e.text = func(s *state, dot reflect.Value) string {
			return returned(s, f(a(s, dot), b(s, dot), c(s, dot), d(s, dot), lastArgument(s, last(s, dot))))
		}
	}
	return e
}

// lastArgument and returned mark the time in which a function runs.
func lastArgument(s *state, argument string) string {
	s.inCall = true
	return argument
}

func returned[T any](s *state, result T) T {
	s.inCall = false
	return result
}

func builtin(name string, args []expression) expression {
	switch {
	case name == "not" && len(args) == 1:
		a := args[0].asTruth()
		return expression{typ: boolType, truth: func(s *state, dot reflect.Value) bool { return !a(s, dot) }}
	case (name == "and" || name == "or") && len(args) > 0:
		decisive := name == "or"
		var tests []func(*state, reflect.Value) bool
		for _, arg := range args {
			tests = append(tests, arg.asTruth())
		}
		return expression{truth: func(s *state, dot reflect.Value) bool {
			for _, test := range tests {
				if test(s, dot) == decisive {
					return decisive
				}
			}
			return !decisive
		}}
	case name == "ne" && len(args) == 2:
		return builtin("not", []expression{builtin("eq", args)})
	case name == "eq" && len(args) == 2 && args[1].constant:
		a, b := args[0].asText(), args[1].asText()(nil, reflect.Value{})
		return expression{typ: boolType, truth: func(s *state, dot reflect.Value) bool { return a(s, dot) == b }}
	case name == "eq" && len(args) > 1:
		first := args[0].asText()
		var others []func(*state, reflect.Value) string
		for _, arg := range args[1:] {
			others = append(others, arg.asText())
		}
		return expression{typ: boolType, truth: func(s *state, dot reflect.Value) bool {
			text, equal := first(s, dot), false
			for _, other := range others {
				equal = other(s, dot) == text || equal
			}
			return equal
		}}
	}
	panic(unsupported{})
}
