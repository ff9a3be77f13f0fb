"""Writers of finished sheets: DXF, SVG, PDF and PNG."""
