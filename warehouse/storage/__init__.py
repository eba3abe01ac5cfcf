"""The warehouse file: opening it, what it holds, and changing it safely."""
