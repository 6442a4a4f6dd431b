"""What a call in a calculation prints: of the user's own functions, and of those of numpy and scipy."""
