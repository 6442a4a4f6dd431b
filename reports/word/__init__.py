"""A Word document with equations that can be edited."""
