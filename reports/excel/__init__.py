"""A workbook whose cells are the calculation."""
