"""A case over ranges of its inputs."""
