"""The forms of ЕСКД: frames, title blocks, tables, columns of text and the specification."""
