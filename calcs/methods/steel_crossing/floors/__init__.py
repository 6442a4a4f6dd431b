"""Chapter F: the relieving floors."""
