"""What the trench crossing and the drilling of a PE pipe share."""
