package compiled

import (
	"maps"
	"reflect"
	"text/template/parse"
)

type compiler struct {
	set       *Set
	calling   map[string]bool
	scope     []variable
	variables int
	used      map[int]bool // by a variable's place
	tree      *parse.Tree
	at        parse.Node // of that tree; it is being compiled
}

type variable struct {
	name  string
	place int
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
	outer, outerTree := c.scope, c.tree
	c.calling[name], c.scope, c.tree = true, nil, tree
	root := c.declare("$", dot)
	body := c.list(tree.Root, dot)
	c.calling[name], c.scope, c.tree = false, outer, outerTree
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

func (c *compiler) list(list *parse.ListNode, dot reflect.Type) step {
	var pieces []piece
	var last []byte
	if list != nil {
		outer := len(c.scope)
		for _, node := range list.Nodes {
			c.at = node
			p := c.piece(node, dot)
			if last = append(last, p.text...); p.step != nil {
				pieces, last = append(pieces, piece{last, p.step}), nil
			}
		}
		c.scope = c.scope[:outer]
	}
	if len(pieces) == 1 && len(pieces[0].text)+len(last) == 0 {
		return pieces[0].step
	}
	return func(s *state, dot reflect.Value) {
		for i := range pieces {
			s.out = append(s.out, pieces[i].text...)
			pieces[i].step(s, dot)
		}
		s.out = append(s.out, last...)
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
	case *parse.ActionNode:
		require(!n.Pipe.IsAssign)
		e := c.commands(n.Pipe.Cmds, dot)
		value, place := e.asValue(), c.declare(n.Pipe.Decl[0].Ident[0], e.typ)
		return func(s *state, dot reflect.Value) { s.variables[place] = value(s, dot) }
	case *parse.IfNode:
		test, then, otherwise := c.pipeline(n.Pipe, dot).asTruth(), c.list(n.List, dot), c.list(n.ElseList, dot)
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
		value, body := e.asValue(), c.template(n.Name, e.typ)
		return func(s *state, dot reflect.Value) { body(s, value(s, dot)) }
	}
	panic(unsupported{})
}

func (c *compiler) with(n *parse.WithNode, dot reflect.Type) step {
	e := c.pipeline(n.Pipe, dot)
	value, isTrue := e.asValue(), truthOf(e.typ)
	then, otherwise := c.optional(n.List, e.typ), c.list(n.ElseList, dot)
	return func(s *state, dot reflect.Value) {
		if v := value(s, dot); isTrue(v) {
			then(s, v)
		} else {
			otherwise(s, dot)
		}
	}
}

// optional compiles the body of a "with". One that cannot be compiled gives up
// only the runs that reach it, as it is often for a rare kind of record.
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

func (c *compiler) each(n *parse.RangeNode, dot reflect.Type) step {
	e := c.commands(n.Pipe.Cmds, dot)
	require(e.is(reflect.Slice) && len(n.Pipe.Decl) == 0)
	value, body, otherwise := e.asValue(), c.list(n.List, e.typ.Elem()), c.list(n.ElseList, dot)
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
