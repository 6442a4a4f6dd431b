"""What a case file holds, a module for each of its tables."""
