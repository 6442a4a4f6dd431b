"""The browser workbench behind `rekennota serve`."""
