"""Solids as meshes that remember their exact surfaces, and what one camera sees of them."""
