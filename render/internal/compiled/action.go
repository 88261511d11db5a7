package compiled

import (
	"maps"
	"reflect"
	"text/template/parse"
)

// A compiler turns one template, and those that it calls, into steps. Wherever
// a method takes dot, that is the type which "." has at the node.
type compiler struct {
	set       *Set
	calling   map[string]bool // the templates that are being compiled, to find one that calls itself
	scope     []variable      // the innermost last
	variables int             // how many have been declared
	used      map[int]bool    // by a variable's place

	// The node that is being compiled, and its tree. Only tests ask for them.
	tree *parse.Tree
	at   parse.Node
}

type variable struct {
	name  string
	place int // in state.variables
	typ   reflect.Type
}

func (c *compiler) declare(name string, typ reflect.Type) (place int) {
	c.scope = append(c.scope, variable{name, c.variables, typ})
	c.variables++
	return c.variables - 1
}

func (c *compiler) template(name string, dot reflect.Type) step {
	tree := c.set.Tree(name)
	if tree == nil || dot == nil || c.calling[name] {
		panic(unsupported{})
	}
	outerScope, outerTree := c.scope, c.tree
	c.calling[name] = true
	c.scope = nil // a template sees no variable of its caller
	c.tree = tree
	root := c.declare("$", dot)
	body := c.list(tree.Root, dot)
	c.calling[name] = false
	c.scope, c.tree = outerScope, outerTree
	if !c.used[root] {
		return body
	}
	return func(s *state, dot reflect.Value) {
		s.variables[root] = dot
		body(s, dot)
	}
}

// A piece of a template is text that never changes, then a step. Either may be missing.
type piece struct {
	text []byte
	step step
}

// list compiles a run of nodes, which may be nil. Neighbouring texts are joined.
func (c *compiler) list(list *parse.ListNode, dot reflect.Type) step {
	var pieces []piece
	var text []byte // since the last step
	if list != nil {
		outer := len(c.scope)
		for _, node := range list.Nodes {
			c.at = node
			p := c.piece(node, dot)
			text = append(text, p.text...)
			if p.step != nil {
				pieces = append(pieces, piece{text, p.step})
				text = nil
			}
		}
		c.scope = c.scope[:outer]
	}
	isOneStep := len(pieces) == 1 && len(pieces[0].text) == 0 && len(text) == 0
	if isOneStep {
		return pieces[0].step
	}
	return func(s *state, dot reflect.Value) {
		for i := range pieces {
			s.out = append(s.out, pieces[i].text...)
			pieces[i].step(s, dot)
		}
		s.out = append(s.out, text...)
	}
}

func (c *compiler) piece(node parse.Node, dot reflect.Type) piece {
	switch n := node.(type) {
	case *parse.TextNode:
		return piece{text: n.Text}
	case *parse.ActionNode:
		if len(n.Pipe.Decl) == 0 {
			return c.print(n.Pipe.Cmds, dot)
		}
	}
	return piece{step: c.node(node, dot)}
}

func (c *compiler) node(node parse.Node, dot reflect.Type) step {
	switch n := node.(type) {
	case *parse.ActionNode: // it declares a variable
		require(!n.Pipe.IsAssign)
		e := c.commands(n.Pipe.Cmds, dot)
		value := e.asValue()
		place := c.declare(n.Pipe.Decl[0].Ident[0], e.typ)
		return func(s *state, dot reflect.Value) { s.variables[place] = value(s, dot) }
	case *parse.IfNode:
		test := c.pipeline(n.Pipe, dot).asTruth()
		then := c.list(n.List, dot)
		otherwise := c.list(n.ElseList, dot)
		return func(s *state, dot reflect.Value) {
			if test(s, dot) {
				then(s, dot)
			} else {
				otherwise(s, dot)
			}
		}
	case *parse.WithNode:
		return c.with(n, dot)
	case *parse.RangeNode:
		return c.each(n, dot)
	case *parse.TemplateNode:
		e := c.pipeline(n.Pipe, dot)
		value := e.asValue()
		body := c.template(n.Name, e.typ)
		return func(s *state, dot reflect.Value) { body(s, value(s, dot)) }
	}
	panic(unsupported{})
}

func (c *compiler) with(n *parse.WithNode, dot reflect.Type) step {
	e := c.pipeline(n.Pipe, dot)
	value := e.asValue()
	isTrue := truthOf(e.typ)
	then := c.optional(n.List, e.typ)
	otherwise := c.list(n.ElseList, dot)
	return func(s *state, dot reflect.Value) {
		if v := value(s, dot); isTrue(v) {
			then(s, v)
		} else {
			otherwise(s, dot)
		}
	}
}

// optional compiles the body of a "with". Such a body often serves a rare kind of record. So if
// it cannot be compiled, only the runs that reach it are left to the standard package.
func (c *compiler) optional(list *parse.ListNode, dot reflect.Type) (body step) {
	scope, calling, tree := c.scope, maps.Clone(c.calling), c.tree
	defer func() {
		if givenUp(recover()) {
			onUnsupported(c.tree, c.at)
			c.scope, c.calling, c.tree = scope, calling, tree
			body = func(*state, reflect.Value) { require(false) }
		}
	}()
	return c.list(list, dot)
}

// each compiles a "range" over a slice.
func (c *compiler) each(n *parse.RangeNode, dot reflect.Type) step {
	e := c.commands(n.Pipe.Cmds, dot)
	require(e.is(reflect.Slice) && len(n.Pipe.Decl) == 0)
	value := e.asValue()
	body := c.list(n.List, e.typ.Elem())
	otherwise := c.list(n.ElseList, dot)
	return func(s *state, dot reflect.Value) {
		items := value(s, dot)
		for i := range items.Len() {
			body(s, items.Index(i))
		}
		if items.Len() == 0 {
			otherwise(s, dot)
		}
	}
}
