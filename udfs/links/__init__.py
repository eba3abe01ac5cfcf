"""Rain on a radio path: its geometry, its attenuation, and what follows for a planner."""
