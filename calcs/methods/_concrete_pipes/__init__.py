"""What the two methods of COW report S-79.040 share: the loads on the ring and the concrete diagram."""
