"""The whole link: all causes of fading together, and what a margin buys against them."""
