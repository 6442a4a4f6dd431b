"""What the author of a calculation calls."""
