"""From a file or a table to validated inputs."""
