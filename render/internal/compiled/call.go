package compiled

import (
	"fmt"
	"reflect"
	"slices"
)

// printers are the built-in functions that are plain Go functions.
var printers = map[string]any{"print": fmt.Sprint, "printf": fmt.Sprintf}

// call compiles the call of a function. One with a constant result is made now, once.
func (c *compiler) call(name string, args []expression) expression {
	function := c.set.Funcs[name]
	if function == nil {
		function = printers[name]
	}
	if function == nil {
		return builtin(name, args)
	}
	requireFit(reflect.TypeOf(function), args)
	e := reflectedCall(reflect.ValueOf(function), args)
	hasVaryingArgument := slices.ContainsFunc(args, func(arg expression) bool { return !arg.constant })
	if c.set.Constant[name] && !hasVaryingArgument {
		result := e.value(new(state), reflect.Value{})
		e.constant = true
		e.value = func(*state, reflect.Value) reflect.Value { return result }
		return e
	}
	return direct(e, function, args)
}

// requireFit gives up unless the arguments suit a function without conversion, and its result has a known type.
func requireFit(function reflect.Type, args []expression) {
	last := function.NumIn() - 1
	require(len(args) == function.NumIn() || function.IsVariadic() && len(args) >= last)
	require(function.NumOut() > 0 && function.Out(0).Kind() != reflect.Interface)
	for i, arg := range args {
		wanted := function.In(min(i, last))
		if function.IsVariadic() && i >= last {
			wanted = wanted.Elem()
		}
		takesAnything := wanted == reflect.TypeFor[any]()
		require(arg.typ == wanted || takesAnything && !arg.is(reflect.Interface))
	}
}

// reflectedCall calls a function of any shape. A run in which it returns an error is given up.
func reflectedCall(function reflect.Value, args []expression) expression {
	values := make([]func(*state, reflect.Value) reflect.Value, len(args))
	for i, arg := range args {
		values[i] = arg.asValue()
	}
	return expression{typ: function.Type().Out(0), value: func(s *state, dot reflect.Value) reflect.Value {
		in := make([]reflect.Value, len(values))
		for i, value := range values {
			in[i] = value(s, dot)
		}
		s.inCall = true
		out := function.Call(in)
		s.inCall = false
		require(len(out) == 1 || out[1].IsNil())
		return out[0]
	}}
}

// direct lets e call its function without reflection, if that has one of the shapes that every heading and page uses.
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

// lastArgument and returned pass a value through, and keep s.inCall true from the last
// argument of a function to its result. A panic in between is then known to be that function's.
func lastArgument(s *state, argument string) string {
	s.inCall = true
	return argument
}

func returned[T any](s *state, result T) T {
	s.inCall = false
	return result
}

// builtin compiles the logical functions of the template language, and the comparison of texts.
func builtin(name string, args []expression) expression {
	switch {
	case name == "not" && len(args) == 1:
		return negated(args[0])
	case name == "and" && len(args) > 0:
		return firstDecisive(false, args)
	case name == "or" && len(args) > 0:
		return firstDecisive(true, args)
	case name == "ne" && len(args) == 2:
		return negated(equalsAny(args[0], args[1:]))
	case name == "eq" && len(args) > 1:
		return equalsAny(args[0], args[1:])
	}
	panic(unsupported{})
}

func negated(e expression) expression {
	test := e.asTruth()
	return expression{typ: boolType, truth: func(s *state, dot reflect.Value) bool { return !test(s, dot) }}
}

// firstDecisive tests arguments until one has the decisive truth: false for "and", true for "or".
func firstDecisive(decisive bool, args []expression) expression {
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
}

// equalsAny compares a text with others. Like the standard package it evaluates them all, since one may fail.
func equalsAny(first expression, others []expression) expression {
	firstText := first.asText()
	var otherTexts []func(*state, reflect.Value) string
	for _, other := range others {
		otherTexts = append(otherTexts, other.asText())
	}
	return expression{typ: boolType, truth: func(s *state, dot reflect.Value) (isEqual bool) {
		text := firstText(s, dot)
		for _, other := range otherTexts {
			if other(s, dot) == text {
				isEqual = true
			}
		}
		return isEqual
	}}
}
