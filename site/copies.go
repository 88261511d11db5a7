package site

import (
	"fmt"
	"os"
	"path"
	"slices"
	"strings"
)

func (b *builder) writeLogo() error {
	if b.options.Logo == "" {
		return nil
	}
	data, err := os.ReadFile(b.options.Logo)
	if err == nil {
		b.logo, err = b.writePicture("logo"+path.Ext(b.options.Logo), data)
	}
	if err != nil {
		return fmt.Errorf("the logo: %w; check the setting logo", err)
	}
	return nil
}

func (b *builder) writePicture(name string, data []byte) (string, error) {
	ending := strings.ToLower(path.Ext(name))
	if !slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp"}, ending) {
		return "", fmt.Errorf("%s is no picture for the web; use PNG, JPEG, GIF, SVG or WebP", name)
	}
	return b.copyFile("pictures/", name, data)
}

// copyFile puts a file of the library's own into a folder of the site, and returns its address.
func (b *builder) copyFile(folder, name string, data []byte) (string, error) {
	// The full stop makes the name unsafe, and so it gets the hash.
	address := folder + safeName(strings.TrimSuffix(name, path.Ext(name))+".", digest(name+string(data)))
	if ending := strings.ToLower(path.Ext(name)); len(ending) > 1 && strings.Trim(ending[1:], "abcdefghijklmnopqrstuvwxyz0123456789") == "" {
		address += ending
	}
	if b.copied[address] {
		return address, nil
	}
	b.copied[address] = true
	return address, b.out.Write(address, data)
}
