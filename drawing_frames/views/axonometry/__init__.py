"""Pictures of a model in space: shaded or in line, cut open or taken apart."""
