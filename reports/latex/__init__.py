"""The report as a .tex file, and pdflatex to set it."""
