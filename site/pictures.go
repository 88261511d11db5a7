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
		return fmt.Errorf("the logo: %w", err)
	}
	return nil
}

func (b *builder) writePicture(name string, data []byte) (string, error) {
	ending := strings.ToLower(path.Ext(name))
	if !slices.Contains([]string{".png", ".jpg", ".jpeg", ".gif", ".svg", ".webp"}, ending) {
		return "", fmt.Errorf("%s is no picture for the web; use PNG, JPEG, GIF, SVG or WebP", name)
	}
	address := "pictures/" + safeName(name, digest(name+string(data))) + ending
	if slices.Contains(b.pictures, address) {
		return address, nil
	}
	b.pictures = append(b.pictures, address)
	return address, b.out.Write(address, data)
}
