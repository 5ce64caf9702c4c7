"""Ways to reach a device, and the wrappers that watch what crosses them."""
