"""Rain and multipath on a radio path: its geometry, its fades, and what follows for a planner."""
