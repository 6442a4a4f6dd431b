"""What the three methods after J.H.A. Haarman, Hoekijzerverbindingen (Delft, 1913), have in common."""
