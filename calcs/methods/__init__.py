"""The built-in methods. Each package whose name has no leading underscore defines `METHOD`."""
