"""Solids: dimensions in, parts and assemblies out."""
