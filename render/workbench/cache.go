package workbench

import "sync"

// A cache keeps what is costly to make. It keeps no failure, so wrong requests cannot fill it.
type cache[K comparable, V any] struct {
	mutex  sync.Mutex
	values map[K]V
}

// get returns the value for a key, and calls create if it has none yet. Other callers wait meanwhile.
func (c *cache[K, V]) get(key K, create func() (V, error)) (V, error) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if value, known := c.values[key]; known {
		return value, nil
	}
	value, err := create()
	if err != nil {
		return value, err
	}
	if c.values == nil {
		c.values = map[K]V{}
	}
	c.values[key] = value
	return value, nil
}
