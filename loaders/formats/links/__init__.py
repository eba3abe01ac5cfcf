"""A link's received signal, and its measured fades."""
